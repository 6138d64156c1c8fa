/**
 * Starting values for a search, made without knowing what each parameter means. The data's quantiles suggest a dozen
 * values for each, such as the median, the spread and their ratio, and a grid of those is ranked by the objective.
 */
import { log } from "@dist/special-functions/kernels";
import { type Group, quantileOfGroup } from "../likelihood/observations";
import { type Axis, isInside, isLogarithmic, replaced, type Vector } from "./axis";
import { type Model, ordinaryValue, type Params } from "./model";
import { isLocation } from "./roles";

/** Where the data lie, by measures that need no moments. */
export interface Extent {
  readonly least: number;
  readonly middle: number;
  readonly greatest: number;
  /** Positive: about half the distance between the quartiles. */
  readonly spread: number;
  /** The least and the greatest value that a support must reach. Of censored data, they lie inside the extremes. */
  readonly required: readonly [number, number];
}

/** Keeps guesses off round values such as a shape of 1, which alone gives a gamma a finite log density at 0. */
const OFF_ROUND = 0.9873;

/** The extent of rising values, of which there may be none. */
export function extentOf(points: Group, required?: Extent["required"]): Extent {
  const [least, lower, middle, upper] = [0, 0.25, 0.5, 0.75].map((share) => quantileOfGroup(points, share) ?? 0);
  const greatest = points.values[points.values.length - 1] ?? 0;
  const spread = upper / 2 - lower / 2 || greatest / 4 - least / 4 || Math.abs(middle) || 1;
  return { least, middle, greatest, spread, required: required ?? [least, greatest] };
}

/** The sizes that a scale, a rate, a shape or an odds might have, for data of this extent. */
function sizesFor({ least, middle, greatest, spread }: Extent): number[] {
  const centre = Math.abs(middle);
  const ratio = centre / spread;
  const direct = [spread, centre, ratio, ratio * ratio, spread / ratio];
  return [1, 5, ...direct, ...direct.map((size) => 1 / size), centre * ratio * ratio, least, greatest / 2 - least / 2];
}

/** Values that a parameter might have, whatever its part in the law. */
function guessesFor(axis: Axis, extent: Extent, fixed: Params): number[] {
  const { least, middle, greatest, spread } = extent;
  const { low, high } = axis;
  const held = Object.values(fixed).filter((value) => typeof value === "number");
  if (!isLogarithmic(axis)) {
    const margin = Math.max(spread, greatest / 8 - least / 8);
    const [bottom, top] = [Math.min(least, ...held) - margin, Math.max(greatest, ...held) + margin];
    const places = [middle, middle - spread, middle + spread, least - margin, greatest + margin, bottom, top];
    return [...new Set([...places, log(Math.abs(middle)), 0.5, -0.5, ...held])].filter(Number.isFinite);
  }
  // Sizes within a factor of 2 of each other are one guess, save for those that may have to bound the data.
  const sizes: number[] = [];
  for (const size of [...sizesFor(extent), ...held.map((value) => extent.middle / value)]) {
    if (size > 0 && !sizes.some((other) => size < 2 * other && other < 2 * size)) sizes.push(size);
  }
  const values = sizes.map((size) => {
    const odds = OFF_ROUND * size;
    if (high - low < Infinity) return low + (high - low) / (1 + 1 / odds);
    return low > -Infinity ? low + odds : high - odds;
  });
  const justBelow = (x: number): number => x - Math.min(spread, Math.abs(x)) / 67;
  const justAbove = (x: number): number => x + spread / 67;
  const bounding = [...[least, extent.required[0]].map(justBelow), ...[greatest, extent.required[1]].map(justAbove)];
  return [...values, ...bounding, justAbove(middle)].filter((value) => isInside(axis, value));
}

/** A set of values and its score. */
export interface Candidate {
  readonly values: Vector;
  readonly value: number;
}

/**
 * Guesses, the best by `score` first. Each pair of parameters tries every combination of the values that the data
 * suggest, while the others stay at ordinary values. Those in `given` keep their values.
 */
function rankGuesses(model: Model, extent: Extent, score: (values: Vector) => number, given: Params): Candidate[] {
  const { axes } = model;
  const baseline = axes.map((axis, i) => {
    if (axis.name in given) return given[axis.name] as number;
    if (isLogarithmic(axis)) return offRoundValue(axis);
    return axis.usual === undefined || isLocation(model, i) ? extent.middle : axis.usual;
  });
  const guesses = axes.map((axis, i) => [
    baseline[i],
    ...(axis.name in given ? [] : guessesFor(axis, extent, model.fixed)),
  ]);
  const tried = new Map<string, Candidate>();
  let best: Candidate = { values: baseline, value: -Infinity };
  // A guess in the data's unit may suit a shape by chance, since 1e200 acts as infinity. No search could leave it.
  const isOnPlateau = (values: Vector, value: number): boolean =>
    values.some((guess, i) => {
      if (isLogarithmic(axes[i]) || guess === baseline[i] || isOrdinary(guess)) return false;
      return Math.abs(score(replaced(values, i, 2 * guess)) - value) <= 1e-9 * Math.abs(value);
    });
  const attempt = (values: Vector): void => {
    if (tried.has(`${values}`)) return;
    const value = score(values);
    const scored = { values, value: value > -Infinity && isOnPlateau(values, value) ? -Infinity : value };
    tried.set(`${values}`, scored);
    if (scored.value > best.value) best = scored;
  };
  attempt(baseline);
  for (let i = 0; i < axes.length; i++) {
    for (let j = axes.length > 1 ? i + 1 : i; j < axes.length; j++) {
      for (const first of guesses[i]) {
        for (const second of i === j ? [first] : guesses[j]) attempt(replaced(replaced(baseline, i, first), j, second));
      }
    }
  }
  for (let i = 0; i < axes.length; i++) for (const guess of guesses[i]) attempt(replaced(best.values, i, guess));
  // A support of fixed width, as an angle has, may hold the data only when it is centred between their extremes.
  const midrange = extent.least / 2 + extent.greatest / 2;
  for (const [i, axis] of axes.entries()) {
    const isLost = best.value === -Infinity && !(axis.name in given);
    if (isLost && !isLogarithmic(axis) && isLocation(model, i)) attempt(replaced(baseline, i, midrange));
  }
  const ranked = [...tried.values()].sort((a, b) => b.value - a.value || 0);
  return ranked.filter(({ value }, i) => value === -Infinity || value !== ranked[i - 1]?.value);
}

function isOrdinary(guess: number): boolean {
  return Math.abs(guess) > 1 / 32 && Math.abs(guess) < 32;
}

/** An ordinary value of a parameter that is not a round number, at which a law might be a special case. */
export function offRoundValue(axis: Axis): number {
  const value = ordinaryValue(axis);
  return isInside(axis, OFF_ROUND * value) ? OFF_ROUND * value : value;
}

/** Starting values, and whether they keep to those that the caller gave. */
export interface Start extends Candidate {
  readonly isGiven?: true;
}

/** Starting values: the best that keep to those `given`, if any are, and then the rest by `score`. */
export function rankStarts(model: Model, extent: Extent, score: (values: Vector) => number, given: Params): Start[] {
  const guessed = rankGuesses(model, extent, score, {});
  if (Object.keys(given).length === 0) return guessed;
  return [{ ...rankGuesses(model, extent, score, given)[0], isGiven: true }, ...guessed];
}
