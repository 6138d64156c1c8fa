/**
 * Sums a Poisson mixture from one evaluation of the incomplete gamma or beta function, at the largest term. The other
 * weights, increments and tails follow by recurrences in both directions, as in Benton and Krishnamoorthy (2003). All
 * terms are held as multiples of weight × increment at that peak, so they are plain doubles.
 */
import { ConvergenceError } from "@dist/core";
import { CompensatedSum } from "../../arithmetic/compensated-sum";
import { sumError } from "../../arithmetic/double-double";
import { Scaled } from "../../arithmetic/scaled";
import type { Components } from "./components";
import { type Mixture, type Sums, TERM_TOLERANCE, weightOf } from "./terms";

/** Up to this peak, the roundings of the recurrences add up to a few eps at most. */
const HIGHEST_PEAK = 300;

/** This is more terms than either side of such a peak can need. */
const MAX_TERMS = 400;

/**
 * The subtracting recurrence carries the rounding error of its first tail into every term. It is accepted while that
 * tail, times the sum of the weights on its side, is at most this multiple of the result.
 */
const MAX_CANCELLATION = 1.5;

/** Scratch space for weight × increment on one side of the peak. */
const INCREMENTS = /* @__PURE__ */ new Float64Array(MAX_TERMS);

function isModerate(value: number): boolean {
  return value > 1e-60 && value < 1e60;
}

/** Whether the terms have one peak at a small n, and no ratio of them overflows. The peak is the current component. */
export function suitsRecurrence({ components, mean }: Mixture, peak: number, upper: boolean): boolean {
  const { shape, x, base, incrementFactor } = components;
  const hasOneNearPeak = base > 0.1 && peak <= HIGHEST_PEAK;
  const largest = Math.max(shape, base, components.tailRatio(upper));
  return hasOneNearPeak && largest < 1e60 && isModerate(x) && isModerate(mean.high) && isModerate(incrementFactor);
}

/**
 * The relative error of each ratio d(n + 1) / d(n) as it is computed in doubles. Its three factors round the same way
 * at every n, so the error would grow linearly if the loop did not correct for it.
 */
function driftAt({ shape, x, xLow, base, baseLow, growth }: Components, peak: number): number {
  const above = base + growth * peak;
  const below = shape + (peak + 1);
  const aboveLow = sumError(base, growth * peak, above) + baseLow;
  return xLow / x + aboveLow / above - sumError(shape, peak + 1, below) / below;
}

/**
 * Sums the decreasing tails again without subtraction, from a fresh evaluation at the far end of `INCREMENTS` back to
 * the peak. The result is in units of the tail at the peak.
 */
function sumInwards({ components, mean }: Mixture, peak: number, count: number, upper: boolean): number {
  const drift = mean.low / mean.high;
  let tail = INCREMENTS[count] * components.moveTo(upper ? peak - count : peak + count).tailRatio(upper);
  const sum = new CompensatedSum();
  for (let i = count; i > 0; i--) {
    sum.add(tail, tail * (upper ? -i : i) * drift);
    tail = upper
      ? (tail + INCREMENTS[i]) * (mean.high / (peak - i + 1))
      : tail * ((peak + i) / mean.high) + INCREMENTS[i - 1];
  }
  return sum.value() / tail;
}

/**
 * The sums of a mixture whose current component is the peak. In one direction the tails grow by their increments. In
 * the other they decrease, and the subtraction cancels if the weights rise that way, as they do in a far tail. That
 * side is then summed again by `sumInwards`.
 */
export function sumByRecurrence(mixture: Mixture, peak: number, upper: boolean): Sums {
  const { components } = mixture;
  const { shape, x, base, growth } = components;
  const mean = mixture.mean.high;
  const tailRatio = components.tailRatio(upper);
  const unit = weightOf(peak, mixture.mean, components);
  const sign = upper ? 1 : -1;
  const incrementDrift = driftAt(components, peak);
  const weightDrift = mixture.mean.low / mean;
  // The three compensated sums are written out, because `CompensatedSum` makes a call about a fifth slower. No term is
  // much above its running sum, so Kahan's short form of the rounding error is enough.
  let tails = tailRatio;
  let tailsLost = 0;
  let increments = 1;
  let incrementsLost = 0;
  let densities = shape + peak;
  let densitiesLost = 0;
  INCREMENTS[0] = 1;

  for (let side = 0; side < 2; side++) {
    const isGrowing = side === 0;
    const isRising = isGrowing === upper;
    const direction = isRising ? 1 : -1;
    const earlierTails = tails + tailsLost;
    let rawIncrement = 1;
    let increment = 1;
    let tail = tailRatio;
    let weight = 1;
    let weights = 0;
    let count = 0;
    for (let n = peak + direction; n >= 0; n += direction) {
      if (++count === MAX_TERMS) throw new ConvergenceError(`a Poisson mixture of mean ${mean} does not converge`);
      if (isRising) {
        const weightRatio = mean / n;
        tail = (tail + sign * increment) * weightRatio;
        weight *= weightRatio;
        rawIncrement *= weightRatio * ((x * (base + growth * (n - 1))) / (shape + n));
        increment = rawIncrement + rawIncrement * ((n - peak) * incrementDrift);
      } else {
        const weightRatio = (n + 1) / mean;
        weight *= weightRatio;
        rawIncrement *= weightRatio * ((shape + (n + 1)) / (x * (base + growth * n)));
        increment = rawIncrement + rawIncrement * ((n - peak) * incrementDrift);
        tail = tail * weightRatio - sign * increment;
      }
      const density = increment * (shape + n);
      INCREMENTS[count] = increment;
      weights += weight;
      tailsLost += tail - (tails + tail - tails) + tail * ((n - peak) * weightDrift);
      tails += tail;
      incrementsLost += increment - (increments + increment - increments);
      increments += increment;
      densitiesLost += density - (densities + density - densities);
      densities += density;
      if (density < TERM_TOLERANCE * densities && !(isGrowing && tail > TERM_TOLERANCE * tails)) break;
    }
    if (!(isGrowing || weights * tailRatio <= MAX_CANCELLATION * Math.min(tails, 2 * earlierTails))) {
      tails = earlierTails;
      tailsLost = tailRatio * sumInwards(mixture, peak, count, upper);
    }
  }

  const { factor, exponent } = unit;
  const tail = tails + tailsLost;
  const density = densities + densitiesLost;
  return {
    tail: new Scaled(factor * tail, exponent),
    increment: new Scaled(factor * (increments + incrementsLost), exponent),
    density: new Scaled(factor * density, exponent),
    slope: density / tail,
  };
}
