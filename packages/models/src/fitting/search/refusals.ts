import { ConvergenceError, DomainError, mustBe } from "@dist/core";
import { MIN_NORMAL } from "@dist/special-functions/kernels";
import { type Likelihood, logTerms } from "../likelihood/likelihood";
import { KINDS, type Observations, requiredRangeOf } from "../likelihood/observations";
import { type Axis, isLogarithmic, type Vector } from "../model/axis";
import type { Model } from "../model/model";
import { isLocation } from "../model/roles";
import type { Candidate } from "../model/starts";
import { isMovable, type Outcome } from "./newton";

/** A parameter that has moved by this factor, and is still moving, is on its way to an end. */
const RUNAWAY = 30;

/** The error that there is no maximum-likelihood estimate. */
export function noEstimate(model: Model, reason: string): DomainError {
  return new DomainError(`fit: ${model.name} has no maximum-likelihood estimate for these data: ${reason}`);
}

/** Throws unless each exact observation is a whole number. */
export function checkCounts({ data }: Observations): void {
  const index = data.values.findIndex((x, i) => data.weights[i] > 0 && !Number.isInteger(x));
  if (index >= 0) throw new DomainError(`fit: ${mustBe(`data[${index}]`, "a whole number", data.values[index])}`);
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
    const isAtEnd = kind === "data" && (x === low || x === high);
    const cause = isAtEnd
      ? `an end of the support of ${model.name}, where the density is 0 or infinite`
      : `which is impossible under ${model.name}${support}`;
    return new DomainError(`fit: ${kind}[${index}] is ${ends ? `[${x}, ${ends[index]}]` : x}, ${cause}`);
  }
  return new DomainError(`fit: the log likelihood of ${model.name} is beyond the doubles at every start`);
}

/** The observation on which a moving end of the support has closed in, if there is one. */
export function observationAtMovingEnd(
  likelihood: Likelihood,
  start: Vector,
  outcome: Outcome,
  spread: number,
): number | undefined {
  if (likelihood.isDiscrete) return undefined;
  const [before, after] = [start, outcome.values].map((values) => likelihood.model.member(values)?.support());
  return requiredRangeOf(likelihood.observations).find((x, side) => {
    if (!before || !after || before[side] === after[side]) return false;
    const isHeldThere = outcome.axes.some((axis) => !isMovable(axis) && axis.low === x);
    return !isHeldThere && Math.abs(after[side] - x) < 1e-5 * spread;
  });
}

function driftOf(axis: Axis, from: number, to: number): string[] {
  const { name, low, high } = axis;
  if (to - low < (from - low) / RUNAWAY) return [`${name} approaches ${low}`];
  if (high - to < (high - from) / RUNAWAY) return [`${name} approaches ${high}`];
  const origin = low > -Infinity ? low : high < Infinity ? high : 0;
  const before = Math.max(Math.abs(from - origin), isLogarithmic(axis) || from !== 0 ? 0 : 1);
  return Math.abs(to - origin) > RUNAWAY * before ? [`${name} ${to > from ? "grows" : "falls"} without bound`] : [];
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

/** The error for a search from `start` that found no maximum. */
export function noMaximum(likelihood: Likelihood, start: Vector, outcome: Outcome, spread: number): Error {
  const { model, observations } = likelihood;
  const pattern = patternOf(observations);
  const refuse = (reason: string): Error => noEstimate(model, pattern ? `${pattern}, and ${reason}` : reason);
  if (outcome.values.some((value) => value !== 0 && Math.abs(value) < MIN_NORMAL) && !pattern) {
    return new DomainError(`fit: the best ${model.name} lies beyond the normal doubles; give the data in another unit`);
  }
  const drifts = model.axes.flatMap((axis, i) => {
    const [from, to] = [start[i], outcome.values[i]];
    // A location that starts near 0 grows by a huge factor on any move, so it is measured against the data instead.
    const isNearby = Math.abs(to - from) < RUNAWAY * spread && isLocation(model, i);
    return isMovable(outcome.axes[i]) && !isNearby ? driftOf(axis, from, to) : [];
  });
  if (drifts.length > 0) return refuse(`the likelihood keeps rising as ${drifts.join(" and ")}`);
  const atEnd = observationAtMovingEnd(likelihood, start, outcome, spread);
  if (atEnd !== undefined) {
    return refuse(`the likelihood keeps rising as an end of the support closes in on the observation ${atEnd}`);
  }
  const isLevel = outcome.quadratic.some(({ information }) => Math.abs(information.value) < 30 * information.error);
  const names = model.axes.map(({ name }) => name).join(", ");
  if (isLevel || pattern) return refuse(`the likelihood has no peak that determines ${names}`);
  const last = JSON.stringify(model.paramsAt(outcome.values));
  return new ConvergenceError(`fit: the search for the best ${model.name} stopped at ${last}; try another start`);
}
