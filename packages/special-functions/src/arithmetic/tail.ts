import { complementIf } from "@dist/core";
import { expm1 } from "./exp";
import { log1p } from "./log";
import { Scaled, scaled } from "./scaled";
import { carried, logOf, type Wide, wide } from "./wide";

/** Below this log H, 1 - e⁻ᴴ is H to the last bit. */
const LOG_TINY = -42;
/** e^LOG_TINY. */
const TINY = 5.75e-19;

/** The two tails at a point, held as the one on one side. The other tail and both logarithms follow from it. */
export class Tail {
  /** `size` is P[X > x] if `isUpper`, else P[X <= x]. It must be under about 0.7, unless its factor is 1. */
  constructor(
    readonly isUpper: boolean,
    readonly size: Scaled,
  ) {}

  /** P[X > x] if `upper`, else P[X <= x]. */
  on(upper: boolean): Scaled {
    return upper === this.isUpper ? this.size : scaled(this.complement());
  }

  /** The same as a double. */
  value(upper: boolean): number {
    if (this.isLargeExponential() && upper !== this.isUpper) return this.complement();
    return complementIf(upper !== this.isUpper, this.size.value());
  }

  /** Its logarithm. */
  log(upper: boolean): Wide {
    if (upper === this.isUpper) return this.size.log();
    return this.isLargeExponential() ? logOf(this.complement()) : carried(log1p(-this.size.value()));
  }

  /** The log H for which that tail is e⁻ᴴ, also where H underflows. */
  logHazard(upper: boolean): Wide {
    const hazard = this.log(upper).negated();
    return hazard.high < TINY ? this.log(!upper) : hazard.log();
  }

  /** log(P[X <= x] / P[X > x]). */
  logOdds(): Wide {
    return this.log(false).minus(this.log(true));
  }

  /** The tails of a variable that falls as this one rises, such as its negative. */
  flipped(): Tail {
    return new Tail(!this.isUpper, this.size);
  }

  private isLargeExponential(): boolean {
    return this.size.factor === 1 && this.size.exponent.high > -0.7;
  }

  private complement(): number {
    return this.isLargeExponential() ? 0 - expm1(this.size.exponent.high) : 1 - this.size.value();
  }
}

/** The tails for which P[X > x] if `upper`, else P[X <= x], is e^exponent, for any exponent up to 0. */
export function tailFromExponent(upper: boolean, exponent: Wide): Tail {
  return new Tail(upper, new Scaled(1, exponent));
}

/** The tails for which the one on that side is e⁻ᴴ, from any log H. The other keeps its digits where H underflows. */
export function tailFromLogHazard(upper: boolean, logH: Wide): Tail {
  return logH.high < LOG_TINY ? tailFromExponent(!upper, logH) : tailFromExponent(upper, logH.exp().negated());
}

/** What a kernel holds once it has expanded a tail. */
export interface Expansion {
  readonly factor: number;
  readonly exponent: number;
  readonly exponentLow: number;
}

/** The tail that a gamma, beta or Student kernel has just expanded, copied out of it. */
export function tailOfKernel(upper: boolean, { factor, exponent, exponentLow }: Expansion): Tail {
  return new Tail(upper, new Scaled(factor, wide(exponent).plus(exponentLow)));
}
