/**
 * Solves cdf(x) = p at several points by a damped Newton's method on the log-odds of the cdf. The Jacobian comes from
 * central differences, and is orthogonalised by the Gram–Schmidt process, so nearly dependent parameters do no harm.
 */
import type { Distribution } from "@dist/core";
import { euclideanLength } from "@dist/special-functions/internal";
import { log, log1p } from "@dist/special-functions/kernels";
import { meetTarget, type Target } from "../find-parameter";
import { combine, dot, largest, logLength, moveAll, replaced, unitVector, type Vector } from "../model/axis";
import type { Model, Params } from "../model/model";
import { extentOf, rankStarts } from "../model/starts";
import { exactStep, findStep, ulp } from "../search/differences";

const STARTS_TRIED = 6;
const MAX_ITERATIONS = 100;

/**
 * How far a difference moves the log-odds. Its error slows the iteration a little, and does not affect where that ends.
 */
const DIFFERENCE = 1e-5;

/** The residual in a log-odds that still counts as a match, beyond what the parameters' own rounding causes. */
const TOLERANCE = 1e-11;

/** The log-odds of the cdf at a target's point, less those that are wanted. They keep their digits in both tails. */
function residualOf(member: Distribution, { x, p }: Target): number {
  return member.logcdf(x) - member.logsf(x) - (log(p) - log1p(-p));
}

/** The residuals of all the targets. Far ones grow only as logarithms, so that a light tail does not dwarf the rest. */
function residualsAt(model: Model, targets: readonly Target[], values: Vector): Vector {
  let residuals = targets.map(() => NaN);
  model.measure(values, (member) => {
    residuals = targets.map((target) => residualOf(member, target));
    return 0;
  });
  return residuals.map((residual) => Math.sign(residual) * log1p(Math.abs(residual)));
}

/** The Euclidean norm of the residuals, or Infinity unless they are all finite. */
function sizeOf(residuals: Vector): number {
  return residuals.every(Number.isFinite) ? euclideanLength(residuals) : Infinity;
}

/** Whether the member with these values meets every target, as nearly as doubles for its parameters allow. */
function isMatch(model: Model, targets: readonly Target[], values: Vector): boolean {
  const residuals = residualsAt(model, targets, values);
  const spacings = values.map((value, i) => {
    const shifted = residualsAt(model, targets, replaced(values, i, value + 2 * ulp(value)));
    return largest(combine([shifted, residuals], [1, -1])) || 0;
  });
  return sizeOf(residuals) <= Math.min(TOLERANCE + spacings.reduce((sum, spacing) => sum + spacing, 0), 1e-3);
}

/**
 * Newton's method on the residuals. Each iteration takes its differences along the orthogonalised directions of the
 * last.
 */
function descend(model: Model, targets: readonly Target[], start: Vector): Vector {
  const { axes } = model;
  let values = start;
  const residualsOn = (direction: Vector, multiple: number): Vector =>
    residualsAt(model, targets, moveAll(axes, values, direction, multiple));
  const effectOf = (direction: Vector): Vector =>
    combine([residualsOn(direction, 1), residualsOn(direction, -1)], [0.5, -0.5]);
  let basis = axes.map((axis, i) => {
    const change = (step: number): number => sizeOf(effectOf(unitVector(axes.length, i, step)));
    return unitVector(axes.length, i, findStep(axis, change, DIFFERENCE, 1));
  });

  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const residuals = residualsAt(model, targets, values);
    const directions: Vector[] = [];
    const effects: Vector[] = [];
    for (const [j, rough] of basis.entries()) {
      const direction = rough.map((part, i) => exactStep(axes[i], values[i], part, i === j));
      const effect = effectOf(direction);
      const shares = [...effects.map((earlier) => -dot(effect, earlier) / dot(earlier, earlier)), 1];
      directions.push(combine([...directions, direction], shares));
      effects.push(combine([...effects, effect], shares));
    }
    const multiples = effects.map((effect) => -dot(residuals, effect) / dot(effect, effect));
    // If the full step fails, one that leaves out the weakest directions may still get closer.
    const steps = multiples.map((_, dropped) =>
      combine(
        directions,
        multiples.map((m, j) => (j < axes.length - dropped ? m : 0)),
      ),
    );
    const trials = steps.flatMap((step) => {
      const longest = Math.min(1, 4 / logLength(axes, step));
      return [1, 0.3, 0.1, 0.02, 3e-3, 1e-4].map((share) => moveAll(axes, values, step, share * longest));
    });
    const next = trials.find((trial) => sizeOf(residualsAt(model, targets, trial)) < sizeOf(residuals));
    if (next === undefined) break;
    values = next;
    basis = directions.map((direction, j) => {
      const factor = Math.min(DIFFERENCE / euclideanLength(effects[j]), 100, 0.01 / logLength(axes, direction));
      return direction.map((part) => part * factor);
    });
  }
  return values;
}

/** Values that meet the targets, if this start leads to any. */
export function matchFrom(model: Model, targets: readonly Target[], start: Vector): Vector | undefined {
  const values = descend(model, targets, start);
  return isMatch(model, targets, values) ? values : undefined;
}

/** Values of a model's free parameters that meet as many rising targets for the cdf, if a few starts lead to any. */
export function matchTargets(
  model: Model,
  targets: readonly Target[],
  given: Params,
  starts = STARTS_TRIED,
): Vector | undefined {
  if (targets.length === 1) {
    const { at } = meetTarget(model, targets[0]);
    return at !== undefined && isMatch(model, targets, [at]) ? [at] : undefined;
  }
  const points = Float64Array.from(targets, ({ x }) => x);
  const extent = extentOf({ values: points, weights: points.map(() => 1) });
  const ranked = rankStarts(model, extent, (values) => -sizeOf(residualsAt(model, targets, values)), given);
  for (const start of ranked.filter(({ value }) => value > -Infinity).slice(0, starts)) {
    const values = matchFrom(model, targets, start.values);
    if (values) return values;
  }
  return undefined;
}
