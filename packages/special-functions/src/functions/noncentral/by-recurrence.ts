/** A Poisson mixture from one rung, by recurrences that run outwards from it. Terms are in units of its weighted step. */
import { ConvergenceError } from "@dist/core";
import { sumError } from "../../arithmetic/double-double";
import { Scaled } from "../../arithmetic/scaled";
import type { Ladder } from "./ladders";
import { type Mixture, NEGLIGIBLE, type Sums, weightOf } from "./terms";

/** Up to this peak, the roundings of the recurrences add up to a few eps at most. */
const HIGHEST_PEAK = 300;

/** More than either side of such a hump can have. */
const MAX_TERMS = 400;

/** Subtraction serves while the tail that it starts from, times all the weight that it reaches, is this share at most. */
const MAX_CANCELLATION = 1.5;

/** Scratch space for the weighted steps on one side of the peak. */
const STEPS = /* @__PURE__ */ new Float64Array(MAX_TERMS);

function isModerate(value: number): boolean {
  return value > 1e-60 && value < 1e60;
}

/** Whether the terms form one short hump, and none of their ratios leaves the doubles. The ladder is at the peak. */
export function suitsRecurrence({ ladder, mean }: Mixture, peak: number, upper: boolean): boolean {
  const { shape, x, base, stepFactor } = ladder;
  const isOneShortHump = base > 0.1 && peak <= HIGHEST_PEAK;
  const largest = Math.max(shape, base, ladder.reach(upper));
  return isOneShortHump && largest < 1e60 && isModerate(x) && isModerate(mean.high) && isModerate(stepFactor);
}

/** The share by which each ratio of steps falls short. Its three factors round the same way from rung to rung. */
function driftAt({ shape, x, xLow, base, baseLow, growth }: Ladder, peak: number): number {
  const above = base + growth * peak;
  const below = shape + (peak + 1);
  const aboveLow = sumError(base, growth * peak, above) + baseLow;
  return xLow / x + aboveLow / above - sumError(shape, peak + 1, below) / below;
}

/** The shrinking tails again, by additions alone: from the far end of `STEPS` back to the peak, whose tail is 1. */
function sumInwards({ ladder, mean }: Mixture, peak: number, count: number, upper: boolean): number {
  const drift = mean.low / mean.high;
  let tail = STEPS[count] * ladder.climbTo(upper ? peak - count : peak + count).reach(upper);
  let sum = 0;
  let lost = 0;
  for (let i = count; i > 0; i--) {
    lost += sumError(sum, tail, sum + tail) + tail * (upper ? -i : i) * drift;
    sum += tail;
    tail = upper ? (tail + STEPS[i]) * (mean.high / (peak - i + 1)) : tail * ((peak + i) / mean.high) + STEPS[i - 1];
  }
  return (sum + lost) / tail;
}

/**
 * The sums, with the ladder at the peak. On one side of it the tails grow by their steps. On the other they shrink,
 * which cancels if the weights rise that way, as they do in a far tail; that side is then summed again from its end.
 */
export function sumByRecurrence(mixture: Mixture, peak: number, upper: boolean): Sums {
  const { ladder } = mixture;
  const { shape, x, base, growth } = ladder;
  const mean = mixture.mean.high;
  const reach = ladder.reach(upper);
  const unit = weightOf(peak, mixture.mean, ladder);
  const sign = upper ? 1 : -1;
  const stepDrift = driftAt(ladder, peak);
  const weightDrift = mixture.mean.low / mean;
  // No term is much above its running sum, so Kahan's short form of the rounding error serves.
  let tails = reach;
  let tailsLost = 0;
  let steps = 1;
  let stepsLost = 0;
  let densities = shape + peak;
  let densitiesLost = 0;
  STEPS[0] = 1;

  for (let side = 0; side < 2; side++) {
    const isGrowing = side === 0;
    const isRising = isGrowing === upper;
    const direction = isRising ? 1 : -1;
    const earlierTails = tails + tailsLost;
    let rawStep = 1;
    let step = 1;
    let tail = reach;
    let weight = 1;
    let weights = 0;
    let count = 0;
    for (let n = peak + direction; n >= 0; n += direction) {
      if (++count === MAX_TERMS) throw new ConvergenceError(`a Poisson mixture of mean ${mean} does not converge`);
      if (isRising) {
        const weightRatio = mean / n;
        tail = (tail + sign * step) * weightRatio;
        weight *= weightRatio;
        rawStep *= weightRatio * ((x * (base + growth * (n - 1))) / (shape + n));
        step = rawStep + rawStep * ((n - peak) * stepDrift);
      } else {
        const weightRatio = (n + 1) / mean;
        weight *= weightRatio;
        rawStep *= weightRatio * ((shape + (n + 1)) / (x * (base + growth * n)));
        step = rawStep + rawStep * ((n - peak) * stepDrift);
        tail = tail * weightRatio - sign * step;
      }
      const density = step * (shape + n);
      STEPS[count] = step;
      weights += weight;
      tailsLost += tail - (tails + tail - tails) + tail * ((n - peak) * weightDrift);
      tails += tail;
      stepsLost += step - (steps + step - steps);
      steps += step;
      densitiesLost += density - (densities + density - densities);
      densities += density;
      if (density < NEGLIGIBLE * densities && !(isGrowing && tail > NEGLIGIBLE * tails)) break;
    }
    if (!(isGrowing || weights * reach <= MAX_CANCELLATION * Math.min(tails, 2 * earlierTails))) {
      tails = earlierTails;
      tailsLost = reach * sumInwards(mixture, peak, count, upper);
    }
  }

  const { factor, exponent } = unit;
  const tail = tails + tailsLost;
  const density = densities + densitiesLost;
  return {
    tail: new Scaled(factor * tail, exponent),
    step: new Scaled(factor * (steps + stepsLost), exponent),
    density: new Scaled(factor * density, exponent),
    slope: density / tail,
  };
}
