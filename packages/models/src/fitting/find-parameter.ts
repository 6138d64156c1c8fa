/** Solves cdf(x) = p or sf(x) = p for one parameter, by scanning its whole domain for a change of sign. */
import {
  ConvergenceError,
  checkNames,
  type Distribution,
  DomainError,
  familyOf,
  finite,
  type Interval,
  mustBe,
  readNumber,
  wrongType,
} from "@dist/core";
import { type Crossing, findCrossing } from "./equations/scan";
import { axisOf, domainOf, isDiscreteClass, Model, readParams } from "./model/model";
import type { AnyDistributionClass, GivenTo, ParameterName, TailTarget } from "./types";

/** The probability `p` at or below x, or above x if `upper`. */
export interface Target {
  readonly x: number;
  readonly p: number;
  readonly upper: boolean;
}

/** A target, once x is known to be finite, and whole for counts, and p to lie strictly between 0 and 1. */
export function readTarget(
  owner: string,
  Class: AnyDistributionClass,
  names: readonly [p: string, x: string],
  pair: ArrayLike<unknown>,
): Omit<Target, "upper"> {
  const [p, x] = names.map((name, i) => readNumber(owner, name, pair[i]));
  const isCount = isDiscreteClass(Class);
  const problem =
    (p > 0 && p < 1 ? undefined : mustBe(names[0], "in (0, 1)", p)) ??
    finite(names[1], x) ??
    (isCount && !Number.isInteger(x) ? mustBe(names[1], "a whole number", x) : undefined);
  if (problem) throw new DomainError(`${owner}: ${problem}`);
  return { p, x };
}

/** Values near which a parameter may matter, in data of any unit. */
function hintsFor(model: Model, x: number): number[] {
  const held = Object.values(model.fixed).filter((value) => typeof value === "number");
  return [x, 1 / x, ...held, ...held.map((value) => Math.abs(x - value))].filter(Number.isFinite);
}

/** How far, relatively, a computed tail may lie from a probability that it equals exactly. */
const TAIL_ROUNDING = 8 * Number.EPSILON;

/**
 * The whole number whose probability is closest to the target without exceeding it. A target such as 0.7 is rounded,
 * and so is the tail that equals it, so a tail within their rounding errors counts as meeting the target.
 */
function meetWithWholeNumber(model: Model, { x, p, upper }: Target, domain: Interval): Crossing {
  const excessOf = (member: Distribution): number => {
    if (p <= 0.5) {
      const excess = (upper ? member.sf(x) : member.cdf(x)) - p;
      return Math.abs(excess) <= TAIL_ROUNDING * p ? 0 : excess;
    }
    // The other tail has the digits, but the rounding of p, which is up to a quarter of an eps, is then relatively large.
    const excess = 1 - p - (upper ? member.cdf(x) : member.sf(x));
    return Math.abs(excess) <= TAIL_ROUNDING * (1 - p) + Number.EPSILON / 4 ? 0 : excess;
  };
  const found = findCrossing((value) => model.measure([value], excessOf), 0, domain, hintsFor(model, x));
  return found.at === undefined ? { range: [p + found.range[0], p + found.range[1]] } : found;
}

/** The value of a model's one free parameter that meets a target, or the range of that probability. */
export function meetTarget(model: Model, { x, p, upper }: Target): Crossing {
  const domain = domainOf(model.maker, model.axes[0].name);
  if (domain.whole) return meetWithWholeNumber(model, { x, p, upper }, domain);
  // The smaller tail has the digits, and 1 - p is exact from 1/2 up. Its sign makes it rise with the tail asked for.
  const isFlipped = p > 0.5;
  const height = (value: number): number =>
    model.measure([value], (member) => (isFlipped ? -1 : 1) * (upper === isFlipped ? member.cdf(x) : member.sf(x)));
  const found = findCrossing(height, isFlipped ? p - 1 : p, domain, hintsFor(model, x));
  return found.at === undefined && isFlipped ? { range: [1 + found.range[0], 1 + found.range[1]] } : found;
}

/** A range in words, to follow "is". */
export function describeRange([least, greatest]: readonly [number, number]): string {
  const [from, to] = [least, greatest].map((end) => +end.toPrecision(12));
  return from === to ? `always ${from}` : `between ${from} and ${to}`;
}

/**
 * The value of one parameter that, with the `others`, gives the probability `cdf` or `sf` at `x`, for a probability in
 * (0, 1). A whole-number parameter gets the value whose probability is closest without exceeding it. If there is no
 * solution, a `DomainError` says what range can be reached.
 */
export function findParameter<C extends AnyDistributionClass, Name extends ParameterName<C>>(
  Family: C,
  name: Name,
  others: Omit<GivenTo<C>, Name>,
  target: TailTarget,
): number {
  const owner = "findParameter";
  const fixed = readParams(owner, Family, "the other parameters", others);
  if (typeof name !== "string") throw wrongType(owner, "name", "the name of a parameter", name);
  readParams(owner, Family, "name", { [name]: 0 });
  const parameter = familyOf(Family)?.params[name];
  if (parameter?.vector || parameter?.domain === "setting") throw new TypeError(`${owner}: ${name} is not one number`);
  if (name in fixed) throw new TypeError(`${owner}: ${name} is to be found, so leave it out of the other parameters`);
  checkNames(owner, "the target", target, ["x", "cdf", "sf"]);
  const upper = target.sf !== undefined;
  if (upper === (target.cdf !== undefined)) throw new TypeError(`${owner}: give either cdf or sf in the target`);
  const tail = upper ? "sf" : "cdf";
  const { p, x } = readTarget(owner, Family, [tail, "x"], [target[tail], target.x]);

  const model = new Model(Family, [axisOf(Family, name)], fixed);
  const found = meetTarget(model, { x, p, upper });
  if (found.at !== undefined) return found.at;
  if (!model.hasMembers && model.refusal) throw model.refusal;
  if (!(p <= found.range[0] || p >= found.range[1])) {
    throw new ConvergenceError(`${owner}: ${model.name} cannot be evaluated where ${tail}(${x}) would be ${p}`);
  }
  if (found.range.every((end) => end === p)) {
    throw new DomainError(
      `${owner}: ${tail}(${x}) is always ${p} for this ${model.name}, so it cannot determine ${name}`,
    );
  }
  const reach = `${tail}(${x}) is ${describeRange(found.range)}`;
  throw new DomainError(
    `${owner}: no ${name} gives this ${model.name} ${tail}(${x}) = ${p}; as ${name} varies, ${reach}`,
  );
}
