import { type Inputs, type Row, times } from "@dist/catalogue/exact";
import { owensT } from "@dist/catalogue/exact/owens-t";
import type { Table } from "../table";

function rows({ uniform, logUniform }: Inputs): Row[] {
  const signed = (size: number): number => size * Math.sign(uniform(-1, 1));
  const points = [
    ...times(60, () => [uniform(-4, 4), uniform(-2, 2)]),
    ...times(40, () => [uniform(4, 38), signed(logUniform(1e-3, 3))]),
    ...times(40, () => [logUniform(1e-9, 30), logUniform(1e-9, 1e9)]),
    ...times(10, () => [logUniform(1e-300, 1), logUniform(1e-300, 1e300)]),
    // Either side of where the series ends.
    ...times(15, () => [uniform(0, 1.5), uniform(0.98, 1.02)]),
    ...times(15, () => logUniform(1.5, 37)).map((h) => [h, uniform(1.45, 1.55) / h]),
  ];
  return points.map(([h, a]) => ({ h, a, owensT: owensT(h, a) }));
}

/** The table of Owen's T function. */
export const owensTTable: Table = { package: "special-functions", name: "owens-t", rows };
