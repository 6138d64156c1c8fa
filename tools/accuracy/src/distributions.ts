import { ours, peersOf } from "@dist/bench/contestants";
import { FAMILIES } from "@dist/bench/families/index";
import { type Contestant, type Family, FUNCTIONS, type FunctionName } from "@dist/bench/family";
import type { ReferenceRow } from "@dist/testing";
import { type Comparison, compare, isOrdinary } from "./comparison";
import { parameterColumns, referenceRows, tableOf } from "./tables";

const paramsOf = (row: ReferenceRow): number[] => Object.values(parameterColumns(row));

function entrant(contestant: Contestant, family: Family, name: FunctionName) {
  if (contestant.forms(name, family.cases[0]).length === 0) return undefined;
  return (row: ReferenceRow): number => {
    const [{ target, method, args }] = contestant.forms(name, paramsOf(row));
    return Reflect.apply(Reflect.get(target, method), target, [name === "quantile" ? row.cdf : row.x, ...args]);
  };
}

function comparisonsOf(family: Family): Comparison[] {
  const example = family.build(...family.cases[0]);
  const isDiscrete = "pmf" in example;
  const rows = referenceRows(isDiscrete ? "discrete" : "continuous", tableOf(example.name));
  const isUsual = (row: ReferenceRow): boolean => paramsOf(row).every(isOrdinary);
  const regions = {
    body: (row: ReferenceRow) => isUsual(row) && Math.min(row.cdf, row.sf) >= 1e-3,
    tails: isUsual,
  };
  return FUNCTIONS.flatMap((name) => {
    const entrants = [ours(family), ...peersOf(family)].map((each) => [each.name, entrant(each, family, name)]);
    return compare(`${example.name} \`${name}\``, rows, name, Object.fromEntries(entrants), regions);
  });
}

/** Each family of the benchmark beside its peers. */
export const compareDistributions = (): Comparison[] => FAMILIES.flatMap(comparisonsOf);
