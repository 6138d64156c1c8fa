/** The probability of a box under a normal or a t. It drops the variables that do not matter, and picks the method. */
import { createRng, type Problem, type RandomSource, sourceOf } from "@dist/core/internal";
import { exp, log, type Scaled, scaled, type Wide, wide } from "@dist/special-functions/internal";
import { diagonalOf, type Matrix, symmetricMatrix } from "../linear-algebra/matrix";
import { distanceTo, type Interval, infiniteIfHuge, isBelow, isWholeLine } from "./interval";
import { roundingError } from "./large/estimate";
import { largeBoxProbability } from "./large/index";
import { type Correlation, correlationOf } from "./small/bivariate";
import { logOfLikelyBox, smallBoxProbability } from "./small/index";

/** The most variables that a box may bound. Finding the tilt takes time as the cube of this. */
const MAX_BOUNDED = 500;

/** A probability, with a bound on its relative error. */
export interface BoxResult {
  readonly probability: Scaled;
  readonly relativeError: number;
  /** Its logarithm, which is more work where the probability is near 1. */
  log(): number;
}

function exactly(probability: 0 | 1): BoxResult {
  return { probability: scaled(probability), relativeError: 0, log: () => (probability === 0 ? -Infinity : 0) };
}

/** Whether a result is as accurate as was asked. One that underflows needs only the digits that its logarithm holds. */
export function isWithin({ probability, relativeError }: BoxResult, tolerance: number): boolean {
  if (relativeError <= tolerance) return true;
  return (
    !probability.isZero() && probability.value() === 0 && relativeError <= roundingError(probability.exponent.high)
  );
}

/**
 * The relative error that rounding gives to the width of the narrowest side. Each end has about 31 digits of its own size.
 * In three variables, the ends are also moved by as much as the box's distance from the centre, or by a few deviations.
 */
function widthError(sides: readonly Interval[]): number {
  const move = sides.length < 3 ? 0 : 1 + Math.max(...sides.map(({ low, high }) => distanceTo(low.high, high.high)));
  let error = 0;
  for (const { low, high } of sides) {
    if (high.high - low.high === Infinity) continue;
    error = Math.max(error, (1e-31 * (Math.abs(low.high) + move)) / high.minus(low).high);
  }
  return error;
}

/**
 * The result for a t's box with an end that overflowed when it was standardized, and so counted as infinite. A heavy tail
 * can have weight even there, since P[T > z] is as much as (√df / z)^df / 2. The error allows for that weight.
 */
function allowingForOverflow(result: BoxResult, df: number): BoxResult {
  const logBeyond = df * (0.5 * log(df) - log(Number.MAX_VALUE));
  const error = result.probability.isZero() ? Infinity : exp(logBeyond - result.probability.log().high);
  return { ...result, relativeError: Math.max(result.relativeError, error) };
}

/** The boxes of one distribution. */
export class Boxes {
  private readonly deviations: Wide[];
  /** The correlations that small boxes have needed. */
  private readonly correlations = new Map<number, Correlation>();

  /** df is infinite for the normal. */
  constructor(
    private readonly centre: ArrayLike<number>,
    private readonly scale: Matrix,
    private readonly df: number,
  ) {
    this.deviations = Array.from(diagonalOf(scale), (variance) => wide(variance).sqrt());
  }

  /** P[low < X <= high], for ends that are not NaN. Without a source, the same shifts are drawn on every call. */
  probability(
    low: ArrayLike<number>,
    high: ArrayLike<number>,
    tolerance: number,
    source?: RandomSource,
  ): BoxResult | Problem {
    const result = this.integrate(low, high, tolerance, source);
    if (this.df === Infinity || typeof result === "string") return result;
    return this.hasOverflowingEnd(low, high) ? allowingForOverflow(result, this.df) : result;
  }

  /** Whether a finite end overflows when it is standardized. That cannot matter to a box that is empty anyway. */
  private hasOverflowingEnd(low: ArrayLike<number>, high: ArrayLike<number>): boolean {
    const { deviations } = this;
    if (deviations.some((_, i) => low[i] >= high[i])) return false;
    const overflows = (x: number, i: number): boolean =>
      Number.isFinite(x) && !Number.isFinite(this.standardize(x, i).high);
    return deviations.some((deviation, i) => deviation.high > 0 && (overflows(low[i], i) || overflows(high[i], i)));
  }

  /** The probability of the box, by the method for the number of variables that it bounds. */
  private integrate(
    low: ArrayLike<number>,
    high: ArrayLike<number>,
    tolerance: number,
    source?: RandomSource,
  ): BoxResult | Problem {
    const { centre, deviations } = this;
    const bounded: number[] = [];
    const sides: Interval[] = [];
    for (let i = 0; i < deviations.length; i++) {
      if (deviations[i].high === 0) {
        if (low[i] < centre[i] && centre[i] <= high[i]) continue;
        return exactly(0);
      }
      const side = { low: this.standardize(low[i], i), high: this.standardize(high[i], i) };
      if (!isBelow(side.low, side.high)) {
        const isRoundedShut = low[i] < high[i] && Number.isFinite(side.low.high);
        return { ...exactly(0), relativeError: isRoundedShut ? Infinity : 0 };
      }
      if (isWholeLine(side)) continue;
      bounded.push(i);
      sides.push(side);
    }
    if (sides.length === 0) return exactly(1);
    if (sides.length <= 3) return this.small(sides, bounded);
    if (sides.length > MAX_BOUNDED)
      return `a box may bound ${MAX_BOUNDED} variables, but this one bounds ${sides.length}`;
    return this.large(sides, bounded, tolerance, source ?? sourceOf({ name: "box" }, createRng("box")));
  }

  private standardize(x: number, i: number): Wide {
    if (!Number.isFinite(x)) return wide(x);
    const end = wide(x).minus(this.centre[i]).over(this.deviations[i]);
    return this.df === Infinity ? infiniteIfHuge(end) : end;
  }

  private rho(i: number, j: number): Wide {
    const { size, entries } = this.scale;
    return wide(entries[i * size + j])
      .over(this.deviations[i])
      .over(this.deviations[j]);
  }

  private small(sides: readonly Interval[], bounded: readonly number[]): BoxResult {
    const correlation = (i: number, j: number): Correlation => {
      const key = bounded[i] * this.scale.size + bounded[j];
      const known = this.correlations.get(key);
      if (known !== undefined) return known;
      const found = correlationOf(this.rho(bounded[i], bounded[j]));
      this.correlations.set(key, found);
      return found;
    };
    const probability = smallBoxProbability(sides, correlation, this.df);
    if (probability.isZero()) return { ...exactly(0), relativeError: widthError(sides) > 1 ? Infinity : 0 };
    return {
      probability,
      relativeError: Math.max(roundingError(probability.exponent.high), widthError(sides)),
      log: () => (probability.value() > 0.9 ? logOfLikelyBox(sides, correlation, this.df) : probability.log()).high,
    };
  }

  private large(sides: Interval[], bounded: number[], tolerance: number, source: RandomSource): BoxResult {
    const correlation = symmetricMatrix(sides.length, (i, j) => this.rho(bounded[i], bounded[j]).high);
    const { logValue, relativeError } = largeBoxProbability(sides, correlation, this.df, tolerance, source);
    return { probability: scaled(1, wide(logValue)), relativeError, log: () => logValue };
  }
}
