/** A mixture's moments from those of its components, by the binomial theorem about the common mean. */
import { ConvergenceError, type Problem } from "@dist/core";
import { type Wide, wide } from "@dist/special-functions/kernels";
import type { Component } from "../component";
import { deviationOf, preciseMean } from "../precise-mean";
import type { Blend } from "./blend";

/** A component's weight, the distance of its mean from the mixture's, and its standard deviation. */
interface Placed {
  readonly weight: number;
  readonly offset: number;
  readonly deviation: number;
}

type Summary = (component: Component) => number | Problem;

/** Why a part lacks a summary, if it does. That is all that matters of a part whose weight underflows. */
function problemOf(component: Component, summary: Summary): Problem | undefined {
  try {
    const value = Number.isFinite(component.high - component.low) ? 0 : summary(component);
    return typeof value === "string" ? value : undefined;
  } catch (error) {
    if (error instanceof ConvergenceError) return undefined;
    throw error;
  }
}

/** A summary of each visible part, or why some part has none. */
function collect(blend: Blend, summary: Summary): number[] | Problem {
  const values = blend.parts.map(({ component, weight }) =>
    weight.value() > 0 ? summary(component) : problemOf(component, summary),
  );
  const problem = values.find((value) => typeof value === "string");
  if (problem !== undefined) return `in a component, ${problem}`;
  return values.filter((value) => typeof value === "number");
}

/** The weights add up to 1 only to a rounding, which a large common mean would magnify. */
function weightedMean(weights: readonly number[], means: readonly Wide[]): Wide {
  const sum = means.reduce((total, mean, i) => total.plus(mean.times(weights[i])), wide(0));
  return sum.over(weights.reduce((total, weight) => total.plus(weight), wide(0)));
}

function weightsOf(blend: Blend): number[] {
  return blend.visibleParts.map(({ weight }) => weight.value());
}

function overflow(): ConvergenceError {
  return new ConvergenceError("the moments of a component are beyond the doubles");
}

/** The mean. */
export function mixtureMean(blend: Blend): number | Problem {
  const means = collect(blend, ({ law }) => law.mean());
  if (typeof means === "string") return means;
  const mean = weightedMean(weightsOf(blend), means.map(wide)).high;
  if (Number.isNaN(mean)) throw overflow();
  return mean;
}

/** The root of Σ weight (offset² + deviation²), in a unit that keeps the squares among the doubles. */
function spreadOf(parts: readonly Placed[]): number {
  const sizes = parts.flatMap(({ weight, offset, deviation }) =>
    [offset, deviation].map((length) => Math.sqrt(weight) * Math.abs(length)),
  );
  const unit = sizes.reduce((a, b) => Math.max(a, b));
  if (unit === 0 || unit === Infinity) return unit;
  return unit * sizes.reduce((sum, size) => sum.plus((size / unit) * (size / unit)), wide(0)).sqrt().high;
}

/** The parts about their common mean. Means that are large beside the spread cancel, so they get their low words. */
function place(blend: Blend): Placed[] | Problem {
  const deviations = collect(blend, deviationOf);
  if (typeof deviations === "string") return deviations;
  const means = collect(blend, ({ law }) => law.mean());
  if (typeof means === "string") return means;
  if (!means.every(Number.isFinite)) throw overflow();
  const weights = weightsOf(blend);
  const about = (centres: readonly Wide[]): Placed[] => {
    const mean = weightedMean(weights, centres);
    return centres.map((centre, i) => ({
      weight: weights[i],
      offset: centre.minus(mean).high,
      deviation: deviations[i],
    }));
  };
  const spread = spreadOf(about(means.map(wide)));
  const refined = blend.visibleParts.map(({ component }, i) =>
    Math.abs(means[i]) > 4 * spread ? preciseMean(component, means[i]) : wide(means[i]),
  );
  return about(refined);
}

/** The standard deviation. */
export function mixtureDeviation(blend: Blend): number | Problem {
  const parts = place(blend);
  return typeof parts === "string" ? parts : spreadOf(parts);
}

/** The variance. It is summed as it stands, so that simple cases come out exactly. */
export function mixtureVariance(blend: Blend): number | Problem {
  const parts = place(blend);
  if (typeof parts === "string") return parts;
  const variances = collect(blend, ({ law }) => law.variance()) as number[];
  const sum = parts.reduce(
    (total, { weight, offset }, i) => total.plus(wide(weight).times(offset).times(offset)).plus(weight * variances[i]),
    wide(0),
  ).high;
  return sum > 1e-290 && sum < Infinity ? sum : spreadOf(parts) * spreadOf(parts);
}

/** weight × E (offset + deviation Z)ⁿ, from the moments of Z of the orders 0 to n. */
function shiftedMoment(weight: number, offset: number, deviation: number, moments: readonly number[]): number {
  const order = moments.length - 1;
  let sum = wide(0);
  for (let k = 0, choices = 1; k <= order; choices = (choices * (order - k)) / (k + 1), k++) {
    // The weight goes in first, so that a light and distant part does not overflow.
    let term = wide(weight).times(choices).times(moments[k]);
    for (let i = 0; i < order; i++) term = term.times(i < k ? deviation : offset);
    sum = sum.plus(term);
  }
  return sum.high;
}

/** The skewness for the order 3, and the excess kurtosis for 4. */
export function mixtureShape(blend: Blend, order: 3 | 4): number | Problem {
  // A single count has no shape, and needs none.
  const shapes = (name: "skewness" | "kurtosisExcess"): number[] | Problem =>
    collect(blend, ({ law, low, high }) => (low === high ? 0 : law[name]()));
  const excesses = order === 4 ? shapes("kurtosisExcess") : [];
  if (typeof excesses === "string") return excesses;
  const skews = shapes("skewness");
  if (typeof skews === "string") return skews;
  const parts = place(blend);
  if (typeof parts === "string") return parts;
  const spread = spreadOf(parts);
  if (spread === 0) return "the variance is 0";
  const centralMoment = (power: number): Wide =>
    parts.reduce((sum, { weight, offset, deviation }, i) => {
      const standardMoments = [1, 0, 1, skews[i], excesses[i] + 3];
      return sum.plus(shiftedMoment(weight, offset / spread, deviation / spread, standardMoments.slice(0, power + 1)));
    }, wide(0));
  // In its own unit the variance is 1 but for rounding, which the division takes out again.
  const square = centralMoment(2);
  const moment = centralMoment(order).over(square.times(order === 3 ? square.sqrt() : square));
  if (Number.isNaN(moment.high)) throw overflow();
  return moment.minus(order === 4 ? 3 : 0).high;
}
