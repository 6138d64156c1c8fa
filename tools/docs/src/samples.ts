import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import type { Page } from "./pages";

/** A block of TypeScript in a page, saved as a program in a folder of its own. */
export interface Sample {
  /** The page and the line, as `docs/conventions.md:24`. */
  readonly place: string;
  readonly code: string;
  readonly file: string;
}

/** The strict settings of a user's project on Node. */
export const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
  strict: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Saves the samples of a page under a folder, from which the packages must be found by name. */
export function saveSamples({ path, text, tokens }: Page, folder: string): Sample[] {
  const blocks = tokens.filter((token) => token.type === "code" && /^(ts|typescript)\b/.test(token.lang ?? ""));
  const fences = text.split("\n").flatMap((line, i) => (/^[\s>]*```(ts|typescript)\b/.test(line) ? [i + 1] : []));
  return blocks.map((block, i) => {
    // The umbrella's subpaths are the packages.
    const code = ("text" in block ? String(block.text) : "").replaceAll('"@dist/all/', '"@dist/');
    const file = join(folder, `${path.replace(/\W/g, "-")}-${i}`, "sample.mts");
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
    return { place: `${path}:${fences[i]}`, code, file };
  });
}

/** Gives a function that lists a sample's type errors. One program serves all, so the packages' types are read once. */
export function typeChecker(samples: readonly Sample[]): (sample: Sample) => string[] {
  const program = ts.createProgram(
    samples.map(({ file }) => file),
    COMPILER_OPTIONS,
  );
  return ({ file }) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(file))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}
