/** The promise that every 2 × 5 table of 500 and every 4 × 4 table of 60 gets an exact p-value. */
import { expect, test } from "vitest";
import { planFor } from "../../src/tables/fisher/plan";

/** The ways to write `total` as so many ascending parts, each of which starts at `least` and goes up by `step`. */
function partitions(total: number, parts: number, step: number, least = 1): number[][] {
  if (parts === 1) return [[total]];
  const found: number[][] = [];
  for (let first = least; first * parts <= total; first += step) {
    for (const rest of partitions(total - first, parts - 1, step, first)) found.push([first, ...rest]);
  }
  return found;
}

test.each([
  [2, 5, 500, 83, 9],
  [4, 4, 60, 7, 1],
])("a %i × %i table of %i is summed without a limit", (height, width, total, rowStep, columnStep) => {
  const allColumns = partitions(total, width, columnStep);
  const beyond = partitions(total, height, rowStep).flatMap((rows) =>
    allColumns.filter((columns) => planFor({ cells: [], rows, columns, total })?.limit !== Infinity),
  );
  expect(beyond).toEqual([]);
});
