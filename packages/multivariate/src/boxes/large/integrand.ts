/** The probability of a box, as the mean of a weight over the unit cube. */
import { exp, findRoot, log, type Scaled, scaled, type Wide, wide } from "@dist/special-functions/internal";
import { indicesBelow, type Matrix } from "../../linear-algebra/matrix";
import { findScalePeak, logScaleDensity, scaleGuess } from "../chi-scale";
import type { Interval } from "../interval";
import type { Peak, Unimodal } from "../peak";
import { orderSteps } from "./ordering";
import { Path } from "./path";
import { type Loss, lossesOf } from "./rare-losses";
import { TiltSolver } from "./tilt";

/** A weight on the unit cube. */
export interface CubeIntegrand {
  readonly dimension: number;
  readonly losses: readonly Loss[];
  logWeight(point: Float64Array): number;
}

/** The tilt of a t is found at this many scales, and interpolated between them. */
const KNOTS = 17;

/** eᵘ, kept positive so that an infinite end stays infinite. */
const stretchAt = (u: number): number => Math.max(exp(u), Number.MIN_VALUE);

/** The weight for standard normal variables. In the bulk of the law, it is often smoother without a tilt. */
export function normalIntegrand(sides: readonly Interval[], correlation: Matrix, isTilted: boolean): CubeIntegrand {
  const steps = orderSteps(sides, correlation, 1);
  const means = isTilted ? new TiltSolver(steps).solve(1).means : new Float64Array(steps.length);
  const path = new Path(steps);
  const losses = lossesOf(steps, 1, Infinity);
  return { dimension: steps.length, losses, logWeight: (point) => path.logWeight(point, 0, means, 1) };
}

/** The scale of an exponential tail that is heavier than f's on one side of its peak, out to where f is negligible. */
function tailScale(f: Unimodal, peak: Peak, direction: number): number {
  const distanceOf = (drop: number): number => {
    const excess = (distance: number): number =>
      Math.max(f(peak.x.plus(direction * distance)).log().high - peak.log.high + drop, -drop);
    let far = peak.width;
    for (let count = 0; count < 1000 && excess(far) > 0; count++) far *= 2;
    return findRoot(excess, 0, far, far / 100, drop);
  };
  return Math.max(distanceOf(4) / 4, distanceOf(16) / 12);
}

/**
 * The weight for standard t variables. The first coordinate p gives the logarithm of the scale, as
 * u = left log p - right log(1 - p) + a constant. That is a skewed logistic law, fitted to the density of u times the
 * tilt's bound on the normal probability there.
 */
export function studentIntegrand(sides: readonly Interval[], correlation: Matrix, df: number): CubeIntegrand {
  const stretch = stretchAt(scaleGuess(sides, df));
  const steps = orderSteps(sides, correlation, stretch);
  const solver = new TiltSolver(steps);
  const density = logScaleDensity(df);
  const bound = (u: Wide): Scaled => density(u).times(scaled(1, wide(solver.solve(stretchAt(u.high)).logBound)));
  const peak = findScalePeak(bound, sides, df);
  const left = tailScale(bound, peak, -1);
  const right = tailScale(bound, peak, 1);
  const [below, above] = [left / (left + right), right / (left + right)];
  const quantile = (p: number): number => peak.x.high + left * log(p / below) - right * log((1 - p) / above);
  const tilts = indicesBelow(KNOTS).map((i) => solver.solve(stretchAt(quantile((i + 0.5) / KNOTS))).means);

  const path = new Path(steps);
  const means = new Float64Array(steps.length);
  const logWeight = (point: Float64Array): number => {
    const p = Math.min(Math.max(point[0], Number.EPSILON), 1 - Number.EPSILON);
    const position = Math.min(Math.max(p * KNOTS - 0.5, 0), KNOTS - 1);
    const knot = Math.min(Math.floor(position), KNOTS - 2);
    const before = tilts[knot];
    const after = tilts[knot + 1];
    for (let k = 0; k < means.length; k++) means[k] = before[k] + (position - knot) * (after[k] - before[k]);
    const u = quantile(p);
    const logRatio = density(wide(u)).log().high + log(left / p + right / (1 - p));
    return logRatio + path.logWeight(point, 1, means, stretchAt(u));
  };
  return { dimension: steps.length + 1, losses: lossesOf(steps, stretch, df), logWeight };
}
