import type { BigFloat, References } from "@dist/testing";
import { BITS, hp, logComplement, specialFor } from "./precision";
import { condition, type Row } from "./row";

/** A distribution by its plain formulas, at high precision. `special` has enough bits for the point. */
export interface Law {
  readonly support: readonly [low: number, high: number];
  logpdf(x: BigFloat): BigFloat;
  logcdf(x: BigFloat, special: References): BigFloat;
  logsf(x: BigFloat, special: References): BigFloat;
}

type Tail = "logcdf" | "logsf";

/** A law's logarithms at one point. */
export type Point = Readonly<Record<"x" | "logpdf" | Tail, BigFloat>>;

const OTHER = { logcdf: "logsf", logsf: "logcdf" } as const;
const MAX_NEWTON_STEPS = 200;

/** Evaluates a law. The larger tail follows from the smaller without loss, so `likelySmaller` may save a call. */
export function evaluate(law: Law, x: BigFloat, likelySmaller: Tail = "logcdf"): Point {
  const logpdf = law.logpdf(x);
  // The hazard is a difference of logarithms, so it needs their last digits even where they overflow a double.
  const isTooCoarse = logpdf.isFinite() && logpdf.exponent > x.bits - BITS;
  if (isTooCoarse) return evaluate(law, x.withBits(logpdf.exponent + 2 * BITS), likelySmaller);
  const tail = (name: Tail): BigFloat => x.like(law[name](x, specialFor(logpdf)));
  const first = tail(likelySmaller);
  const second = first.lt(-0.5) ? logComplement(first) : tail(OTHER[likelySmaller]);
  const [logcdf, logsf] = likelySmaller === "logcdf" ? [first, second] : [second, first];
  return { x, logpdf, logcdf, logsf };
}

/** A step from x that cannot leave the support: it is taken in the logarithm of the distance to the nearer end. */
function advance([low, high]: Law["support"], x: BigFloat, step: BigFloat): BigFloat {
  const end = x.sub(low).lt(hp(high).sub(x)) ? low : high;
  if (!Number.isFinite(end)) return x.add(step);
  const distance = x.sub(end);
  const next = distance.mul(step.div(distance).exp()).add(end);
  return next.gt(low) && next.lt(high) ? next : x.add(step.gt(0) ? high : low).div(2);
}

/** The point at which a tail has the logarithm `log`, by Newton's method in the smaller tail from a point nearby. */
export function invert(law: Law, start: Point, tail: Tail, log: BigFloat): Point {
  if (log.gt(-0.5)) return invert(law, start, OTHER[tail], logComplement(log));
  let point = start;
  for (let i = 0; i < MAX_NEWTON_STEPS; i++) {
    const miss = log.sub(point[tail]);
    const step = miss.mul(point[tail].sub(point.logpdf).exp()).mul(tail === "logcdf" ? 1 : -1);
    const x = advance(law.support, point.x, step);
    if (miss.exponent < log.exponent - 80) return { ...point, x };
    point = evaluate(law, x, tail);
  }
  throw new Error(`Newton's method did not converge from ${start.x}`);
}

/** The inverse at a value of cdf, sf, logcdf or logsf that was rounded to a double, and its condition number. */
function oneInverse(law: Law, point: Point, name: string, tail: Tail, isLog: boolean): Row {
  const argument = hp((isLog ? point[tail] : point[tail].exp()).toNumber());
  const log = isLog ? argument : argument.log();
  if (!log.isFinite() || log.isZero()) return { [name]: NaN, [`${name}Condition`]: NaN };
  const root = invert(law, point, tail, log);
  // A probability is known as well as the smaller tail is, and a logarithm to its own relative error.
  const logUncertainty = isLog ? root[tail].add(log.abs().log()) : root.logcdf.min(root.logsf);
  const sensitivity = logUncertainty.sub(root.logpdf).exp().div(root.x);
  return { [name]: root.x, [`${name}Condition`]: root.x.isZero() ? 1 : condition(sensitivity) };
}

/** The columns of the methods that take a point. */
export function forwardColumns({ logpdf, logcdf, logsf }: Point): Row {
  const hazard = logsf.isFinite() ? logpdf.sub(logsf).exp() : NaN;
  return { pdf: logpdf.exp(), logpdf, cdf: logcdf.exp(), sf: logsf.exp(), logcdf, logsf, hazard };
}

/** The columns of the four inverses, each at the row's own rounded value of the method that it inverts. */
export const inverseColumns = (law: Law, point: Point): Row => ({
  ...oneInverse(law, point, "quantile", "logcdf", false),
  ...oneInverse(law, point, "isf", "logsf", false),
  ...oneInverse(law, point, "quantileLog", "logcdf", true),
  ...oneInverse(law, point, "isfLog", "logsf", true),
});
