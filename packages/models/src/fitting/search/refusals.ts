/**
 * The errors of `fit`. Each works out from the observations, or from where the search went, why there is no estimate.
 */
import { ConvergenceError, DomainError } from "@dist/core";
import type { LimitingLaw } from "@dist/special-functions/internal";
import { MIN_NORMAL } from "@dist/special-functions/kernels";
import { type Likelihood, logTerms } from "../likelihood/likelihood";
import { KINDS, type Observations, requiredRangeOf } from "../likelihood/observations";
import { type Axis, isLogarithmic, isMovable, type Vector } from "../model/axis";
import type { Model } from "../model/model";
import { isLocation } from "../model/roles";
import type { Candidate } from "../model/starts";
import type { Ascent } from "./ascent";
import type { Attempt } from "./global";
import type { Limit } from "./limits";
import { observationAtMovingEnd } from "./poles";
import { isOnRidge } from "./profile";

/** A parameter that has moved by this factor, and is still moving, is on its way to an end. */
const RUNAWAY = 30;

/** The error that there is no maximum-likelihood estimate. */
export function noEstimate(model: Model, reason: string): DomainError {
  return new DomainError(`fit: ${model.name} has no maximum-likelihood estimate for these data: ${reason}`);
}

/** The error that names an observation which is impossible even under the `candidates` that allow the most. */
export function impossibleObservation(
  likelihood: Likelihood,
  candidates: readonly Candidate[],
  given: Observations,
): Error {
  const { model, observations, kinds } = likelihood;
  let [fewest, chosen] = [Infinity, candidates[0].values];
  for (const { values } of candidates) {
    const count = model.measure(values, (member) => {
      const terms = kinds.flatMap((kind) => Array.from(logTerms(member, kind, observations[kind])));
      return terms.filter((term) => !Number.isFinite(term)).length;
    });
    if (count < fewest) [fewest, chosen] = [count, values];
  }
  // If no candidate is a member, the fault lies with the fixed parameters, and the constructor says what it is.
  const member = model.member(chosen) ?? model.build(chosen);
  const [low, high] = member.support();
  const isSupportFixed = candidates.every(
    ({ values }) => `${(model.member(values) ?? member).support()}` === `${[low, high]}`,
  );
  const support = isSupportFixed ? `, whose support is [${low}, ${high}]` : "";
  for (const kind of KINDS) {
    const { values, ends, weights } = given[kind];
    const index = logTerms(member, kind, given[kind]).findIndex((term, i) => weights[i] > 0 && !Number.isFinite(term));
    if (index < 0) continue;
    const x = values[index];
    const isAtEnd = (kind === "data" || x === ends?.[index]) && (x === low || x === high);
    const cause = isAtEnd
      ? `an end of the support of ${model.name}, where the density is 0 or infinite`
      : `which is impossible under ${model.name}${support}`;
    return new DomainError(`fit: ${kind}[${index}] is ${ends ? `[${x}, ${ends[index]}]` : x}, ${cause}`);
  }
  return new DomainError(`fit: the log likelihood of ${model.name} is beyond the doubles at every start`);
}

/** The end of its domain that a parameter is heading for, if it has gone most of the way. */
function endApproached(axis: Axis, from: number, to: number): number | undefined {
  const { low, high } = axis;
  if (to - low < (from - low) / RUNAWAY) return low;
  if (high - to < (high - from) / RUNAWAY) return high;
  const origin = low > -Infinity ? low : high < Infinity ? high : 0;
  const before = Math.max(Math.abs(from - origin), isLogarithmic(axis) || from !== 0 ? 0 : 1);
  if (!(Math.abs(to - origin) > RUNAWAY * before)) return undefined;
  return to > from ? high : low;
}

/** The ends that the parameters of a search were heading for, by name. */
function endsApproached(model: Model, { origin, values, axes }: Attempt, spread: number): Record<string, number> {
  const ends: Record<string, number> = {};
  for (const [i, axis] of model.axes.entries()) {
    // A location that starts near 0 grows by a huge factor on any move, so it is measured against the data instead.
    const isNearby = Math.abs(values[i] - origin[i]) < RUNAWAY * spread && isLocation(model, i);
    const end = isMovable(axes[i]) && !isNearby ? endApproached(axis, origin[i], values[i]) : undefined;
    if (end !== undefined) ends[axis.name] = end;
  }
  return ends;
}

function describeRise(ends: Readonly<Record<string, number>>, law: string | undefined): string {
  const moves = Object.entries(ends).map(([name, end]) =>
    Number.isFinite(end) ? `${name} approaches ${end}` : `${name} ${end > 0 ? "grows" : "falls"} without bound`,
  );
  return `the likelihood keeps rising as ${moves.join(" and ")}${law ? `, towards ${law}` : ""}`;
}

/**
 * The name of a point mass, if nearly all the probability of the member with these values has gathered at one point.
 */
function pointMassAt(model: Model, values: Vector, spread: number): string | undefined {
  const width = model.measure(values, (member) => member.quantile(0.95) - member.quantile(0.05));
  return width < spread / RUNAWAY ? "a point mass" : undefined;
}

function describePeak(model: Model, peak: Candidate | undefined): string {
  if (!peak) return "";
  const place = model.axes.map(({ name }, i) => `${name} ${+peak.values[i].toPrecision(7)}`).join(", ");
  return `; a local peak, at ${place}, reaches only ${+peak.value.toPrecision(7)}`;
}

/** What the observations have in common that leaves a likelihood without a maximum, if it is something simple. */
export function patternOf(observations: Observations): string | undefined {
  const [least, greatest] = requiredRangeOf(observations);
  if (least === Infinity) return "every observation is right-censored";
  if (greatest === -Infinity) return "every observation is left-censored";
  if (least < greatest) return undefined;
  const isExact = KINDS.every((kind) => kind === "data" || observations[kind].values.length === 0);
  return isExact
    ? `the data are constant (every value is ${least})`
    : `every observation allows the one value ${least}`;
}

/** The error for a likelihood whose limit at an edge is higher than any `peak`. */
export function beatenByLimit({ model }: Likelihood, { law, value }: Limit, peak: Candidate | undefined): Error {
  const limit = `${law.name} with a log likelihood of ${+value.toPrecision(7)}`;
  return noEstimate(model, describeRise(law.at, limit) + describePeak(model, peak));
}

/** The error for a search that found no maximum, though it rose above any `peak`. The family tends to the `laws`. */
export function noMaximum(
  ascent: Ascent,
  attempt: Attempt,
  laws: readonly LimitingLaw[],
  peak: Candidate | undefined,
): Error {
  const { full: likelihood, spread } = ascent;
  const { model, observations } = likelihood;
  const { origin, values, quadratic } = attempt;
  const pattern = patternOf(observations);
  const refuse = (reason: string): Error =>
    noEstimate(model, (pattern ? `${pattern}, and ${reason}` : reason) + describePeak(model, peak));
  const ends = endsApproached(model, attempt, spread);
  const isSubnormal = (value: number): boolean => value !== 0 && Math.abs(value) < MIN_NORMAL;
  // A scale that has collapsed from an ordinary size is no fault of the unit.
  if (values.some(isSubnormal) && !pattern && !(spread > 1e-200 && spread < 1e200 && Object.values(ends).includes(0))) {
    return new DomainError(`fit: the best ${model.name} lies beyond the normal doubles; give the data in another unit`);
  }
  if (Object.keys(ends).length > 0) {
    const law = laws.find(({ at }) => Object.keys(at).every((name) => ends[name] === at[name]));
    return refuse(describeRise(ends, pointMassAt(model, values, spread) ?? law?.name));
  }
  const atEnd = observationAtMovingEnd(likelihood, origin, attempt, spread);
  if (atEnd !== undefined) {
    return refuse(`the likelihood keeps rising as an end of the support closes in on the observation ${atEnd}`);
  }
  const isLevel = quadratic.some(({ information }) => Math.abs(information.value) < 30 * information.error);
  const names = model.axes.map(({ name }) => name).join(", ");
  if (isLevel || pattern || isOnRidge(ascent, attempt))
    return refuse(`the likelihood has no peak that determines ${names}`);
  const last = JSON.stringify(model.paramsAt(values));
  return new ConvergenceError(`fit: the search for the best ${model.name} stopped at ${last}; try another start`);
}
