/**
 * Fisher's p-value by plain simulation, for a table with too many cells to draw one by one. Shuffling the observations
 * among the columns gives a table with the same margins, at a cost that does not depend on the number of cells.
 */
import { shuffle, type UniformSource, warn } from "@dist/core";
import { logFactorial } from "@dist/special-functions";
import { CompensatedSum, sumOf, TIE_ALLOWANCE } from "@dist/special-functions/internal";
import { log } from "@dist/special-functions/kernels";
import { simulatedShare } from "../../resampling/resamples";
import type { Table } from "../read-table";
import { type Estimate, MAX_DRAWS, MAX_ERROR, MIN_DRAWS } from "./simulated";

/** The number of observations that may be shuffled in all. That takes under a second. */
const MAX_WORK = 2e7;

/** The simulated p-value, or `undefined` if the table has so many observations that too few draws are affordable. */
export function shuffledPValue(owner: string, table: Table, rng: UniformSource): Estimate | undefined {
  const { cells, rows, columns, total } = table;
  const draws = Math.min(Math.floor(MAX_WORK / total), MAX_DRAWS);
  if (draws < MIN_DRAWS) return undefined;
  // A table is the less likely, the larger the product of the factorials of its counts.
  const observed = sumOf(cells.flat().map((count) => logFactorial(count)));
  const logs = Float64Array.from({ length: total + 1 }, (_, n) => log(n));
  const labels = rows.flatMap((row, i) => new Array<number>(row).fill(i));
  const counts = new Int32Array(rows.length);
  let hits = 0;
  for (let draw = 0; draw < draws; draw++) {
    const order = shuffle(labels, rng);
    let start = 0;
    const sum = new CompensatedSum();
    for (const column of columns) {
      const end = start + column;
      for (let k = start; k < end; k++) sum.add(logs[++counts[order[k]]]);
      for (let k = start; k < end; k++) counts[order[k]] = 0;
      start = end;
    }
    if (sum.value() >= observed - TIE_ALLOWANCE) hits++;
  }
  const relativeError = Math.sqrt(1 / hits - 1 / draws);
  if (relativeError > MAX_ERROR) {
    warn(
      `${owner}: only ${hits} of ${draws} simulated tables were as rare as this one, so the p-value may be far too large`,
    );
  }
  return { ...simulatedShare(hits, draws), relativeError };
}
