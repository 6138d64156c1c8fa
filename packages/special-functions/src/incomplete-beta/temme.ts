import { ROOT_TWO_PI } from "../elementary/constants";
import { normalTailDivisor } from "../erf/normal-tail";

/** The expansion reaches full accuracy when both shapes are this large and |a y - b x| is under `TEMME_REACH` of each. */
export const TEMME_START = 30;
export const TEMME_REACH = 0.45;

/**
 * Temme's uniform expansion (DLMF 8.18.9): a normal tail and a correction. With p = a / (a + b), q = 1 - p and
 * m = a q, put x = p + p q u and the deviance equal to m η²/2. The density of η is then proportional to
 * e^(-m η²/2) η/u, as for the gamma function with shape m, and only the series of η/u depends on the shapes.
 */
export class TemmeExpansion {
  /** After `factor`, xᵃ yᵇ / B(a, b) over e^-deviance. */
  peak = NaN;

  private readonly size: number;
  private readonly smaller: number;
  private readonly skew: number;
  private readonly spread: number;
  // Power series in η, made only as long as is needed: u/η, its square and its reciprocal.
  private readonly ratio = [1, 0.5];
  private readonly square = [1, 0.5];
  private readonly series = [1, 0.5];

  constructor(a: number, b: number) {
    const halfSum = 0.5 * a + 0.5 * b;
    this.size = a * ((0.5 * b) / halfSum);
    this.smaller = Math.min(a, b);
    this.skew = (0.5 * (b - a)) / halfSum;
    this.spread = (0.5 * this.size) / halfSum;
    this.square[1] = (2 * this.skew) / 3;
    this.ratio[1] = this.skew / 3;
    this.series[1] = -this.skew / 3;
  }

  /** The tail beyond a point over e^-deviance. `sign` is 1 above the mean and -1 below it. */
  factor(deviance: number, sign: number): number {
    const reach = Math.max(2 * deviance, 12) / this.smaller;
    const terms = reach < 0.001 ? 8 : reach < 0.012 ? 10 : reach < 0.1 ? 16 : reach < 0.25 ? 20 : 24;
    if (this.series.length <= terms) this.extend(terms);
    const { series } = this;
    const reciprocal = 1 / this.size;
    const etaSquared = 2 * reciprocal * deviance;
    let even = 0;
    let odd = 0;
    let evenSum = 0;
    let oddSum = 0;
    for (let k = terms; k > 0; k -= 2) {
      even = series[k - 1] + k * reciprocal * even;
      odd = series[k] + (k + 1) * reciprocal * odd;
      evenSum = evenSum * etaSquared + even;
      oddSum = oddSum * etaSquared + odd;
    }
    const z = Math.sqrt(2 * deviance);
    const root = Math.sqrt(reciprocal);
    const weight = root / (ROOT_TWO_PI * (1 + odd * reciprocal));
    this.peak = this.size * weight;
    return 1 / normalTailDivisor(z) + weight * (sign * evenSum + z * root * oddSum);
  }

  /** Matches powers in u u' = η (1 + (q - p) u - p q u²). */
  private extend(terms: number): void {
    const { ratio, square, series } = this;
    for (let k = series.length; k <= terms; k++) {
      let inSquare = 0;
      let inProduct = 0;
      for (let i = 1; i < k; i++) {
        inSquare += ratio[i] * ratio[k - i];
        inProduct += ratio[i] * series[k - i];
      }
      square.push((2 * (this.skew * ratio[k - 1] - this.spread * square[k - 2])) / (k + 2));
      ratio.push(0.5 * (square[k] - inSquare));
      series.push(-ratio[k] - inProduct);
    }
  }
}
