import { continuousRows, hp, linearized, type Row, shorten } from "@dist/catalogue/exact";
import { lambdaPrimeLaw } from "@dist/catalogue/exact/upsilon/convolution";
import { chiMean, type Group, upsilonLaw } from "@dist/catalogue/exact/upsilon/fourier";
import type { BigFloat } from "@dist/testing";
import type { Table } from "../table";

/** df, t and the points: corners at small df, both sides of every change of method, and tails beyond underflow. */
const LAMBDA_PRIME: [df: number, t: number, xs: number[]][] = [
  [0.5, 200, [-1e6, -30, -1.3, 2.1, 47, 900, 9000, 3e15]],
  [1, -1000, [-30000, -700, -4.5, 6]],
  [2.7, 35, [-3e12, -12, 0.4, 9, 120, 1e5]],
  [14, -150, [-700, -140, -20, 3, 250]],
  [29.9, 90, [-20, 11, 60, 310]],
  [30, 200, [-4, 25, 199, 1000]],
  [5, 0.001, [-37, 0.7, 1e100]],
  [1858, 2.73, [-1e140, -25, 2.1, 38]],
  [1e9, 200, [0, 170, 199.4, 231, 4e9, 7e10]],
  [1e15, -1e9, [-1000000500, -999999990, 0]],
];

/** The groups as [df, t, count], the depth of the tails in bits, and the points. */
const UPSILON: [groups: [df: number, t: number, count?: number][], depth: number, xs: number[]][] = [
  [
    [
      [100, -1],
      [30, 3],
      [50, 5],
    ],
    420,
    [-18, -5, 1.3, 7, 9.9, 20, 33],
  ],
  [
    [
      [2, 6],
      [3, 4],
    ],
    90,
    [-6, -1, 0, 8.2, 19, 45],
  ],
  [
    [
      [0.5, 2.5],
      [0.7, -3],
    ],
    60,
    [-25, -4, 0.1, 3, 22],
  ],
  [
    [
      [1e9, 20],
      [Infinity, -150],
      [1.5, 0.8],
    ],
    200,
    [-143, -131, -129.2, -126, -114],
  ],
  [[[0.5, 0.05, 200]], 200, [-5, 4.4, 6.7, 11, 22]],
  [
    [
      [3, 0.3, 100],
      [40, -0.9, 99],
      [1e6, 11],
    ],
    150,
    [-72, -55, -50, -45, -29],
  ],
  [
    [
      [7, 0],
      [12, 1e-7],
      [1, -0.4],
    ],
    330,
    [-21, -2, 0.3, 19],
  ],
];

/** Three groups of columns for every row; a count of 0 marks one that is not used. */
function groupColumns(groups: readonly Group[]): Record<string, number> {
  const columns = [0, 1, 2].flatMap((i) =>
    Object.entries(groups[i] ?? { df: 1, t: 0, count: 0 }).map(([name, value]) => [`${name}${i + 1}`, value]),
  );
  return Object.fromEntries(columns);
}

/** The cumulants of √(χ²/df) from its raw moments, with bits enough for them to cancel. */
function cumulantRow(df: number): Row {
  const wide = hp.withBits(4096);
  const moments = [wide(1), chiMean(wide(df))];
  const cumulants: BigFloat[] = [];
  for (let n = 1; n <= 20; n++) {
    moments.push(moments[n - 1].mul(wide(df).add(n - 1)).div(df));
    let cumulant = moments[n];
    for (let j = 1, choose = 1; j < n; choose = (choose * (n - j)) / j++) {
      cumulant = cumulant.sub(cumulants[j - 1].mul(moments[n - j]).mul(choose));
    }
    cumulants.push(cumulant);
  }
  // Those of Z + t √(χ²/df), with a t that keeps them all within the doubles.
  const t = shorten(-3 * Math.sqrt(df), 3);
  const columns = cumulants.map((cumulant, i) => [`k${i + 1}`, cumulant.mul(wide(t).pow(i + 1)).add(+(i === 1))]);
  return { df, t, ...Object.fromEntries(columns) };
}

/** The tables of upsilon and lambda-prime. */
export const upsilonTables: Table[] = [
  {
    package: "upsilon",
    name: "lambda-prime",
    rows: () =>
      LAMBDA_PRIME.flatMap(([df, t, xs]) => continuousRows({ df, t }, linearized(lambdaPrimeLaw(df, t), t), xs)),
  },
  {
    package: "upsilon",
    name: "upsilon",
    rows: () =>
      UPSILON.flatMap(([listed, depth, xs]) => {
        const groups = listed.map(([df, t, count = 1]) => ({ df, t, count }));
        return continuousRows(groupColumns(groups), linearized(upsilonLaw(groups, depth), xs[xs.length >> 1]), xs);
      }),
  },
  {
    package: "upsilon",
    name: "upsilon-cumulants",
    rows: () => [0.5, 1, 2.3, 17, 63.5, 64, 1000, 123456.7, 1e9, 1e15].map(cumulantRow),
  },
];
