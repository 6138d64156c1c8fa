/** The cdf of every family beside R's and SciPy's, called as the catalogue says that they are. */
import { OURS } from "@dist/bench/contestants";
import { build, type Family, parametersIn, trialsOf } from "@dist/catalogue";
import type { ReferenceRow } from "@dist/testing";
import { compare, comparisonTable, isOrdinary } from "./comparison";
import { type Native, R, SCIPY } from "./natives";
import { readRows } from "./tables";

/** A row of a family's table, with the parameters that it stands for. */
interface Point {
  readonly family: Family;
  readonly row: ReferenceRow;
  readonly params: Readonly<Record<string, number>>;
}

/** R counts the orderings of larger samples in more memory than most machines have. */
const LARGEST_PARAMETER: Readonly<Record<string, number>> = { MannWhitney: 100, SignedRank: 1000 };

function pointsOf(family: Family): Point[] {
  if (family.create || !(family.elsewhere?.r ?? family.elsewhere?.scipy)) return [];
  const [{ file, table }] = trialsOf(family);
  const isUsual = (value: unknown): boolean =>
    typeof value === "number" && isOrdinary(value) && value <= (LARGEST_PARAMETER[family.name] ?? Infinity);
  return readRows(file).flatMap((row) => {
    const columns = Object.entries(row).slice(0, Object.keys(row).indexOf("x"));
    const member = build(family, parametersIn(table, Object.fromEntries(columns)));
    // The others would be given 1 / df rounded, which is another distribution.
    if ("hasDefaultScale" in member && member.hasDefaultScale) return [];
    return Object.values(member.params).every(isUsual) ? { family, row, params: { ...member.params } } : [];
  });
}

/** A library's cdf at each of the points that it has a call for. */
function answersOf(native: Native, points: readonly Point[], callOf: (family: Family) => string | undefined) {
  const asked = points.filter(({ family }) => callOf(family));
  const values = native.evaluate(
    asked.map(({ family, row, params }) => native.bind(callOf(family) ?? "", { ...params, x: row.x })),
  );
  return new Map(asked.map(({ row }, i) => [row, values[i]]));
}

/** A Markdown table with a row for each family that R or SciPy has. */
export function nativeTable(families: readonly Family[]): string {
  const points = families.flatMap(pointsOf);
  const answers = {
    [OURS]: new Map(points.map(({ family, row, params }) => [row, build(family, params).cdf(row.x)])),
    [R.name]: answersOf(R, points, ({ elsewhere }) => elsewhere?.r),
    [SCIPY.name]: answersOf(SCIPY, points, ({ elsewhere }) => elsewhere?.scipy && `stats.${elsewhere.scipy}.cdf(x)`),
  };
  const comparisons = families.flatMap((family) => {
    const rows = points.filter((point) => point.family === family).map(({ row }) => row);
    const entrants = Object.entries(answers)
      .filter(([, values]) => values.has(rows[0]))
      .map(([library, values]) => [library, (row: ReferenceRow) => values.get(row) ?? NaN]);
    return compare(`${family.name} \`cdf\``, rows, "cdf", Object.fromEntries(entrants), { ordinary: () => true });
  });
  return comparisonTable(comparisons, Object.keys(answers));
}
