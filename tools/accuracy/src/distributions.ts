import { ours, peersOf } from "@dist/bench/contestants";
import { FAMILIES } from "@dist/bench/families";
import { type Contestant, type Family, FUNCTIONS, type FunctionName } from "@dist/bench/family";
import { trialsOf } from "@dist/catalogue";
import type { ReferenceRow } from "@dist/testing";
import { type Comparison, compare, isOrdinary } from "./comparison";
import { readRows } from "./tables";

const paramsOf = ({ keys }: Family, row: ReferenceRow): number[] => keys.map((key) => row[key]);

function entrant(contestant: Contestant, family: Family, name: FunctionName) {
  if (contestant.forms(name, family.cases[0]).length === 0) return undefined;
  return (row: ReferenceRow): number => {
    const [{ target, method, args }] = contestant.forms(name, paramsOf(family, row));
    return Reflect.apply(Reflect.get(target, method), target, [name === "quantile" ? row.cdf : row.x, ...args]);
  };
}

function comparisonsOf(family: Family): Comparison[] {
  const rows = readRows(trialsOf(family.entry)[0].file).filter((row) => !paramsOf(family, row).some(Number.isNaN));
  const isUsual = (row: ReferenceRow): boolean => paramsOf(family, row).every(isOrdinary);
  const regions = {
    body: (row: ReferenceRow) => isUsual(row) && Math.min(row.cdf, row.sf) >= 1e-3,
    tails: isUsual,
  };
  return FUNCTIONS.flatMap((name) => {
    const entrants = [ours(family), ...peersOf(family)].map((each) => [each.name, entrant(each, family, name)]);
    return compare(`${family.entry.name} \`${name}\``, rows, name, Object.fromEntries(entrants), regions);
  });
}

/** The families that the manual compares, by their names in the benchmark. */
const COMPARED = "gamma inverse-gamma normal beta t cauchy gumbel logistic binomial hypergeometric poisson".split(" ");

/** Each of those beside its peers. */
export const compareDistributions = (): Comparison[] =>
  FAMILIES.filter((family) => COMPARED.includes(family.name)).flatMap(comparisonsOf);
