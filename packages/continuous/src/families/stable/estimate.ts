/**
 * The maximum-likelihood estimates of all four parameters of a stable law. There is no formula for them, but a search
 * that knows the family needs a hundredth of the densities that the general one does.
 *
 * It runs in Nolan's form S0, whose location is the S1 location plus β scale tan(πα/2), because that form is smooth
 * across α = 1. Its coordinates are a and b, where α = 2 - a² and β = sin b, then that location and the logarithm of the
 * scale, both for standardized data. A maximum at α = 2 or at β = ±1 is thus a level point like any other.
 */
import { ContinuousDistribution } from "@dist/core";
import {
  type Estimates,
  type Estimator,
  estimateNormal,
  exp,
  log,
  rotate,
  rotation,
  type Sample,
  sampleMedian,
  sumOf,
} from "@dist/special-functions/internal";
import { skewFactor } from "./angles";
import { climb, type Summit } from "./climb";
import { StableLaw } from "./law";

type Point = readonly number[];

/** Values, each with its share of the whole weight. */
interface Shares {
  readonly values: readonly number[];
  readonly shares: readonly number[];
}

/** With fewer values, or a sharper peak, the likelihood may have several maxima, so the general search must decide. */
const FEWEST_VALUES = 20;
const LEAST_ALPHA = 0.4;

/** An α or β that is this near an end of its domain is at that end. */
const AT_END = 1e-10;

/** A climb that brings α this near 2 goes on from the best normal law, since β hardly guides it any more. */
const NEAR_NORMAL = 0.004;

/** A run of neighbours that stands as one value is at most this share of those between it and the nearer extreme. */
const RUN_SHARE = 1 / 12;

function sine(angle: number): number {
  rotate(angle);
  return rotation.sin;
}

function paramsAt([a, b, centre, logScale]: Point): Record<"alpha" | "beta" | "location" | "scale", number> {
  const [alpha, beta, scale] = [2 - a * a, sine(b), exp(logScale)];
  return { alpha, beta, location: centre - beta * scale * skewFactor(alpha), scale };
}

const isNearNormal = ([a]: Point, margin: number): boolean => a * a < margin;
const isTooSharp = ([a]: Point): boolean => 2 - a * a < LEAST_ALPHA;

function meanLogDensity({ values, shares }: Shares, point: Point): number {
  const { alpha, beta, location, scale } = paramsAt(point);
  if (!(alpha >= 0.1 && Number.isFinite(location) && scale > 0)) return -Infinity;
  // A distribution, unlike a bare law, serves a long array from fitted polynomials.
  const member = new ContinuousDistribution("Stable", {}, new StableLaw(alpha, beta, location, scale));
  return sumOf(member.logpdf(values).map((logDensity, i) => shares[i] * logDensity));
}

/** A few hundred points that stand in for rising data, with every value of the far tails among them. */
function thinned({ values, shares }: Shares): Shares {
  const [middles, totals]: number[][] = [[], []];
  for (let from = 0, length = 1; from < values.length; from += length) {
    length = 1 + 2 * Math.floor((RUN_SHARE / 2) * Math.min(from, values.length - from));
    middles.push(values[from + (length >> 1)]);
    totals.push(sumOf(shares.slice(from, from + length)));
  }
  return { values: middles, shares: totals };
}

/**
 * Climbs until α is within `margin` of 2. The start is first moved off the ends of α and β, which are level whatever
 * the data.
 */
function climbFrom(data: Shares, [a, b, ...rest]: Point, margin: number): Summit {
  const start = [Math.max(Math.abs(a), 0.03), Math.abs(sine(b)) > 0.995 ? b + 0.2 : b, ...rest];
  return climb(
    (point) => meanLogDensity(data, point),
    start,
    (point) => isNearNormal(point, margin) || isTooSharp(point),
  );
}

/** The most likely of some points. The first wins a tie. */
function bestOf(data: Shares, points: readonly Point[]): Point {
  const heights = points.map((point) => meanLogDensity(data, point));
  return points[heights.indexOf(Math.max(...heights))] ?? points[0];
}

/** The highest maximum found, where `normal` is the best point with α = 2. */
function search(data: Shares, normal: Point): Summit {
  // At α = 2 the slope in α is linear in β, so β = ±1 show whether any β leads higher.
  const sides = [1, -1].map((beta) => [1e-4, (beta * Math.PI) / 2, ...normal.slice(2)]);
  const beside = bestOf(data, [normal, ...sides]);
  const rough = thinned(data);
  const guesses = [0.5, 0.8, 1.05, 1.2].flatMap((a) => [-0.6, 0.01, 0.6].map((b) => [a, b, -b / 4, 0]));
  let summit = climbFrom(rough, bestOf(rough, guesses), NEAR_NORMAL);
  if (rough.values.length < data.values.length) summit = climbFrom(data, summit.point, NEAR_NORMAL);
  if (!isNearNormal(summit.point, NEAR_NORMAL)) {
    return beside === normal && bestOf(data, [summit.point, normal]) === normal ? { point: normal } : summit;
  }
  return beside === normal ? { point: normal } : climbFrom(data, beside, AT_END);
}

/** At α = 2 the law is normal. β then has no effect, and is given as 0. */
function normalEstimates(sample: Sample): Estimates {
  const { mean, sd } = estimateNormal(sample);
  const error = sd / Math.sqrt(sample.count);
  return {
    alpha: { value: 2, loadings: [NaN, NaN] },
    beta: { value: 0, loadings: [NaN, NaN] },
    location: { value: mean, loadings: [error, 0] },
    scale: { value: sd / Math.SQRT2, loadings: [0, error / 2] },
  };
}

/** The estimates at a peak, in the form S1 and the data's unit. Their loadings follow by the chain rule. */
function estimatesAt(point: Point, axes: readonly Point[], count: number, origin: number, unit: number): Estimates {
  const [a, b] = point;
  const { alpha, beta, location, scale } = paramsAt(point);
  const tangent = skewFactor(alpha);
  const moves = axes.map((axis) => {
    const [da, db, dCentre, dLogScale] = axis.map((part) => part / Math.sqrt(count));
    const [dAlpha, dBeta] = [-2 * a * da, sine(b + Math.PI / 2) * db];
    const dTangent = (Math.PI / 2) * (1 + tangent * tangent) * dAlpha;
    const dLocation = dCentre - scale * (tangent * (dBeta + beta * dLogScale) + beta * dTangent);
    return [dAlpha, dBeta, unit * dLocation, unit * scale * dLogScale];
  });
  const estimate = (value: number, index: number) => ({ value, loadings: moves.map((move) => move[index]) });
  return {
    alpha: estimate(alpha, 0),
    beta: 1 - Math.abs(beta) < AT_END ? { value: Math.sign(beta), loadings: axes.map(() => NaN) } : estimate(beta, 1),
    location: estimate(origin + unit * location, 2),
    scale: estimate(unit * scale, 3),
  };
}

/** What `fit` knows of the stable distributions. */
export const estimator: Estimator = {
  closedForm(sample) {
    const { count } = sample;
    if (sample.values.length < FEWEST_VALUES) return undefined;
    const origin = sampleMedian(sample);
    // Half the distance between the quartiles is near the scale. They are the medians of half and 3/2 of the weight.
    const unit =
      sampleMedian({ ...sample, count: 1.5 * count }) / 2 - sampleMedian({ ...sample, count: count / 2 }) / 2;
    const values = Array.from(sample.values, (x) => (x - origin) / unit);
    if (!values.every(Number.isFinite)) return undefined;
    const shares = values.map((_, i) => (sample.weights?.[i] ?? 1) / count);
    const atTwo = normalEstimates(sample);
    const normal = [0, 0, (atTwo.location.value - origin) / unit, log(atTwo.scale.value / unit)];
    const { point, axes } = search({ values, shares }, normal);
    if (point === normal) return atTwo;
    return axes && !isTooSharp(point) ? estimatesAt(point, axes, count, origin, unit) : undefined;
  },
};
