/**
 * Likelihood intervals. By Wilks's theorem, twice the fall of the profile log likelihood at the true value tends to a
 * chi-squared with one degree of freedom. So the interval holds the values at which that fall is at most z²/2, where z
 * is the normal quantile of the level.
 */
import {
  type AnyDistribution,
  checkNames,
  type Distribution,
  DomainError,
  mustBe,
  readNumber,
  warn,
  wrongType,
} from "@dist/core";
import { erfInv } from "@dist/special-functions";
import { euclideanLength } from "@dist/special-functions/internal";
import { isInside, isLogarithmic, slopeAt, type Vector } from "../model/axis";
import type { Model } from "../model/model";
import { isLocation } from "../model/roles";
import { offRoundValue } from "../model/starts";
import { type Source, sourceOf } from "../result";
import { Ascent } from "../search/ascent";
import { extentOfObservations } from "../search/global";
import type { Outcome } from "../search/newton";
import { isPole } from "../search/poles";
import { type End, EndSearch } from "./end";
import { functionQuantity, parameterQuantity, type Surface } from "./quantity";

const OWNER = "profileInterval";

/** Condensed data stand in for long ones if their log likelihood is this close. */
const CONDENSED_TOLERANCE = 1e-7;

/** The options of `profileInterval`. */
export interface ProfileOptions {
  /** The confidence level, strictly between 0 and 1: 0.95 by default. */
  readonly level?: number;
}

function surfaceOf({ likelihood: full, solution: { values, loadings } }: Source, spread: number): Surface {
  // A df of Infinity or an ncp of 0 equals an end of the support by chance, and must not be taken for that end.
  const example = full.model.axes.map((axis, i) => (isInside(axis, values[i]) ? values[i] : offRoundValue(axis)));
  const ascent = new Ascent(full, spread, example);
  const axes = ascent.axesOf(full);
  const steps = axes.map((axis, i) => {
    const step = euclideanLength(loadings[i]) / slopeAt(axis, values[i]);
    return isLogarithmic(axis) ? Math.min(step || 1, 1) : step || axis.unit;
  });
  const locations = [...axes.keys()].filter((i) => isLocation(full.model, i));
  const width = Math.max(spread, full.model.interquartileRange(values) || 0);
  const driftOf = (other: Vector): number =>
    Math.max(0, ...locations.map((i) => Math.abs(other[i] - values[i]) / width));
  return { likelihood: ascent.closeAt(values, CONDENSED_TOLERANCE), axes, steps, driftOf };
}

/** The caller's function, as a function of the free parameters. It is NaN where the function refuses a member. */
function ofParameters(
  model: Model,
  ask: (member: Distribution) => unknown,
  estimates: Vector,
): (values: Vector) => number {
  const atEstimate = readNumber(OWNER, "what the function returns", ask(model.build(estimates)));
  if (!Number.isFinite(atEstimate)) {
    throw new DomainError(`${OWNER}: ${mustBe("the quantity", "finite for the fitted distribution", atEstimate)}`);
  }
  return (values) => model.measure(values, (member) => ask("pmf" in member ? model.build(values) : member) as number);
}

function warnIfUnbounded(name: string, side: number, { value, obstacle }: End): void {
  if (!obstacle) return;
  const where = side < 0 ? "below" : "above";
  const cause =
    obstacle === "pole" ? "the likelihood becomes infinite on that side" : "that end is the end of its domain";
  warn(`${OWNER}: the data do not bound ${name} from ${where}; ${cause}, so the interval reaches ${value}`);
}

/**
 * The likelihood interval `[low, high]` for an estimated parameter, by its name, or for any function of the
 * distribution. `result` comes from `fit` or `fitMixture`. An end that the data do not bound is the end of the domain,
 * with a warning.
 */
export function profileInterval<
  Result extends { readonly distribution: AnyDistribution; readonly standardErrors: object },
>(
  result: Result,
  quantity: (keyof Result["standardErrors"] & string) | ((distribution: Result["distribution"]) => number),
  options: ProfileOptions = {},
): [low: number, high: number] {
  const source = sourceOf(result);
  if (!source) throw wrongType(OWNER, "the result", "what fit or fitMixture returned, and not a copy", result);
  checkNames(OWNER, "the options", options, ["level"]);
  const level = readNumber(OWNER, "level", options.level === undefined ? 0.95 : options.level);
  if (!(level > 0 && level < 1)) throw new DomainError(`${OWNER}: ${mustBe("level", "in (0, 1)", level)}`);
  const { model, observations } = source.likelihood;
  const names = model.axes.map(({ name }) => name);
  const index = names.indexOf(quantity as string);
  if (index < 0 && typeof quantity !== "function") {
    throw wrongType(OWNER, "the quantity", `a function or an estimated parameter (${names.join(", ")})`, quantity);
  }

  const { values } = source.solution;
  const { spread } = extentOfObservations(observations);
  const surface = surfaceOf(source, spread);
  const { likelihood, axes } = surface;
  const profiled =
    typeof quantity === "function"
      ? functionQuantity(surface, ofParameters(model, quantity, values))
      : parameterQuantity(surface, index);
  const best = { values, value: likelihood.at(values) };
  // This is z²/2, since z = √2 erfInv(level).
  const fall = erfInv(level) * erfInv(level);
  const isAtPole = (outcome: Outcome): boolean => isPole(likelihood, values, outcome, spread);

  const endOn = (side: number): number => {
    let end = new EndSearch(surface, profiled, side, best, fall, isAtPole).find();
    if (end.obstacle && end.obstacle !== "impossible" && index >= 0) {
      const key = side < 0 ? "low" : "high";
      // An end of the support cannot pass the data, so there they do bound it.
      const isAtDatum = axes[index][key] !== model.axes[index][key] && axes[index][key] === values[index];
      end = { value: axes[index][key], obstacle: isAtDatum ? undefined : end.obstacle };
    } else if (end.obstacle === "pole") end = { ...end, value: side * Infinity };
    warnIfUnbounded(names[index] ?? "the quantity", side, end);
    return end.value;
  };
  return [endOn(-1), endOn(1)];
}
