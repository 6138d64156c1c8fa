import type { BigFloat } from "@dist/testing";
import { shorten } from "./inputs";
import { evaluate, forwardColumns, inverseColumns, type Law, type Point } from "./law";
import { hp } from "./precision";
import type { Row } from "./row";

/** Columns that a costly law may leave out: each takes further evaluations of its tails. */
export type Costly = "inverses" | "probability";

/** The distinct points that pass a test, in order, evaluated. */
function evaluateAll(law: Law, xs: readonly number[], isPoint: (x: number) => boolean): Point[] {
  return [...new Set(xs)]
    .filter(isPoint)
    .sort((a, b) => a - b)
    .map((x) => evaluate(law, hp(x)));
}

/** P[from < X ≤ to], as a difference in the smaller tail. */
function between(from: Point, to: Point): BigFloat {
  return to.logcdf.lt(from.logsf) ? to.logcdf.exp().sub(from.logcdf.exp()) : from.logsf.exp().sub(to.logsf.exp());
}

/** The end of a row's interval is the next point. In every third row it is much nearer, so that the tails cancel. */
function intervalColumns(law: Law, points: Point[], i: number, near: (x: number, next: number) => number): Row {
  const [from, next] = [points[i], points[i + 1] ?? points[i]];
  const to = i % 3 === 1 ? evaluate(law, hp(near(from.x.toNumber(), next.x.toNumber()))) : next;
  return { upper: to.x, probability: between(from, to) };
}

/** The rows that the shared suite wants of a continuous law, at those of `xs` that lie inside its support. */
export function continuousRows(params: Row, law: Law, xs: readonly number[], without: readonly Costly[] = []): Row[] {
  const [low, high] = law.support;
  const points = evaluateAll(law, xs, (x) => x > low && x < high);
  const near = (x: number, next: number): number => x + shorten(Math.min(next - x, Math.abs(x)) / 1e4, 1);
  return points.map((point, i) => ({
    ...params,
    x: point.x,
    ...forwardColumns(point),
    ...(!without.includes("inverses") && inverseColumns(law, point)),
    ...(!without.includes("probability") && intervalColumns(law, points, i, near)),
  }));
}

/** The same for a law on the whole numbers. The suite finds the arguments of its inverses from the other columns. */
export function discreteRows(params: Row, law: Law, ks: readonly number[], without: readonly Costly[] = []): Row[] {
  const [low, high] = law.support;
  const points = evaluateAll(law, ks, (k) => Number.isInteger(k) && k >= low && k <= high);
  return points.map((point, i) => ({
    ...params,
    x: point.x,
    ...forwardColumns(point),
    atLeast: point.logsf.exp().add(point.logpdf.exp()),
    ...(!without.includes("probability") && intervalColumns(law, points, i, (k, next) => Math.min(k + 2, next))),
  }));
}
