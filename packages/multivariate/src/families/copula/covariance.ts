/**
 * The covariance of two variables of a copula, to about ten digits of the product of their deviations. It is the mean of
 * one's offset times the other's mean offset, given the first one's score. Given a t score z, the other score is ρ z plus
 * √((1 - ρ²)(df + z²) / (df + 1)) times a t with one more degree of freedom.
 */
import { Normal, StudentT } from "@dist/continuous";
import { ConvergenceError, integrate } from "@dist/core";
import { NORMAL_PEAK, scaledGaussian, sumOf } from "@dist/special-functions/internal";
import { indicesBelow } from "../../linear-algebra/matrix";
import { Margin } from "./margin";

/** The quadrature seeks 1e-15 of this many times the size of its result. */
const LOOSENESS = 1e5;

/** Counts in tails below this add nothing, and a count may have at most `MAX_STEPS` values between them. */
const NEGLIGIBLE_TAIL = 1e-25;
const MAX_STEPS = 3000;

/** The integrals are taken in normal scores, on these panels and their mirror images. */
const PANEL_ENDS = [3, 8, 16, 36];

/** The mean of f over a standard normal variable, where f is about `size` and may jump at the `steps`. */
function normalMean(f: (w: number) => number, size: number, steps: readonly number[] = []): number {
  const points = [0, ...PANEL_ENDS, ...PANEL_ENDS.map((end) => -end), ...steps].sort((a, b) => a - b);
  const integrand = (w: number, width: number): number => f(w) * scaledGaussian(NORMAL_PEAK, w, 0) * width;
  const last = PANEL_ENDS[PANEL_ENDS.length - 1];
  if (Math.abs(integrand(last, 1)) + Math.abs(integrand(-last, 1)) > 1e-10 * size) {
    throw new ConvergenceError("Copula: the tails of the marginals are too heavy for their covariance to be found");
  }
  return integrate(integrand, points, { scale: LOOSENESS * size, within: [-Infinity, Infinity] });
}

/** The values of a count after which it may step up. */
function stepsOf({ variable }: Margin): number[] {
  const first = variable.quantile(NEGLIGIBLE_TAIL);
  const count = variable.isf(NEGLIGIBLE_TAIL) - first;
  if (count <= MAX_STEPS) return indicesBelow(count).map((k) => first + k);
  throw new ConvergenceError(
    `Copula: a covariance needs counts with at most ${MAX_STEPS} values, but ${variable} has more`,
  );
}

/** The mean of a variable's offset from its mean, where its score is centre + spread × the residual. */
function meanOffset(margin: Margin, residual: StudentT): (centre: number, spread: number) => number {
  const { variable } = margin;
  const mean = variable.mean();
  const deviation = variable.standardDeviation();
  if (margin.isDiscrete) {
    const steps = stepsOf(margin);
    const scores = steps.map((k) => margin.scoreAt(k));
    return (centre, spread) => steps[0] - mean + sumOf(scores.map((z) => residual.sf((z - centre) / spread)));
  }
  const residuals = new Margin(residual, new Normal());
  return (centre, spread) => {
    const offsetAt = (z: number): number => margin.valueAt(bounded(z)) - mean;
    const size = deviation + Math.abs(offsetAt(centre + spread)) + Math.abs(offsetAt(centre - spread));
    return normalMean((w) => offsetAt(centre + spread * residuals.valueAt(w)), size);
  };
}

/** A score, kept where its square is finite. */
function bounded(z: number): number {
  return Math.max(-1e150, Math.min(z, 1e150));
}

/** The covariance of two variables with finite variances, whose scores have the correlation ρ. */
export function copulaCovariance(first: Margin, second: Margin, rho: number, df: number): number {
  const size = first.variable.standardDeviation() * second.variable.standardDeviation();
  if (size === 0 || (rho === 0 && df === Infinity)) return 0;
  if (df < 0.1) throw new ConvergenceError(`Copula: a covariance needs a df of at least 0.1, but df is ${df}`);
  // A count goes outside if it can, where its steps lie at known points.
  const [outer, inner] = second.isDiscrete ? [second, first] : [first, second];
  const values = new Margin(outer.marginal, new Normal());
  const scores = new Margin(new StudentT({ df }), new Normal());
  const innerOffset = meanOffset(inner, new StudentT({ df: df + 1 }));
  const mean = outer.variable.mean();
  const sigma = Math.sqrt(Math.max((1 - rho) * (1 + rho), 1e-40));
  const product = (w: number): number => {
    const z = bounded(scores.valueAt(w));
    const spread = df === Infinity ? sigma : sigma * Math.sqrt((df + z * z) / (df + 1));
    return (values.valueAt(w) - mean) * innerOffset(rho * z, spread);
  };
  return normalMean(product, size, outer.isDiscrete ? stepsOf(outer).map((k) => values.scoreAt(k)) : []);
}
