import { attempt } from "./judge";
import { type Budget, type DistributionLike, isDiscrete, type Moment } from "./types";

/** What quadrature and summation in doubles can be trusted to. */
const TOLERANCE = 1e-9;
const MOST_TERMS = 2_000_000;

/** A point, and the probability that it stands for. */
interface Node {
  readonly x: number;
  readonly weight: number;
}

/** The tanh-sinh rule on (0, 1), folded in half: each node is a distance from both ends, down to 1e-275. */
function tanhSinh(): Node[] {
  const step = 1 / 32;
  return Array.from({ length: 6 / step }, (_, i) => {
    const t = (i + 0.5) * step;
    const x = 1 / (1 + Math.exp(Math.PI * Math.sinh(t)));
    return { x, weight: step * Math.PI * Math.cosh(t) * x * (1 - x) };
  });
}

/** Where quadrature is split: at the mode, since a corner there would spoil it, unless that is missing or far out. */
function splitOf(distribution: DistributionLike): number {
  const mode = attempt(() => distribution.mode());
  const isInside = typeof mode === "number" && Math.min(distribution.cdf(mode), distribution.sf(mode)) > 1e-6;
  return isInside ? mode : distribution.quantile(0.5);
}

/** E g(X) is the integral of g(quantile(u)) over u. In that form one rule fits every scale, pole and heavy tail. */
function quadratureNodes(distribution: DistributionLike): Node[] {
  const below = distribution.cdf(splitOf(distribution));
  const above = 1 - below;
  return tanhSinh().flatMap(({ x, weight }) =>
    [1 - x, x].flatMap((share) => [
      { x: distribution.quantile(share * below), weight: weight * below },
      { x: distribution.isf(share * above), weight: weight * above },
    ]),
  );
}

/** The terms of the integral of the density from a to b. */
function densityTerms(distribution: DistributionLike, a: number, b: number): number[] {
  return tanhSinh().map(({ x, weight }) => {
    const distance = x * (b - a);
    return weight * (b - a) * (distribution.pdf(a + distance) + distribution.pdf(b - distance));
  });
}

function summationNodes(distribution: DistributionLike): Node[] {
  const first = distribution.quantile(1e-40);
  const length = distribution.isf(1e-40) - first + 1;
  if (!(length <= MOST_TERMS)) throw new RangeError(`${length} terms are too many to sum: list this under extremes`);
  return Array.from({ length }, (_, i) => ({ x: first + i, weight: distribution.pdf(first + i) }));
}

const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);

/** Each moment with the size against which its error is measured. A moment that diverges is NaN. */
function trueMoments(distribution: DistributionLike): Record<Moment, [value: number, size: number]> {
  const discrete = isDiscrete(distribution);
  const nodes = discrete ? summationNodes(distribution) : quadratureNodes(distribution);
  const powerMean = (centre: number, unit: number, power: number): number => {
    // The weight goes inside the power, so that a heavy tail does not overflow.
    const terms = nodes.map(({ x, weight }) => (((x - centre) / unit) * weight ** (1 / power)) ** power);
    const outermost = sum(terms.slice(-2).map(Math.abs));
    return discrete || outermost < TOLERANCE * sum(terms.map(Math.abs)) ? sum(terms) : NaN;
  };
  const median = distribution.quantile(0.5);
  const unit = distribution.isf(0.01) - distribution.quantile(0.01) || 1;
  const mean = median + unit * powerMean(median, unit, 1);
  const sd = unit * Math.sqrt(powerMean(mean, unit, 2));
  const skewness = powerMean(mean, sd, 3);
  const kurtosis = powerMean(mean, sd, 4);
  // Where a quantile rounds to a pole of the density, its share of the entropy is out of reach.
  const terms = nodes.map(({ x, weight }) => -weight * distribution.logpdf(x));
  const lost = sum(nodes.map(({ weight }, i) => (Number.isFinite(terms[i]) ? 0 : weight)));
  if (lost > 1e-6)
    throw new RangeError("Too much probability rounds to an end of the support: list this under extremes");
  const entropy = sum(terms.filter(Number.isFinite));
  return {
    mean: [mean, Math.abs(mean) + (sd || unit)],
    variance: [sd * sd, sd * sd],
    standardDeviation: [sd, sd],
    skewness: [skewness, Math.abs(skewness) + 1],
    kurtosis: [kurtosis, kurtosis],
    kurtosisExcess: [kurtosis - 3, kurtosis],
    entropy: [entropy, Math.abs(entropy) + 1 + (100 * lost) / TOLERANCE],
  };
}

const isDomainError = (value: unknown): boolean => value instanceof Error && value.name === "DomainError";

/** Where the moments and the entropy differ from quadrature or summation. One that diverges must not be finite. */
export function* momentFaults(distribution: DistributionLike): Generator<string> {
  for (const [name, [expected, size]] of Object.entries(trueMoments(distribution))) {
    const got = attempt(() => distribution[name as Moment]());
    if (Number.isNaN(expected)) {
      if (!isDomainError(got) && (got instanceof Error || Number.isFinite(got)))
        yield `${name}() = ${got}, but has no value`;
    } else if (!(got === expected || Math.abs(Number(got) - expected) <= TOLERANCE * size)) {
      yield `${name}() = ${got}, expected ${expected}`;
    }
  }
}

/** Where the density does not add up to the cdf, over the middle of the distribution. */
export function* densityFaults(distribution: DistributionLike): Generator<string> {
  const [a, b] = [distribution.quantile(0.1), distribution.quantile(0.8)];
  const expected = distribution.cdf(b) - distribution.cdf(a);
  const split = Math.max(a, Math.min(splitOf(distribution), b));
  const terms = isDiscrete(distribution)
    ? summationNodes(distribution).map(({ x, weight }) => (x > a && x <= b ? weight : 0))
    : [...densityTerms(distribution, a, split), ...densityTerms(distribution, split, b)];
  if (!(Math.abs(sum(terms) - expected) <= TOLERANCE)) {
    yield `the density adds up to ${sum(terms)} from ${a} to ${b}, but the cdf rises by ${expected}`;
  }
}

/** Where the median does not halve the probability, or the density is higher elsewhere than at the mode. */
export function* centreFaults(distribution: DistributionLike, budget: Budget): Generator<string> {
  const discrete = isDiscrete(distribution);
  const [low, high] = distribution.support();
  const median = distribution.median();
  const below = discrete ? distribution.cdf(median) - distribution.pdf(median) : distribution.cdf(median);
  if (!(below <= 0.5 + TOLERANCE && distribution.sf(median) <= 0.5 + TOLERANCE)) {
    yield `median() = ${median}, where the cdf is ${distribution.cdf(median)}`;
  }
  const mode = attempt(() => distribution.mode());
  const rivals = [0.001, 0.1, 0.3, 0.5, 0.7, 0.9, 0.999].map((p) => distribution.quantile(p));
  if (mode instanceof Error) {
    const densities = rivals.map((x) => distribution.pdf(x));
    const hasPeak = Math.max(...densities) > Math.max(densities[0], densities[6]) * (1 + TOLERANCE);
    if (hasPeak || !isDomainError(mode)) yield `mode() throws ${mode}`;
    return;
  }
  const step = discrete ? 1 : 1e-4 * (rivals[4] - rivals[2]);
  const peak = distribution.pdf(mode) * (1 + 2 * budget.max * Number.EPSILON);
  for (const x of [mode - step, mode + step, ...rivals].filter((x) => x >= low && x <= high)) {
    if (!(distribution.pdf(x) <= peak)) yield `mode() = ${mode}, but the density is higher at ${x}`;
  }
}
