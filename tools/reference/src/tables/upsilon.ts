import { hp, type Row, shorten } from "@dist/catalogue/exact";
import { chiCumulants } from "@dist/catalogue/exact/upsilon/cumulants";
import type { Table } from "../table";

/** The cumulants of Z + t √(χ²/df), with a t that keeps them all within the doubles. */
function cumulantRow(df: number): Row {
  const wide = hp.withBits(4096);
  const t = shorten(-3 * Math.sqrt(df), 3);
  const columns = chiCumulants(wide(df), 20).map((cumulant, i) => [
    `k${i + 1}`,
    cumulant.mul(wide(t).pow(i + 1)).add(+(i === 1)),
  ]);
  return { df, t, ...Object.fromEntries(columns) };
}

/** The table of upsilon's cumulants. */
export const upsilonTables: Table[] = [
  {
    package: "upsilon",
    name: "upsilon-cumulants",
    rows: () => [0.5, 1, 2.3, 17, 63.5, 64, 1000, 123456.7, 1e9, 1e15].map(cumulantRow),
  },
];
