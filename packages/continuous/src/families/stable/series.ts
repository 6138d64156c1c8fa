/**
 * The power series of a stable law with α ≠ 1 (Bergström, 1952), which need no panels and so are far cheaper than the
 * integrals. In powers of z, and in powers of z^-α, π z times the density has the same form:
 *
 *   Σ Γ(1 + k a) / k! × sin kφ × yᵏ, over k ≥ 1,
 *
 * with a = 1/α in the first and a = α in the second. It converges for a < 1 and is asymptotic for a > 1. Either way it
 * is used only where its terms soon vanish and hardly cancel.
 */
import { carried, log, logGammaWide, MIN_NORMAL, scaledExp, type Wide } from "@dist/special-functions/internal";
import { HALF_PI } from "../../shared/wide-sine";
import { sineOfPair } from "./angles";

const MAX_TERMS = 60;

/** The sum ends when a term without its sine is below this share of it. */
const LAST_SHARE = 1e-17;

/** The sizes of the terms may add up to this many times their sum. */
const MAX_CANCELLATION = 5;

/** One of the two series. It keeps the coefficients that it has needed. */
export class PowerSeries {
  /** Γ(1 + k a) / k! and sin kφ, from k = 1. */
  private readonly sizes: number[] = [];
  private readonly sines: number[] = [];
  private readonly firstSine: number;
  private readonly firstCosine: number;
  private cosine = 1;
  private factorial = 1;

  /** For a, and φ with its supplement. */
  constructor(
    private readonly index: Wide,
    angle: Wide,
    supplement: Wide,
  ) {
    this.firstSine = sineOfPair(angle.high, supplement.high);
    this.firstCosine = sineOfPair(HALF_PI.minus(angle).high, Math.PI);
  }

  /** The sum, and the same with each term over k, which is its integral in log y. Nothing if they would lose digits. */
  at(y: number): { readonly sum: number; readonly integral: number } | undefined {
    let sum = 0;
    let integral = 0;
    let total = 0;
    let power = 1;
    for (let k = 1; k <= MAX_TERMS; k++) {
      if (k > this.sizes.length) this.extend(k);
      power *= y;
      // A power that underflows would make a diverging series look finished.
      if (power < MIN_NORMAL) return undefined;
      const size = this.sizes[k - 1] * power;
      if (size > MAX_CANCELLATION * this.sizes[0] * y) return undefined;
      const term = size * this.sines[k - 1];
      sum += term;
      integral += term / k;
      total += Math.abs(term);
      if (size < LAST_SHARE * sum) return total < MAX_CANCELLATION * sum ? { sum, integral } : undefined;
    }
    return undefined;
  }

  private extend(k: number): void {
    const argument = this.index.times(k).plus(1);
    const logGamma = carried(logGammaWide(argument.high));
    // The argument's low word moves log Γ by ψ times itself, and ψ(x) is about log(x - 1/2).
    const low = logGamma.low + argument.low * log(argument.high - 0.5);
    this.factorial *= k;
    this.sizes.push(scaledExp(1 / this.factorial, logGamma.high, low));
    const sine = k === 1 ? 0 : this.sines[k - 2];
    this.sines.push(sine * this.firstCosine + this.cosine * this.firstSine);
    this.cosine = this.cosine * this.firstCosine - sine * this.firstSine;
  }
}
