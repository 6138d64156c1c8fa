import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { COMPILER_OPTIONS, type Sample } from "./samples";
import { agrees, show } from "./shown";

const CLAIM = /\/\/ => (.*)/g;

/** The code with each `expression; // => value` made to report the value, under the offset of its comment. */
function instrument(code: string): string {
  const source = ts.createSourceFile("sample.ts", code, ts.ScriptTarget.Latest, true);
  const edits: [at: number, text: string][] = [];
  const visit = (node: ts.Node): void => {
    const gap = /^ *(?=\/\/ => )/.exec(code.slice(node.end));
    const declared = ts.isVariableStatement(node) ? node.declarationList.declarations[0].initializer : undefined;
    const expression = ts.isExpressionStatement(node) ? node.expression : declared;
    if (gap && expression) {
      edits.push([expression.getStart(), `reportValue(${node.end + gap[0].length}, `], [expression.end, ")"]);
    }
    node.forEachChild(visit);
  };
  visit(source);
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, added]) => text.slice(0, at) + added + text.slice(at), code);
}

/** Runs a sample in its folder, and lists the values that it shows wrongly or never computes. */
export async function wrongValues({ code, file }: Sample): Promise<string[]> {
  const claims = new Map([...code.matchAll(CLAIM)].map((match) => [match.index, match[1]]));
  const unreached = new Set(claims.keys());
  const wrong: string[] = [];
  const reportValue = (offset: number, value: unknown): unknown => {
    const shown = claims.get(offset) ?? "";
    unreached.delete(offset);
    if (!agrees(shown, value)) wrong.push(`shows ${shown}, but gives ${show(value)}`);
    return value;
  };

  const script = file.replace(/ts$/, "js");
  writeFileSync(script, ts.transpile(instrument(code), { ...COMPILER_OPTIONS, module: ts.ModuleKind.ES2022 }));
  const home = process.cwd();
  Object.assign(globalThis, { reportValue });
  process.chdir(dirname(file));
  try {
    await import(pathToFileURL(script).href);
  } finally {
    process.chdir(home);
  }
  return [...wrong, ...[...unreached].map((offset) => `shows ${claims.get(offset)}, but computes nothing there`)];
}
