/**
 * Approximates the null distribution of a rank correlation by the curve of Pearson's system that has its first four
 * moments. The moments of a sum of products over all pairings are Pitman's (1937), written with Fisher's k-statistics.
 */
import { Beta, Gamma, StudentT } from "@dist/continuous";
import { lowerTail, type PValue, type Tails, upperTail } from "../../shared/p-value";
import { powerSum, type Ties } from "../ranking";

/** The skewness and the excess kurtosis of a distribution. */
export interface Shape {
  readonly skewness: number;
  readonly excess: number;
}

/** The third and fourth k-statistics of scores that add up to 0, in units of the second. */
export function shapeOfScores(ties: Ties): Shape {
  const n = powerSum(ties, 0);
  const k2 = powerSum(ties, 2) / (n - 1);
  const k3 = (n * powerSum(ties, 3)) / ((n - 1) * (n - 2));
  const k4 =
    (n * (n + 1) * powerSum(ties, 4) - 3 * (n - 1) * (n - 1) * (n - 1) * k2 * k2) / ((n - 1) * (n - 2) * (n - 3));
  return { skewness: k3 / (k2 * Math.sqrt(k2)), excess: k4 / (k2 * k2) };
}

/** The shape of the correlation of two sets of scores over all pairings, for four or more values. */
export function shapeOfCorrelation(x: Ties, y: Ties): Shape {
  const n = powerSum(x, 0);
  const [a, b] = [shapeOfScores(x), shapeOfScores(y)];
  return {
    skewness: ((n - 2) / (n * Math.sqrt(n - 1))) * a.skewness * b.skewness,
    excess: -6 / (n + 1) + (((n - 2) * (n - 3)) / (n * (n + 1) * (n - 1))) * a.excess * b.excess,
  };
}

/** A curve, with its mean and standard deviation. Its skewness is that of the shape without the sign. */
function curveFor({ skewness, excess }: Shape): [curve: Tails, mean: number, sd: number] {
  const square = skewness * skewness;
  if (excess < 1.5 * square) {
    const total = (3 * (excess - square + 2)) / (1.5 * square - excess);
    const lean = (total + 2) * Math.abs(skewness);
    const mean = (1 - lean / Math.sqrt(lean * lean + 16 * (total + 1))) / 2;
    const sd = Math.sqrt((mean * (1 - mean)) / (total + 1));
    return [new Beta({ alpha: total * mean, beta: total * (1 - mean) }), mean, sd];
  }
  // Past the beta curves, the gamma matches the skewness and Student's t the kurtosis. The larger of the two decides.
  if (Math.abs(skewness) > Math.max(excess, 1e-6))
    return [new Gamma({ shape: 4 / square }), 4 / square, 2 / Math.abs(skewness)];
  const df = 4 + 6 / excess;
  return [new StudentT({ df }), 0, Math.sqrt(1 / (1 - 2 / df))];
}

/** The tail beyond z standard deviations from the mean: the upper one if `upper`. */
export function pearsonTail(shape: Shape, z: number, upper: boolean): PValue {
  const [curve, mean, sd] = curveFor(shape);
  const isMirrored = shape.skewness < 0;
  return (upper === isMirrored ? lowerTail : upperTail)(curve, mean + sd * (isMirrored ? -z : z));
}
