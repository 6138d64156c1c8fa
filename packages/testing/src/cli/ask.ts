import { existsSync } from "node:fs";
import { confirm, log, text } from "@clack/prompts";
import type { Parameter } from "../data/parameters";
import { answer, complaint, promptParameter } from "../data/prompt";
import { defaultName, type Filler, type InputFlags, optionsFor } from "./fill";
import { messageOf } from "./load";

/** Asks for the names of a function's arguments, and then for ranges until there are enough. Gives the names. */
export async function fillByAsking(filler: Filler, name: string, flags: InputFlags): Promise<string[]> {
  const count = Math.max(filler.fn.length, 1);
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
    await filler.fill(parameters).catch((error) => log.error(messageOf(error)));
    log.info([`The table has ${filler.data.size} rows`, ...filler.skipped()].join("\n"));
  } while (await answer(confirm({ message: "Add more?", initialValue: filler.data.size === 0 })));
  return inputs;
}

/** Asks for a path that `check` accepts, and for leave to replace a file that is there. */
export async function askForFile(suggested: string, check: (path: string) => void): Promise<string> {
  const validate = (typed: string | undefined) => complaint(() => check(typed || suggested));
  for (;;) {
    const message = "File name (.csv, .ts or .svg)";
    const path = await answer(text({ message, placeholder: suggested, defaultValue: suggested, validate }));
    if (!existsSync(path) || (await answer(confirm({ message: `Replace ${path}?`, initialValue: false })))) return path;
  }
}
