/**
 * The covariance of the estimates, which is the inverse of the information, and a warning where rounding errors in the
 * derivatives may have cost the estimates some of their digits.
 */
import { warn } from "@dist/core";
import { euclideanLength } from "@dist/special-functions/internal";
import { type Likelihood, logTerms } from "../likelihood/likelihood";
import { joined } from "../likelihood/observations";
import { dot, isLogarithmic, isMovable, moveAll, slopeAt, unitVector, type Vector } from "../model/axis";
import type { Model } from "../model/model";
import { isLocation, type Role } from "../model/roles";
import { exactStep } from "./differences";
import { type Outcome, STEP } from "./newton";
import { conjugate } from "./quadratic";

/**
 * A square root of the covariance matrix, with a row for each parameter: how far its estimate moves with each of some
 * independent standard normals. The length of a row is a standard error, and the product of two rows is a covariance.
 * Unlike variances, these do not overflow when the data's unit is extreme.
 */
export type Loadings = readonly Vector[];

/** The estimates of the free parameters, with their loadings and the log likelihood there. */
export interface Solution {
  readonly values: Vector;
  readonly loadings: Loadings;
  readonly logLikelihood: number;
}

/** The loadings from the observed information. A parameter that was held at a breakpoint has none. */
export function observedLoadings({ axes, values, quadratic }: Outcome): Loadings {
  return axes.map((axis, i) => {
    if (!isMovable(axis)) return [NaN];
    const slope = slopeAt(axis, values[i]);
    return quadratic.map(({ direction, information }) => slope * (direction[i] / Math.sqrt(information.value)));
  });
}

/**
 * The loadings where the maximum sits on a kink of the density, and so has no second derivative. The information is
 * then the sum of the products of each observation's scores, which estimates the same matrix.
 */
export function scoreLoadings(likelihood: Likelihood, outcome: Outcome, roles: readonly Role[]): Loadings {
  const { model, observations, kinds } = likelihood;
  const { values } = outcome;
  const axes = outcome.axes.map((axis, i) => (roles[i] === "kink" ? { ...model.axes[i], unit: axis.unit } : axis));
  const moving = axes.flatMap((axis, i) => (isMovable(axis) ? [i] : []));
  const termsAt = (at: Vector): Float64Array | undefined => {
    const member = model.member(at);
    return member && joined(kinds.map((kind) => logTerms(member, kind, observations[kind])));
  };
  const weights = joined(kinds.map((kind) => observations[kind].weights));
  const steps = moving.map((i) => {
    const own = outcome.quadratic.find(({ direction }) => direction[i] !== 0)?.direction[i];
    const step = own === undefined ? (STEP * axes[i].unit) / slopeAt(axes[i], values[i]) : Math.abs(own);
    return exactStep(axes[i], values[i], step / 16384, true);
  });
  const scores = moving.map((i, j) => {
    const direction = unitVector(axes.length, i, steps[j]);
    const [ahead, behind] = [1, -1].map((side) => termsAt(moveAll(axes, values, direction, side)));
    return weights.map((weight, n) => (Math.sqrt(weight) * ((ahead?.[n] ?? NaN) - (behind?.[n] ?? NaN))) / 2);
  });
  const information = scores.map((first) => scores.map((second) => dot(first, second)));
  const conjugates = conjugate(information, 0);
  const isDetermined = conjugates.every(({ form }, j) => form > 1e-8 * information[j][j]);
  return axes.map((axis, i) => {
    const j = moving.indexOf(i);
    if (j < 0 || !isDetermined) return [NaN];
    return conjugates.map(({ mix, form }) => slopeAt(axis, values[i]) * steps[j] * (mix[j] / Math.sqrt(form)));
  });
}

/** Warns if the derivatives' own error bounds, which are cautious by a factor of ten or more, allow lost digits. */
export function warnIfInaccurate(model: Model, outcome: Outcome): void {
  const { axes, values, quadratic, resolution } = outcome;
  const shifts = axes.map((axis, i) => {
    if (!isMovable(axis)) return 0;
    const parts = quadratic.map(
      ({ direction, slope, information }) => direction[i] * (slope.error / information.value),
    );
    // A location or an end may lie at 0 by chance, so it is also measured against its standard error for one observation.
    const ofOne = (slopeAt(axis, values[i]) * euclideanLength(quadratic.map(({ direction }) => direction[i]))) / STEP;
    const unit = isLogarithmic(model.axes[i]) ? 0 : ofOne;
    // That may be next to nothing for a shape, such as a skew normal's near 0, whose own unit is 1.
    const size = Math.max(Math.abs(values[i]), unit > 1 && !isLocation(model, i) ? 1 : unit);
    return (slopeAt(axis, values[i]) * euclideanLength(parts)) / size;
  });
  const inEstimates = Math.max((resolution * resolution) / 30, ...shifts);
  const inErrors = Math.max(
    resolution / 30,
    ...quadratic.map(({ information }) => information.error / information.value / 2),
  );
  if (inEstimates <= 1e-8 && inErrors <= 1e-5) return;
  const [estimates, standardErrors] = [inEstimates, inErrors].map((error) => error.toExponential(0));
  warn(
    `fit: rounding blurs this maximum, so the estimates may be off by ${estimates} and their standard errors by ${standardErrors}, relatively`,
  );
}
