/**
 * Turns the chain rule of a combination into what the engine asks of a law. The rules are stated for the logarithms of
 * the density and the tails, whose partials are ordinary numbers however far out the point is.
 */
import { type Scaled, scaled, type Tail, wide } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, QuantileDerivatives } from "../protocol";
import { type Signed, signed, toNumber } from "../signed";
import { atWidePoint } from "./between-doubles";
import type { ExtendedLaw } from "./part";

/** The chain rule of one combination. Each list of partials at a point starts with the one in x. */
export interface Rules {
  /** The partials of the log density, at a point of the support. */
  score(x: number): readonly number[];
  /** The partials of the logarithm of a tail, at a point inside the support. */
  logTail(x: number, upper: boolean): readonly number[];
  /** The derivatives of a finite end of the support. */
  endGradient?(upper: boolean): readonly number[];
  /** The derivatives of any quantile, if they are known without solving for it. This replaces `endGradient`. */
  atQuantile?(tail: Tail): { dxdTheta: readonly number[]; tailOverDensity?: Scaled };
}

const allSigned = (partials: readonly number[]): Signed[] => partials.map((partial) => signed(partial));

/** The derivatives of the law `whole`, which follows these rules. */
export function derivativesByRules(whole: ExtendedLaw, rules: Rules): CompleteDerivatives {
  const isInside = (x: number): boolean => x > whole.low && x < whole.high;
  const atEnd = (upper: boolean): readonly number[] =>
    Number.isFinite(upper ? whole.high : whole.low) ? (rules.endGradient?.(upper) ?? []) : [];

  /** The tail divided by the density, and then dx/dθ by the implicit function theorem. */
  const alongTail = (x: number, upper: boolean): number[] => {
    const [inX, ...inTheta] = rules.logTail(x, upper);
    return [1 / Math.abs(inX), ...inTheta.map((partial) => partial && -partial / inX)];
  };

  /** In a narrow truncation the rounding of the quantile would show, so a step of Newton's method gives it a low word. */
  const atSolvedQuantile = ({ isUpper, size }: Tail): QuantileDerivatives => {
    if (size.isZero()) return { dxdTheta: allSigned(atEnd(isUpper)) };
    const x = whole.inverse(size.value(), isUpper);
    if (!Number.isFinite(x)) return { dxdTheta: [] };
    const residual = 1 - whole.smallerTail(x).on(isUpper).over(size).value();
    const step = toNumber(signed(isUpper ? -residual : residual, whole.density(x), size));
    // A longer step than this is not the quantile's rounding, but that of a tail where the density is almost 0.
    const root = wide(x).plus(Math.abs(step) <= 8 * Number.EPSILON * Math.abs(x) ? step : 0);
    const atDouble = (t: number): number[] => (isInside(t) ? alongTail(t, isUpper) : [NaN, ...atEnd(t >= whole.high)]);
    const [run, ...dxdTheta] = atWidePoint(whole, root, atDouble);
    return { dxdTheta: allSigned(dxdTheta), tailOverDensity: run > 0 && isInside(x) ? scaled(run) : undefined };
  };

  return {
    score: (x) => allSigned(rules.score(x)),
    dxdTheta: (x) => allSigned(alongTail(x, whole.smallerTail(x).isUpper).slice(1)),
    atQuantile(tail) {
      const known = rules.atQuantile?.(tail);
      return known ? { ...known, dxdTheta: allSigned(known.dxdTheta) } : atSolvedQuantile(tail);
    },
    // The tails do not go through dx/dθ, which does not exist in a gap between the components of a mixture.
    specialCase(method, x) {
      if (method === "pdf" || method === "logpdf") return whole.density(x).isZero() && isInside(x) ? [] : undefined;
      if (!isInside(x)) return undefined;
      if (method !== "cdf") return [...rules.logTail(x, method === "logsf")];
      const { isUpper, size } = whole.smallerTail(x);
      return rules.logTail(x, isUpper).map((partial) => toNumber(signed(isUpper ? -partial : partial), size));
    },
  };
}
