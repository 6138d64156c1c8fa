/** Fisher's exact test on the largest tables for which it is promised. SciPy has no exact test of these shapes. */
import { fisherTest } from "@dist/inference";
import type { InferenceRow } from "../race";

function fisherRow(label: string, table: number[][]): InferenceRow {
  return {
    label: `Fisher's exact test, ${label}`,
    data: () => ({ cells: Float64Array.from(table.flat()) }),
    ours: () => () => fisherTest(table).pValue,
    inR: {
      setup: `t <- matrix(cells, ${table.length}, byrow = TRUE)`,
      work: "fisher.test(t, workspace = 2e6)$p.value",
    },
    isAside: true,
  };
}

export const ROWS: readonly InferenceRow[] = [
  fisherRow("2 × 5 of 500", [
    [50, 45, 60, 40, 55],
    [50, 55, 40, 60, 45],
  ]),
  fisherRow("4 × 4 of 60", [
    [2, 5, 4, 2],
    [1, 7, 3, 3],
    [3, 2, 6, 5],
    [2, 3, 4, 8],
  ]),
];
