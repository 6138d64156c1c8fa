/**
 * Maximises a smooth log likelihood by Newton's method with a line search. The gradient and the Hessian come from
 * finite differences along directions that the last Hessian made conjugate, each with an error estimate. A point is
 * accepted as a peak only when the Hessian is clearly negative definite and has stopped changing, and Newton's step is
 * within the tolerance. Otherwise the search ends when it stops gaining, and reports that it found none.
 */
import type { Likelihood } from "../likelihood/likelihood";
import {
  type Axis,
  combine,
  isMovable,
  largest,
  logLength,
  moveAll,
  slopeAt,
  unitVector,
  type Vector,
} from "../model/axis";
import type { Candidate } from "../model/starts";
import { exactStep, findStep, MAX_LOG_STEP, type Neighbourhood, ulp } from "./differences";
import { isCaptured } from "./poles";
import { type ConjugateDirection, quadraticAt } from "./quadratic";

/** Distances here are in standard errors of a single observation. Differences start with a step of this length. */
export const STEP = 1 / 128;

/** The distance from a peak at which one more Newton step suffices, since it leaves an error of about the square. */
const CLOSE = { rough: 1e-3, exact: 1e-7 };

/** The error allowed in a first derivative at the last iteration, as a share of the second derivative. */
const FINAL_TOLERANCE = 1e-8;

/**
 * The longest step of a last difference, in a logarithmic coordinate. Where the data say little about a parameter, only
 * a long step changes the likelihood by much more than its rounding error.
 */
const FINAL_LOG_STEP = 4;

/** The relative error from rounding at which a lengthened step aims, and the most by which it is lengthened. */
const WANTED_ROUNDING_ERROR = 2e-11;
const MAX_STRETCH = 64;

const MAX_ITERATIONS = 150;
const MAX_STALLED_ITERATIONS = 4;

/** An iteration that gains less than this for each observation has stalled, even if the gain is more than rounding. */
const STALLED_GAIN = { rough: 1e-8, exact: 0 };

/** How closely a maximum is wanted: only to compare it with others and go on from it, or as the answer. */
export type Precision = keyof typeof CLOSE;

/** Where a local search ended, whether or not that is a peak. */
export interface Outcome extends Candidate {
  /** Whether that is a maximum. */
  readonly isPeak: boolean;
  /** The axes as the search saw them. One that it held still has equal ends. */
  readonly axes: readonly Axis[];
  /** The last quadratic model of the likelihood. */
  readonly quadratic: readonly ConjugateDirection[];
  /** The distance that one ulp of a parameter spans there. */
  readonly resolution: number;
}

/** The directions of the first differences: a step along each axis, long enough for the curvature to show. */
function firstBasis({ axes, values, value, at }: Neighbourhood, movable: Vector, size: number): Vector[] {
  return movable.map((i) => {
    const side = (step: number): number => at(moveAll(axes, values, unitVector(axes.length, i), step)) - value;
    const secondDifference = (step: number): number => Math.abs(side(step) + side(-step));
    return unitVector(axes.length, i, findStep(axes[i], secondDifference, STEP * STEP * size, 2));
  });
}

/**
 * By what factor to lengthen a last difference that spans `logStep` in a logarithm. Where the log densities are in the
 * hundreds and a scale is uncertain by many orders of magnitude, their rounding would otherwise cost its ninth digit.
 */
function stretchFor(logStep: number, roundingOfOne: number): number {
  const roundingError = (roundingOfOne * logStep) / (STEP * STEP);
  return Math.max(1, Math.min(roundingError / WANTED_ROUNDING_ERROR, roundingOfOne / Number.EPSILON / 4, MAX_STRETCH));
}

/** The conjugate directions, each scaled towards the length `STEP`. */
function nextBasis(
  near: Neighbourhood,
  quadratic: readonly ConjugateDirection[],
  size: number,
  isFinal: boolean,
): Vector[] {
  return quadratic.map(({ direction, information }) => {
    const wanted = STEP * Math.sqrt(size / (Math.abs(information.value) + information.error));
    const length = logLength(near.axes, direction);
    const stretch = isFinal ? stretchFor(wanted * length, near.rounding / size) : 1;
    const factor = stretch * Math.min(wanted, 256, (isFinal ? FINAL_LOG_STEP : MAX_LOG_STEP) / length);
    return direction.map((part) => part * factor);
  });
}

/**
 * Newton's step along each direction in which the likelihood is concave, and a step uphill along the rest. Each part is
 * capped.
 */
function stepOf(axes: readonly Axis[], quadratic: readonly ConjugateDirection[]): Vector {
  const multiples = quadratic.map(({ direction, slope, information }) => {
    const newton = Math.abs(slope.value) / Math.max(Math.abs(information.value), information.error);
    const length = information.value < -information.error ? Math.max(newton, 1) : newton;
    return (slope.value < 0 ? -1 : 1) * Math.min(length, 2 / STEP, 2 / logLength(axes, direction));
  });
  const directions = quadratic.map(({ direction }) => direction);
  return combine(directions, multiples);
}

/**
 * A line search: it shortens the step until that gains, or doubles it while that gains. It stays put if nothing does.
 */
function searchLine({ axes, values, value, at }: Neighbourhood, step: Vector, mayExtend: boolean): Candidate {
  let best: Candidate = { values, value };
  const improves = (multiple: number): boolean => {
    const moved = moveAll(axes, values, step, multiple);
    const trial = { values: moved, value: at(moved) };
    if (trial.value > best.value) best = trial;
    return best === trial;
  };
  let multiple = 1;
  while (!improves(multiple) && multiple > 1e-6) multiple /= 3;
  // Only a steep slope is followed far. On a gentle one, a leap would land where the likelihood is level.
  const longest = !mayExtend ? 1 : best.value - value > Math.abs(best.value) / 8 ? 1024 : 2;
  while (multiple >= 1 && multiple < longest && improves(2 * multiple)) multiple *= 2;
  return best;
}

/** The distance that one ulp of a parameter spans: no maximum can be placed more finely. */
function resolutionOf(
  { axes, values }: Neighbourhood,
  quadratic: readonly ConjugateDirection[],
  movable: Vector,
): number {
  const spacings = movable.map((i) => ulp(values[i]) / slopeAt(axes[i], values[i]));
  // The directions are triangular, so one ulp of each parameter is expressed in them by back substitution.
  let worst = 0;
  for (let j = movable.length - 1; j >= 0; j--) {
    const { direction, information } = quadratic[j];
    const multiple = spacings[j] / Math.abs(direction[movable[j]]);
    for (let k = 0; k < j; k++) spacings[k] += multiple * Math.abs(direction[movable[k]]);
    worst = Math.max(worst, multiple * Math.sqrt(Math.abs(information.value)));
  }
  return worst;
}

/**
 * The local maximum that a start leads to. Each iteration takes the directions and lengths of its differences from the
 * one before, so neither the data's unit nor the correlation of the parameters matters.
 */
export function newtonAscent(
  likelihood: Likelihood,
  axes: readonly Axis[],
  start: Vector,
  precision: Precision,
): Outcome {
  const at = (values: Vector): number => likelihood.at(values);
  const supportAt = (values: Vector): string => `${likelihood.model.member(values)?.support()}`;
  const movable = axes.flatMap((axis, i) => (isMovable(axis) ? [i] : []));
  let point: Candidate = { values: start, value: at(start) };
  let quadratic: ConjugateDirection[] = [];
  let resolution = 0;
  const outcome = (isPeak: boolean): Outcome => ({ ...point, isPeak, axes, quadratic, resolution });
  if (movable.length === 0 || point.value === -Infinity) return outcome(point.value > -Infinity);

  let tolerance = 1e-3;
  let wasNear = false;
  let lastCurvatures: Vector = [];
  let lastDistance = Infinity;
  for (let iteration = 0, stalled = 0; iteration < MAX_ITERATIONS && stalled < MAX_STALLED_ITERATIONS; iteration++) {
    const { values, value } = point;
    if (iteration > 1 && isCaptured(likelihood, values) && supportAt(values) !== supportAt(start)) break;
    const [size, noise] = [likelihood.sizeAt(value), likelihood.noiseAt(values)];
    const near = { axes, values, value, at, rounding: noise / 64 };
    const basis = (iteration === 0 ? firstBasis(near, movable, size) : nextBasis(near, quadratic, size, wasNear)).map(
      (direction, j) => direction.map((part, i) => exactStep(axes[i], values[i], part, i === movable[j])),
    );
    quadratic = quadraticAt(near, basis, tolerance);
    const step = stepOf(axes, quadratic);
    if (!step.every(Number.isFinite)) break;

    const inStandardErrors = (part: "value" | "error"): number =>
      largest(
        quadratic.map(({ slope, information }) => slope[part] / size / Math.sqrt(Math.abs(information.value) / size)),
      );
    const distance = inStandardErrors("value");
    resolution = resolutionOf(near, quadratic, movable) / Math.sqrt(size);
    const roundingError = 4 * (inStandardErrors("error") + resolution);
    const isConcave = quadratic.every(({ information }) => information.value > 30 * information.error);
    // Newton's method also closes in on a point of inflection, where the curvature fades from step to step.
    const curvatures = quadratic.map(
      ({ direction, information }, j) => Math.sqrt(information.value) / direction[movable[j]],
    );
    const isSteady = curvatures.every((curvature, j) => Math.abs(curvature / lastCurvatures[j] - 1) < 0.05);
    lastCurvatures = curvatures;
    const isNear = isConcave && distance < Math.min(CLOSE.rough + roundingError, 0.05) && logLength(axes, step) < 0.03;
    if (isNear) {
      // Rounding may hide what so short a step gains, so it is taken unless it clearly loses.
      const moved = moveAll(axes, values, step, 1);
      const trial = { values: moved, value: at(moved) };
      if (trial.value > value - noise - size * roundingError * roundingError) point = trial;
    }
    const tookNewtonStep = point.values !== values;
    const isClose = Math.max(distance, logLength(axes, step) * STEP) < CLOSE.exact + roundingError;
    // Beside a point of inflection the distance shrinks slowly, so what a step leaves is judged by the step before.
    const shrinkage = distance / lastDistance;
    const isConvergingFast = distance <= roundingError || distance * shrinkage * shrinkage < roundingError / 64;
    const isFinal = isClose && isConvergingFast && tolerance === FINAL_TOLERANCE;
    if (isNear && isSteady && (precision === "rough" ? tookNewtonStep : isFinal)) return outcome(true);
    if (!tookNewtonStep) point = searchLine(near, step, distance > 0.1 || logLength(axes, step) > 0.3 || !isConcave);

    // Slopes still show progress towards a very flat peak after rounding has hidden the gains.
    const isClosingIn = isNear && distance > roundingError && distance < 0.9 * lastDistance;
    const leastGain = Math.max(100 * noise, STALLED_GAIN[precision] * size);
    stalled = point.value - value > leastGain || isClosingIn ? 0 : stalled + 1;
    lastDistance = distance;
    wasNear = isNear && precision === "exact";
    tolerance = isNear || stalled > 0 ? FINAL_TOLERANCE : Math.min(Math.max(distance * distance, 1e-5), 1);
  }
  return outcome(false);
}
