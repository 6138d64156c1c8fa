import { LIB_R, OURS } from "@dist/bench/contestants";
import * as special from "@dist/special-functions";
import type { ReferenceRow } from "@dist/testing";
import { type Comparison, compare, EXTREME, isOrdinary, type Regions } from "./comparison";
import { SPECIAL_PEERS, type Special } from "./special-peers";
import { referenceRows } from "./tables";

const ours: Record<string, Special> = { ...special };
const rest = (): boolean => true;

const byShapes = (...names: string[]): Regions => ({
  "shapes to 100": (row) => names.every((name) => isOrdinary(row[name]) && row[name] <= 100),
  "shapes to 1e6": (row) => names.every((name) => isOrdinary(row[name])),
  [EXTREME]: rest,
});

const BY_ORDER: Regions = { "orders 0 and 1": ({ order }) => order === 0 || order === 1, "other orders": rest };

/** The regions of each reference table. Its columns are the arguments and then the functions. */
const REGIONS: Record<string, Regions> = {
  "gamma-function": { "x < 0": ({ x }) => x < 0, "x > 0": rest },
  factorial: { all: rest },
  choose: { "n ≤ 1000": ({ n }) => n <= 1000, "n > 1000": rest },
  "beta-function": byShapes("a", "b"),
  erf: { "x ≤ 2": ({ x }) => x <= 2, "x > 2": rest },
  "erf-inverse": { all: rest },
  "owens-t": { "h ≤ 5": ({ h }) => Math.abs(h) <= 5, "h > 5": rest },
  "incomplete-gamma": byShapes("a"),
  "incomplete-beta": byShapes("a", "b"),
  bessel: BY_ORDER,
  "modified-bessel": BY_ORDER,
  zeta: { all: rest },
  "hurwitz-zeta": { all: rest },
  polygamma: { "x < 0": ({ x }) => x < 0, "x > 0": rest },
};

function comparisonsIn(table: string, regions: Regions): Comparison[] {
  const rows = referenceRows("special-functions", table);
  const columns = Object.keys(rows[0]).filter((column) => !column.endsWith("Condition"));
  const inputs = columns.filter((column) => !(column in ours));
  return columns.slice(inputs.length).flatMap((name) => {
    // An incomplete function's inverse takes that function's value in the place of x.
    const args = inputs.map((input) => (input === "x" && name.endsWith("Inv") ? name.replace(/Inv$/, "") : input));
    const onRow = (compute?: Special) => compute && ((row: ReferenceRow) => compute(...args.map((arg) => row[arg])));
    const [jStat, stdlib, libR] = SPECIAL_PEERS[name].map(onRow);
    const entrants = { [OURS]: onRow(ours[name]), jStat, stdlib, [LIB_R]: libR };
    return compare(`\`${name}\``, rows, name, entrants, regions);
  });
}

/** Every special function beside its peers. */
export const compareSpecialFunctions = (): Comparison[] =>
  Object.entries(REGIONS).flatMap(([table, regions]) => comparisonsIn(table, regions));
