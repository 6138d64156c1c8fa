import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { Rice, VonMises } from "@dist/continuous";
import { createRng } from "@dist/core";
import * as special from "@dist/special-functions";
import { OURS } from "../contestants";
import { FAMILIES } from "../families";
import { OPERATIONS } from "../family";
import { formatTime } from "../format";
import { compileLoop } from "../loop";
import { runScript } from "../programs";
import { race, sliced } from "../timing";
import type { Section } from "./section";

const require = createRequire(import.meta.url);
const LENGTH = 4000;

/** The targets: our speed over stdlib's at the orders 0 and 1, and over SciPy's at other orders. */
const OVER_STDLIB = 1;
const OVER_SCIPY = 0.5;

type Range = readonly [low: number, high: number];

const FITTED_RANGES: Range[] = [
  [0, 8],
  [8, 100],
];

/** The ranges of the order and of x. */
const GENERAL_RANGES: [Range, Range][] = [
  [
    [0, 10],
    [0, 30],
  ],
  [
    [10, 200],
    [10, 300],
  ],
];

/** One call of ours on columns drawn from these ranges, and the same in SciPy on the columns `a` and `b`. */
interface SciPyRow {
  readonly label: string;
  readonly target: object;
  readonly method: string;
  readonly ranges: readonly Range[];
  readonly inSciPy: string;
  readonly least?: number;
}

const plain = (method: string, inSciPy: string, ranges: Range[], least?: number): SciPyRow => ({
  label: `${method}(${ranges.map((range) => range.join(" to ")).join(", ")})`,
  target: special,
  method,
  ranges,
  inSciPy: `special.${inSciPy}`,
  least,
});

/** The density and the cdf of a law whose one shape is 2.5. */
const member = (label: string, target: object, inSciPy: string, range: Range): SciPyRow[] =>
  ["pdf", "cdf"].map((method) => ({
    label: `${label}, ${method}`,
    target,
    method,
    ranges: [range],
    inSciPy: `stats.${inSciPy}.${method}(a, 2.5)`,
  }));

const sciPyRows = (): SciPyRow[] => [
  ...Object.entries({ besselJ: "jv", besselY: "yv", besselI: "iv", besselK: "kv" }).flatMap(([name, theirs]) =>
    GENERAL_RANGES.map((ranges) => plain(name, `${theirs}(a, b)`, ranges, OVER_SCIPY)),
  ),
  plain("zeta", "zeta(a)", [[-20, 20]]),
  plain("hurwitzZeta", "zeta(a, b)", [
    [1, 10],
    [0, 30],
  ]),
  ...member("VonMises(2.5)", new VonMises({ concentration: 2.5 }), "vonmises", [-3, 3]),
  ...member("Rice(2.5)", new Rice({ distance: 2.5 }), "rice", [0, 6]),
];

function columnsOf(ranges: readonly Range[]): Float64Array[] {
  const rng = createRng(1);
  return ranges.map(([low, high]) => new Float64Array(LENGTH).map(() => low + (high - low) * rng()));
}

function cells(label: string, ours: number, theirs: number | undefined, least?: number): string[] {
  if (theirs === undefined) return [label, formatTime(ours), "–", "–", "–"];
  const target = least === undefined ? "–" : `${least}×, ${theirs >= least * ours ? "met" : "missed"}`;
  return [label, formatTime(ours), formatTime(theirs), `${(theirs / ours).toFixed(2)}×`, target];
}

function againstStdlib(kind: string, order: number, range: Range, budget: number): string[] {
  const xs = columnsOf([range]);
  const theirs = require(`@stdlib/math-base-special-bessel${kind.toLowerCase()}${order}`);
  const loops = [
    compileLoop({ target: special, method: `bessel${kind}`, args: [] }, [new Float64Array(LENGTH).fill(order), ...xs]),
    compileLoop({ target: { theirs }, method: "theirs", args: [] }, xs),
  ];
  const [ourTime, theirTime] = race(
    loops.map((loop) => sliced(loop, LENGTH)),
    budget,
  );
  return cells(`bessel${kind}(${order}, ${range.join(" to ")})`, ourTime, theirTime, OVER_STDLIB);
}

/** SciPy draws its own columns from the same ranges, and times all the rows in one process. */
function againstSciPy(rows: SciPyRow[], budget: number): string[][] {
  const jobs = JSON.stringify(rows.map(({ inSciPy, ranges }) => [inSciPy, ranges]));
  const printed = runScript("SciPy", "columns.py", [String(budget / 1000), String(LENGTH), jobs], tmpdir());
  const theirs = printed?.trim().split("\n").map(Number);
  return rows.map(({ label, target, method, ranges, least }, i) => {
    const [ours] = race([sliced(compileLoop({ target, method, args: [] }, columnsOf(ranges)), LENGTH)], budget);
    return cells(label, ours, theirs?.[i], least);
  });
}

/** The Bessel and zeta functions, and the laws that rest on them. */
export const besselSection: Section = {
  name: "bessel",
  title: "Bessel and zeta functions, and the von Mises and Rice laws: time for each value",
  tables({ families, operations, budget }) {
    // It belongs to no one distribution or function, so asking for some of them leaves it out.
    if (families.length < FAMILIES.length || operations.length < OPERATIONS.length) return [];
    const fitted = ["J", "Y"].flatMap((kind) =>
      [0, 1].flatMap((order) => FITTED_RANGES.map((range) => againstStdlib(kind, order, range, budget))),
    );
    return [
      [["Orders 0 and 1", OURS, "stdlib", "Speed-up", "Target"], ...fitted],
      [["On arrays", OURS, "SciPy", "Speed-up", "Target"], ...againstSciPy(sciPyRows(), budget)],
    ];
  },
};
