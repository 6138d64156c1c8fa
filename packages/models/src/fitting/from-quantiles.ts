/**
 * Solves cdf(x) = p at several points for as many parameters. Newton's method from a few guesses usually does it.
 * Otherwise one parameter scans its domain while the rest meet all the targets but one, which also shows what can be
 * reached.
 */
import { ConvergenceError, type Distribution, DomainError, mustBe, wrongType } from "@dist/core";
import { matchFrom, matchTargets } from "./equations/match";
import { findCrossing } from "./equations/scan";
import { describeRange, meetTarget, readTarget, type Target } from "./find-parameter";
import type { Vector } from "./model/axis";
import { domainOf, isDiscreteClass, type Model, modelOf, type Params, readParams } from "./model/model";
import type { AnyDistributionClass, GivenTo, StartingValues } from "./types";

const OWNER = "fromQuantiles";

/** The targets in rising order, once it is clear that x rises with p. */
function readQuantiles(Class: AnyDistributionClass, quantiles: unknown): Target[] {
  if (!Array.isArray(quantiles)) throw wrongType(OWNER, "quantiles", "an array of pairs [p, x]", quantiles);
  const targets = Array.from(quantiles, (pair, i) => {
    if (pair?.length !== 2) throw wrongType(OWNER, `quantiles[${i}]`, "a pair [p, x]", pair);
    const names = [`the p of quantiles[${i}]`, `the x of quantiles[${i}]`] as const;
    return { ...readTarget(OWNER, Class, names, pair), upper: false };
  }).sort((a, b) => a.p - b.p);
  for (let i = 1; i < targets.length; i++) {
    const [before, { p, x }] = [targets[i - 1], targets[i]];
    if (p > before.p && x > before.x) continue;
    throw new DomainError(
      `${OWNER}: x must rise with p, but [${before.p}, ${before.x}] and [${p}, ${x}] are both given`,
    );
  }
  return targets;
}

function unreachable(model: Model, reason: string): DomainError {
  return new DomainError(`${OWNER}: no ${model.name} has these quantiles: ${reason}`);
}

function listOf(targets: readonly Target[]): string {
  return targets.map(({ x, p }) => `cdf(${x}) = ${p}`).join(" and ");
}

/** Values with one parameter held, and the rest meeting one target fewer; those are NaN if they cannot. */
function matchHolding(model: Model, index: number, value: number, targets: readonly Target[]): Vector {
  const rest = matchTargets(model.holding(index, value), targets, {}, 1) ?? targets.map(() => NaN);
  return [...rest.slice(0, index), value, ...rest.slice(index)];
}

/**
 * Tries each parameter on the outermost points. If all of them lie on one side of a kink, such as a triangle's mode,
 * the solutions may form a sliver that no search finds, but it ends where the kink meets one of those points.
 */
function matchAtEnds(model: Model, targets: readonly Target[]): Vector | undefined {
  const others = targets.filter((_, j) => j !== 1);
  for (const i of model.axes.keys()) {
    for (const { x } of [targets[0], targets[targets.length - 1]]) {
      const values = matchFrom(model, targets, matchHolding(model, i, x, others));
      if (values) return values;
    }
  }
  return undefined;
}

/**
 * The slow way, which also learns what can be reached. One parameter runs over its whole domain while the others meet
 * all the targets but the `last`. Every parameter gets a turn, since the others may not be able to follow it far.
 * It gives nothing if not even those targets can be met.
 */
function sweep(model: Model, targets: readonly Target[], last: Target): Vector | undefined {
  const others = targets.filter((target) => target !== last);
  // The quantiles of counts move in jumps, so their cdf is followed instead.
  const [label, wanted, ask] = isDiscreteClass(model.maker)
    ? [`cdf(${last.x})`, last.p, (member: Distribution) => member.cdf(last.x)]
    : [`quantile(${last.p})`, last.x, (member: Distribution) => member.quantile(last.p)];
  const reached: number[] = [];
  for (const [i, { name }] of model.axes.entries()) {
    const valuesAt = (value: number): Vector => matchHolding(model, i, value, others);
    const height = (value: number): number => model.measure(valuesAt(value), ask);
    const found = findCrossing(height, wanted, domainOf(model.maker, name), [last.x]);
    const values = found.at === undefined ? undefined : matchFrom(model, targets, valuesAt(found.at));
    if (values) return values;
    reached.push(...(found.at === undefined ? found.range.filter((end) => !Number.isNaN(end)) : [wanted]));
  }
  if (reached.length === 0) return undefined;
  const range = [Math.min(...reached), Math.max(...reached)] as const;
  if (range[0] <= wanted && wanted <= range[1]) {
    throw new ConvergenceError(`${OWNER}: no ${model.name} was found that has these quantiles to full accuracy`);
  }
  throw unreachable(model, `with ${listOf(others)}, ${label} is ${describeRange(range)}, never ${wanted}`);
}

function solveMany(model: Model, targets: readonly Target[], start: Params): Vector {
  const values = matchTargets(model, targets, start) ?? matchAtEnds(model, targets);
  if (values) return values;
  if (!model.hasMembers && model.refusal) throw model.refusal;
  const swept = sweep(model, targets, targets[targets.length - 1]) ?? sweep(model, targets, targets[0]);
  if (swept) return swept;
  throw unreachable(model, `none has even ${listOf(targets.slice(0, -1))}, or ${listOf(targets.slice(1))}`);
}

function solveOne(model: Model, target: Target): Vector {
  const found = meetTarget(model, target);
  if (found.at !== undefined) return [found.at];
  if (!model.hasMembers && model.refusal) throw model.refusal;
  throw unreachable(model, `cdf(${target.x}) is ${describeRange(found.range)}, never ${target.p}`);
}

/**
 * The member of a family whose cdf is p at x for each pair [p, x], with p in (0, 1). It takes one pair for each real
 * parameter that is not `fixed`. If there is no such member, a `DomainError` says what range can be reached.
 * A class without a descriptor needs `start`, to name its free parameters.
 */
export function fromQuantiles<C extends AnyDistributionClass>(
  Family: C,
  quantiles: readonly (readonly [p: number, x: number] | readonly number[])[],
  fixed?: Partial<GivenTo<C>>,
  start?: StartingValues<C>,
): InstanceType<C> {
  const held = readParams(OWNER, Family, "fixed", fixed);
  const first = readParams(OWNER, Family, "start", start);
  const model = modelOf(OWNER, Family, held, first);
  const targets = readQuantiles(Family, quantiles);
  if (targets.length !== model.axes.length) {
    const names = model.axes.map(({ name }) => name).join(", ");
    const wanted = `${model.axes.length}, one for each free parameter (${names})`;
    throw new DomainError(`${OWNER}: ${mustBe("the number of quantiles", wanted, targets.length)}`);
  }
  const values = targets.length > 1 ? solveMany(model, targets, first) : targets.flatMap((one) => solveOne(model, one));
  return model.build(values) as InstanceType<C>;
}
