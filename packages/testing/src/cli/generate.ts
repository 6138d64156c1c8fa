import { pipeline } from "node:stream/promises";
import { parseParameter } from "../data/kinds";
import { dummyParam, type Parameter } from "../data/parameters";
import { hasTerminal } from "../data/prompt";
import { defaultName, Filler, type InputFlags, optionsFor } from "./fill";
import { loadFunction, messageOf } from "./load";
import { checkFlags, formatOf, type OutputFlags, render } from "./output";
import { checkWritable, save } from "./save";

/** The flags of the `generate` command. */
export interface GenerateFlags extends OutputFlags, InputFlags {
  readonly param?: string[];
  readonly output?: string;
}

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

/** Refuses a table that says nothing. `count` is the number of arguments that the function got. */
function checkRows(filler: Filler, inputs: string[], count: number): void {
  const { data } = filler;
  const isAllNaN = data.rows.every((row) => row.slice(inputs.length).every((cell) => Number.isNaN(Number(cell))));
  if (!isAllNaN) return;
  const fault = `${data.size === 0 ? "The table has no rows" : "Every result is NaN"}, so nothing was written`;
  const hint = filler.missingArguments(count) ?? (data.size > 0 && "Does the function take more arguments?");
  throw new Error(hint ? `${fault}. ${hint}` : fault);
}

/** Evaluates a module's function on a grid, from flags or by asking, and writes the table. */
export async function generate(module: string, exportName: string, flags: GenerateFlags): Promise<void> {
  const given = flags.param && fromFlags(flags.param, flags);
  if (!given && !hasTerminal()) throw new Error("There is no terminal to ask on: give a --param for each argument");
  checkFlags(flags);
  const { fn, source } = await loadFunction(module, exportName);
  const checkOutput = (path: string): void => {
    if (path !== "-") checkWritable(path, [source]);
    formatOf(path, flags);
  };
  checkOutput(flags.output ?? "-");
  const name = exportName === "default" ? "value" : exportName;

  const filler = new Filler(fn, flags.digits);
  let inputs: string[];
  let path = flags.output ?? "-";
  if (given) {
    await filler.fill(given.map(({ parameter }) => parameter));
    for (const line of filler.skipped()) console.error(line);
    inputs = given.filter(({ parameter }) => !parameter.dummy).map((input) => input.name);
    checkRows(filler, inputs, given.length);
  } else {
    const { askForFile, fillByAsking } = await import("./ask");
    inputs = await fillByAsking(filler, name, flags);
    checkRows(filler, inputs, inputs.length);
    path = flags.output ?? (await askForFile(`${name}.${flags.format ?? "csv"}`, checkOutput));
  }

  const { data } = filler;
  const chunks = await render({ data, name, inputs }, path, flags);
  if (path === "-") return pipeline(chunks, process.stdout, { end: false });
  await save(path, chunks);
  console.error(`Wrote ${data.size} ${data.size === 1 ? "row" : "rows"} to ${path}`);
}
