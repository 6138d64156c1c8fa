/** Runs an area's cases in R, and those that R lacks in SciPy: one process for each. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Case } from "./case";

/** The data of a case, and the other program's result. */
export interface Answer {
  readonly data: Record<string, unknown>;
  readonly result: unknown;
}

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

function run(command: string, args: readonly string[], input: string): string {
  return execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
}

/** Both scripts write each number as text. */
function withNumbers<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value), (_, item) =>
    typeof item === "string" ? Number(item.replace(/inf/i, "Infinity")) : item,
  );
}

function askR(cases: readonly Case[]): Answer[] {
  const calls = cases.map(({ data = {}, inR = "NULL" }) => {
    const members = Object.entries(data).map(([name, expression]) => `${name} = ${expression}`);
    return `answer(list(${members.join(", ")}), {${inR}})`;
  });
  const script = [readFileSync(pathOf("answer.R"), "utf8"), ...calls, ""].join("\n");
  const lines = run("Rscript", ["--vanilla", "-"], script).trimEnd().split("\n");
  if (lines.length !== cases.length) throw new Error(`R printed ${lines.length} lines for ${cases.length} cases`);
  return lines.map((line) => JSON.parse(line));
}

/** The answer to each case. */
export function ask(cases: readonly Case[]): Answer[] {
  const answers = askR(cases);
  const questions = cases.flatMap(({ inSciPy }, i) => (inSciPy ? [[answers[i].data, inSciPy]] : []));
  const results: unknown[] =
    questions.length > 0 ? JSON.parse(run("python3", ["-B", pathOf("answer.py")], JSON.stringify(questions))) : [];
  return withNumbers(answers.map((answer, i) => (cases[i].inSciPy ? { ...answer, result: results.shift() } : answer)));
}
