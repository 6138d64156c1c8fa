/**
 * Approximates the null distribution of a rank correlation by the curve of Pearson's system that has its first four
 * moments. The moments of a sum of products over all pairings are Pitman's (1937), written with Fisher's k-statistics.
 */
import { Beta, Gamma, StudentT } from "@dist/continuous";
import { lowerTail, type PValue, type Tails, upperTail } from "../../shared/p-value";
import { countOf, powerSum, type Ties } from "../ranking";

/** The skewness and the excess kurtosis of a distribution. */
export interface Shape {
  readonly skewness: number;
  readonly excess: number;
}

/** The third and fourth k-statistics of scores that add up to 0, in units of the second. */
export function shapeOfScores({ sizes, scores }: Ties): Shape {
  let [n, squares, cubes, fourths] = [0, 0, 0, 0];
  for (let g = 0; g < sizes.length; g++) {
    const square = sizes[g] * scores[g] * scores[g];
    n += sizes[g];
    squares += square;
    cubes += square * scores[g];
    fourths += square * scores[g] * scores[g];
  }
  const k2 = squares / (n - 1);
  const k3 = (n * cubes) / ((n - 1) * (n - 2));
  const k4 = (n * (n + 1) * fourths - 3 * (n - 1) * squares * squares) / ((n - 1) * (n - 2) * (n - 3));
  return { skewness: k3 / (k2 * Math.sqrt(k2)), excess: k4 / (k2 * k2) };
}

/** The shape of the correlation of two sets of scores over all pairings, for four or more values. */
export function shapeOfCorrelation(x: Ties, y: Ties): Shape {
  const n = countOf(x);
  const [a, b] = [shapeOfScores(x), shapeOfScores(y)];
  return {
    skewness: ((n - 2) / (n * Math.sqrt(n - 1))) * a.skewness * b.skewness,
    excess: -6 / (n + 1) + (((n - 2) * (n - 3)) / (n * (n + 1) * (n - 1))) * a.excess * b.excess,
  };
}

/**
 * Two moments of what the sign of a difference holds beyond the difference of the ranks. With a for the score over n,
 * and h(v) for the mean over u of a(u) (sign(u − v) − a(u)), they are the means of h a² and h², over the variance squared.
 */
function signMoments(ties: Ties): [mixed: number, square: number] {
  const { sizes, scores } = ties;
  const n = countOf(ties);
  const variance = powerSum(ties, 2) / (n * n * n);
  let [below, mixed, square] = [0, 0, 0];
  for (let g = 0; g < sizes.length; g++) {
    const [share, a] = [sizes[g] / n, scores[g] / n];
    const h = -2 * below - share * a - variance;
    mixed += share * h * a * a;
    square += share * h * h;
    below += share * a;
  }
  return [mixed / (variance * variance), square / (variance * variance)];
}

/**
 * The shape of Kendall's statistic, to the order of 1/n. It is n times Spearman's sum of products plus a remainder, in
 * Hoeffding's (1948) decomposition. The remainder adds to the kurtosis: 2.4/n without ties, and nothing on two levels.
 */
export function shapeOfKendall(x: Ties, y: Ties): Shape {
  const { skewness, excess } = shapeOfCorrelation(x, y);
  const [a, b] = [signMoments(x), signMoments(y)];
  return { skewness, excess: excess + (12 * (a[0] * b[0] + a[1] * b[1])) / (countOf(x) + 1) };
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
