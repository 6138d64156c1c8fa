/** Races calls of `@dist/inference` against R and SciPy. Each file in `areas/` exports a list named `ROWS`. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runScript } from "../programs";

/** The same work in three languages. Each gives one number, such as a p-value, by which the answers are compared. */
export interface InferenceRow {
  readonly label: string;
  /** The data by name. R gets each as a vector, and SciPy as a NumPy array. */
  data(): Record<string, Float64Array>;
  /** Arranges the data, which is not timed, and gives the work. */
  ours(data: Record<string, Float64Array>): () => number;
  /** An R expression in the data's names, after statements that are not timed. It is left out if R lacks the test. */
  readonly inR?: { readonly setup?: string; readonly work: string };
  /** The same in Python, with `stats` and `numpy` in scope. */
  readonly inSciPy?: { readonly setup?: string; readonly work: string };
  /** Whether the row is shown but left out of the geometric mean. */
  readonly isAside?: boolean;
}

/** The least time of some runs, and their answer. */
export interface Timing {
  readonly nanoseconds: number;
  readonly answer: number;
}

/** Each contestant runs at least this often, unless its runs have already taken `LONG` milliseconds. */
const FEWEST_RUNS = 5;
const LONG = 2000;

function timeOurs(work: () => number, budget: number): Timing {
  let [least, total, answer] = [Infinity, 0, Number.NaN];
  for (let runs = 0; total < budget || (runs < FEWEST_RUNS && total < LONG); runs++) {
    const start = performance.now();
    answer = work();
    const time = performance.now() - start;
    least = Math.min(least, time);
    total += time;
  }
  return { nanoseconds: least * 1e6, answer };
}

/** Our timing, R's and SciPy's. A program that is absent, or lacks the test, has none. */
export function raceRow(row: InferenceRow, budget: number): [Timing, Timing | undefined, Timing | undefined] {
  const data = row.data();
  const folder = mkdtempSync(join(tmpdir(), "dist-bench-"));
  const timeProgram = (name: string, script: string, code: InferenceRow["inR"]): Timing | undefined => {
    if (!code) return undefined;
    const limits = [budget / 1000, FEWEST_RUNS, LONG / 1000].map(String);
    const printed = runScript(name, script, [...limits, code.setup ?? "", code.work, ...Object.keys(data)], folder);
    const [nanoseconds, answer] = printed?.trim().split(/\s+/).map(Number) ?? [];
    return printed === undefined ? undefined : { nanoseconds, answer };
  };
  try {
    for (const [name, column] of Object.entries(data)) writeFileSync(join(folder, name), column);
    const ours = timeOurs(row.ours(data), budget);
    return [ours, timeProgram("R", "inference.R", row.inR), timeProgram("SciPy", "inference.py", row.inSciPy)];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
