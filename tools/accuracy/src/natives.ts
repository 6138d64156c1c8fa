/** R and SciPy, each of which evaluates a list of expressions in a process of its own. */
import { spawnSync } from "node:child_process";

/** A library outside Node. */
export interface Native {
  readonly name: string;
  /** Its version, or nothing if it is not installed. */
  readonly version: string | undefined;
  /** An expression in its language, with some names bound to numbers. */
  bind(expression: string, values: Readonly<Record<string, number>>): string;
  /** The value of each expression, or NaN where the library gives up. A faulty expression throws. */
  evaluate(expressions: readonly string[]): number[];
}

const LONGEST_RUN_MS = 120_000;

const R_SCRIPT = `for (line in readLines("stdin")) {
  cat(sprintf("%.17g\\n", suppressWarnings(eval(str2lang(line)))))
}`;

const PYTHON_SCRIPT = `import sys
from math import exp, inf, sqrt
from scipy import stats
for line in sys.stdin:
    try: print(float(eval(line)))
    except (ArithmeticError, RuntimeError, ValueError): print("nan")`;

function versionBy(command: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

function evaluateBy(command: string, args: string[], expressions: readonly string[]): number[] {
  const input = `${expressions.join("\n")}\n`;
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    input,
    encoding: "utf8",
    timeout: LONGEST_RUN_MS,
  });
  const lines = stdout.trim().split("\n");
  if (status !== 0 || lines.length !== expressions.length) throw new Error(`${command} failed: ${error ?? stderr}`);
  return lines.map((line) => Number(line.replace(/inf/i, "Infinity")));
}

/** R can misread a decimal's last bit, so it is given the number in hexadecimal. */
function inR(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "Inf");
  let [whole, shift] = [Math.abs(value), 0];
  for (; !Number.isInteger(whole); shift++) whole *= 2;
  // The power of two is split, since it may be below the smallest double.
  const half = Math.floor(shift / 2);
  return `${value < 0 ? "-" : ""}0x${BigInt(whole).toString(16)}p-${half} * 0x1p-${shift - half}`;
}

/** SciPy wants counts as integers, but cannot take a huge one. */
const inPython = (value: number): string =>
  Number.isSafeInteger(value) ? String(value) : value.toExponential().replace("Infinity", "inf");

const assignments = (values: Readonly<Record<string, number>>, literal: (value: number) => string): string =>
  Object.entries(values)
    .map(([name, value]) => `${name} = ${literal(value)}`)
    .join(", ");

/** Base R. */
export const R: Native = {
  name: "R",
  version: versionBy("Rscript", "-e", "cat(format(getRversion()))"),
  bind: (expression, values) => `(function(${assignments(values, inR)}) ${expression})()`,
  evaluate: (expressions) => evaluateBy("Rscript", ["-e", R_SCRIPT], expressions),
};

/** SciPy, whose distributions are under `stats`. */
export const SCIPY: Native = {
  name: "SciPy",
  version: versionBy("python3", "-c", "import scipy; print(scipy.__version__)"),
  bind: (expression, values) => `(lambda ${assignments(values, inPython)}: ${expression})()`,
  evaluate: (expressions) => evaluateBy("python3", ["-c", PYTHON_SCRIPT], expressions),
};
