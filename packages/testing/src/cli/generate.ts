import { existsSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { confirm, log, text } from "@clack/prompts";
import { parseParameter } from "../data/kinds";
import { dummyParam, type Parameter, type RandomParameterOptions } from "../data/parameters";
import { answer, complaint, hasTerminal, promptParameter } from "../data/prompt";
import { isDomainError, TestData } from "../data/test-data";
import { loadFunction, messageOf, type UserFunction } from "./load";
import { checkFlags, formatOf, type OutputFlags, type Run, render } from "./output";
import { progressBar } from "./progress";
import { checkWritable, save } from "./save";

/** The flags of the `generate` command. */
export interface GenerateFlags extends OutputFlags, RandomParameterOptions {
  readonly param?: string[];
  readonly output?: string;
}

const defaultName = (index: number, count: number): string => (count === 1 ? "x" : `x${index + 1}`);

/** Each parameter has a seed of its own, or two random ones over the same range would take the same values. */
const optionsFor = (index: number, { seed = 0, float32 }: GenerateFlags) => ({ seed: seed + index, float32 });

function fromFlags(specs: string[], flags: GenerateFlags): { name: string; parameter: Parameter }[] {
  return specs.map((spec, i) => {
    try {
      const match = /^(?:([^=]+)=)?(dummy:)?([^:]*):(.*)$/.exec(spec);
      if (!match) throw new Error("Expected [name=][dummy:]kind:numbers, such as x=periodic:0,1,100");
      const [, name = defaultName(i, specs.length), dummy, kind, numbers] = match;
      const parameter = parseParameter(kind, numbers, optionsFor(i, flags));
      return { name, parameter: dummy ? dummyParam(parameter) : parameter };
    } catch (error) {
      throw new Error(`--param ${spec}: ${messageOf(error)}`);
    }
  });
}

async function fill(data: TestData, fn: UserFunction, parameters: Parameter[]): Promise<void> {
  const located: UserFunction = async (...inputs) => {
    try {
      return await fn(...inputs);
    } catch (cause) {
      throw isDomainError(cause) ? cause : new Error(`At (${inputs.join(", ")}): ${messageOf(cause)}`, { cause });
    }
  };
  const bar = progressBar();
  await data.insertAsync(located, ...parameters, { onProgress: bar.update }).finally(bar.clear);
}

async function fillByAsking(data: TestData, fn: UserFunction, name: string, flags: GenerateFlags): Promise<string[]> {
  const count = Math.max(fn.length, 1);
  const suggested = Array.from({ length: count }, (_, i) => defaultName(i, count)).join(", ");
  const typed = await answer(
    text({ message: `Name the arguments of ${name}`, placeholder: suggested, defaultValue: suggested }),
  );
  const inputs = (typed.match(/[^,\s]+/g) ?? suggested.split(", ")) as string[];
  let asked = 0;
  do {
    const parameters: Parameter[] = [];
    for (const input of inputs) parameters.push(await promptParameter(input, optionsFor(asked++, flags)));
    // A failed range must not cost the rows of the earlier ones.
    await fill(data, fn, parameters).catch((error) => log.error(messageOf(error)));
    log.info(`The table has ${data.size} rows`);
  } while (await answer(confirm({ message: "Add more?", initialValue: data.size === 0 })));
  return inputs;
}

function checkOutput(path: string, flags: OutputFlags): void {
  formatOf(path, flags);
  if (path !== "-") checkWritable(path);
}

async function askForFile(name: string, flags: OutputFlags): Promise<string> {
  const suggested = `${name}.${flags.format ?? "csv"}`;
  const validate = (typed: string | undefined) => complaint(() => checkOutput(typed || suggested, flags));
  for (;;) {
    const message = "File name (.csv, .ts or .svg)";
    const path = await answer(text({ message, placeholder: suggested, defaultValue: suggested, validate }));
    if (!existsSync(path) || (await answer(confirm({ message: `Replace ${path}?`, initialValue: false })))) return path;
  }
}

/** Evaluates a module's function on a grid, from flags or by asking, and writes the table. */
export async function generate(module: string, exportName: string, flags: GenerateFlags): Promise<void> {
  const given = flags.param && fromFlags(flags.param, flags);
  if (!given && !hasTerminal()) throw new Error("There is no terminal to ask on: give a --param for each argument");
  checkFlags(flags);
  checkOutput(flags.output ?? "-", flags);
  const fn = await loadFunction(module, exportName);
  const name = exportName === "default" ? "value" : exportName;

  const data = new TestData();
  if (given)
    await fill(
      data,
      fn,
      given.map(({ parameter }) => parameter),
    );
  const inputs = given
    ? given.filter(({ parameter }) => !parameter.dummy).map((input) => input.name)
    : await fillByAsking(data, fn, name, flags);
  if (data.size === 0) throw new Error("The table has no rows, so nothing was written");
  if (data.rows.every((row) => row.slice(inputs.length).every((cell) => Number.isNaN(Number(cell))))) {
    throw new Error(`Every result is NaN, so nothing was written. Does ${exportName} take more arguments?`);
  }

  const run: Run = { data, name, inputs };
  const path = flags.output ?? (given ? "-" : await askForFile(name, flags));
  const chunks = await render(run, path, flags);
  if (path === "-") return pipeline(chunks, process.stdout, { end: false });
  await save(path, chunks);
  console.error(`Wrote ${data.size} ${data.size === 1 ? "row" : "rows"} to ${path}`);
}
