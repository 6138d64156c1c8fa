import { ConvergenceError, type Law } from "@dist/core";
import { type Scaled, scaled } from "../arithmetic/scaled";
import { type Expansion, Tail, tailFromExponent, tailOfKernel } from "../arithmetic/tail";
import { Wide, wide } from "../arithmetic/wide";

/** The two formulas from which the rest of a law follows, in forms that neither underflow nor round their exponents. */
export interface ScaledFormulas {
  /** The low end of the support. */
  readonly low: number;
  /** The high end of the support. */
  readonly high: number;
  /** @internal Whether they rest on plain values, so that beyond underflow only rounded logarithms are known. */
  readonly isPlain?: boolean;
  /** The density or mass, for finite x in the support, its ends included. */
  density(x: number): Scaled;
  /** The smaller of P[X <= x] and P[X > x], or one not much above 1/2, for x where neither is 0. */
  smallerTail(x: number): Tail;
}

/** A law's values, logarithms and hazard, from its two formulas. It serves continuous and discrete laws alike. */
export abstract class ScaledLaw implements ScaledFormulas {
  /** For the ends of the support. */
  constructor(
    readonly low = -Infinity,
    readonly high = Infinity,
  ) {}

  abstract density(x: number): Scaled;

  abstract smallerTail(x: number): Tail;

  pdf(x: number): number {
    return this.density(x).value();
  }

  scaledPdf(x: number, width: number): number {
    return this.density(x).times(width).value();
  }

  logpdf(x: number): number {
    return this.density(x).log().high;
  }

  tail(x: number, upper: boolean): number {
    return this.smallerTail(x).value(upper);
  }

  logTail(x: number, upper: boolean): number {
    return this.smallerTail(x).log(upper).high;
  }

  /** It throws where the tail is below e^(-1e15), so a law with a light upper tail does well to override it. */
  hazard(x: number): number {
    if (x === this.high) return x === Infinity ? NaN : Infinity;
    const density = this.density(x);
    const survival = this.smallerTail(x).on(true);
    if (density.isComparableTo(survival)) return density.over(survival).value();
    throw new ConvergenceError(`the hazard at ${x} is too far out to be told from the density and the tail`);
  }
}

/** A plain value where it has all its digits, and else the exponential of its logarithm. */
function fromPlain(value: number, log: () => number): Scaled {
  return value > 1e-300 && value < 1e300 ? scaled(value) : scaled(1, wide(log()));
}

/**
 * The same two formulas as bare numbers, for a law on the positive numbers that has no other use for `Scaled`
 * and `Tail`. Those classes would add 1 kB to its bundle.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export interface ExpandedFormulas {
  /** The wide logarithm of x times the density, for a positive finite x. */
  expandDensity(x: number): Omit<Expansion, "factor">;
  /** The smaller tail, for the same. */
  expandTail(x: number): Expansion & { readonly isUpper: boolean };
}

function fromExpanded(law: Law & ExpandedFormulas): ScaledFormulas {
  return {
    low: law.low,
    high: law.high,
    density(x) {
      if (x === 0) return scaled(law.pdf(x));
      const { exponent, exponentLow } = law.expandDensity(x);
      return scaled(1, new Wide(exponent, exponentLow)).over(x);
    },
    smallerTail(x) {
      const tail = law.expandTail(x);
      return tailOfKernel(tail.isUpper, tail);
    },
  };
}

/** The two formulas of any law. For one that has only plain values, far tails are as accurate as their logarithms. */
export function scaledFormulas(law: Law): ScaledFormulas {
  if ("density" in law && "smallerTail" in law) return law as ScaledFormulas;
  if ("expandDensity" in law && "expandTail" in law) return fromExpanded(law as Law & ExpandedFormulas);
  return {
    isPlain: true,
    low: law.low,
    high: law.high,
    density: (x) => fromPlain(law.pdf(x), () => law.logpdf(x)),
    smallerTail(x) {
      const lower = law.tail(x, false);
      const upper = lower > 0.5;
      const size = upper ? law.tail(x, true) : lower;
      return size > 1e-300 ? new Tail(upper, scaled(size)) : tailFromExponent(upper, wide(law.logTail(x, upper)));
    },
  };
}
