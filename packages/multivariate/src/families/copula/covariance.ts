/**
 * The covariance of two variables of a copula, to about ten digits of the product of their deviations. It is the mean of
 * one's offset times the other's mean offset, given the first one's score. Given a t score z, the other score is ρ z plus
 * √((1 - ρ²)(df + z²) / (df + 1)) times a t with one more degree of freedom.
 */
import { Normal, StudentT } from "@dist/continuous";
import { ConvergenceError, integrate } from "@dist/core";
import { NORMAL_PEAK, scaledGaussian, sumOf } from "@dist/special-functions/internal";
import { Margin } from "./margin";

/** The quadrature seeks 1e-15 of this many times the size of its result. */
const LOOSENESS = 1e5;

/** Values in tails below this add nothing, and a discrete variable may have at most `MAX_VALUES` between them. */
const NEGLIGIBLE_TAIL = 1e-25;
const MAX_VALUES = 3000;

/** A tail that is moved by this share of itself has passed the rounding of its step. */
const PAST_STEP = 1e-12;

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

/** The values of a discrete variable, in order. Each is the quantile just past the step of the one before. */
function valuesOf({ variable }: Margin): number[] {
  const values = [variable.quantile(NEGLIGIBLE_TAIL)];
  while (values.length <= MAX_VALUES) {
    const last = values[values.length - 1];
    const [lower, upper] = [variable.cdf(last), variable.sf(last)];
    if (upper <= NEGLIGIBLE_TAIL) return values;
    values.push(lower < upper ? variable.quantile(lower * (1 + PAST_STEP)) : variable.isf(upper * (1 - PAST_STEP)));
  }
  throw new ConvergenceError(
    `Copula: a covariance needs discrete variables with at most ${MAX_VALUES} values, but a ${variable.name} has more`,
  );
}

/** The scores at which a discrete variable steps from each of its values to the next. */
function stepScores(margin: Margin, values: readonly number[]): number[] {
  return values.slice(0, -1).map((value) => margin.scoreAt(value));
}

/** The mean of a variable's offset from its mean, where its score is centre + spread × the residual. */
function meanOffset(margin: Margin, residual: StudentT): (centre: number, spread: number) => number {
  const { variable } = margin;
  const mean = variable.mean();
  const deviation = variable.standardDeviation();
  if (margin.isDiscrete) {
    const values = valuesOf(margin);
    const scores = stepScores(margin, values);
    return (centre, spread) =>
      values[0] - mean + sumOf(scores.map((z, k) => (values[k + 1] - values[k]) * residual.sf((z - centre) / spread)));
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
  return normalMean(product, size, outer.isDiscrete ? stepScores(values, valuesOf(outer)) : []);
}
