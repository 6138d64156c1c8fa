/**
 * The incomplete beta function for two large shapes near the mean, where its continued fraction would need many terms.
 */
import { ROOT_TWO_PI } from "../../arithmetic/constants";
import { normalTailDivisor } from "../erf/normal-tail";
import { BETA_ETA_SERIES } from "./series.generated";

/** The expansion reaches full accuracy when both shapes are this large and |a y - b x| is under `TEMME_REACH` of each. */
export const TEMME_START = 30;

/** That reach, as a share of a shape. */
export const TEMME_REACH = 0.45;

const MAX_TERMS = 24;

/** The terms shrink like powers of √(reach / 4π). The steps keep the first one left out under 1e-17. */
function termsFor(reach: number): number {
  if (reach < 0.025) return reach < 0.001 ? 8 : reach < 0.007 ? 10 : 12;
  if (reach < 0.2) return reach < 0.06 ? 14 : reach < 0.125 ? 16 : 18;
  return reach < 0.31 ? 20 : MAX_TERMS;
}

/**
 * Temme's uniform expansion (DLMF 8.18.9): a normal tail and a correction. With p = a / (a + b), q = 1 - p and
 * m = a q, put x = p + p q u and the deviance equal to m η²/2. The density of η is then proportional to
 * e^(-m η²/2) η/u, as for the gamma function with shape m, and only the series of η/u depends on the shapes.
 */
export class TemmeExpansion {
  /** After `factor`, xᵃ yᵇ / B(a, b) over e^-deviance. */
  peak = NaN;

  private a = NaN;
  private b = NaN;
  /** 1/m, q - p and p q. */
  private reciprocal = NaN;
  private skew = NaN;
  private spread = NaN;
  /** The coefficients of η, η², ... in η/u, of which the first `known` are filled in. */
  private readonly series = new Float64Array(MAX_TERMS);
  private known = 0;

  /** The tail beyond a point over e^-deviance. `sign` is 1 above the mean and -1 below it. */
  factor(a: number, b: number, deviance: number, sign: number): number {
    if (a !== this.a || b !== this.b) this.prepare(a, b);
    const terms = termsFor((2 * deviance + 7) / Math.min(a, b));
    if (this.known < terms) this.extend(terms);
    const { series, reciprocal } = this;
    const etaSquared = 2 * reciprocal * deviance;
    let even = 0;
    let odd = 0;
    let evenSum = 0;
    let oddSum = 0;
    for (let k = terms; k > 0; k -= 2) {
      even = series[k - 2] + k * reciprocal * even;
      odd = series[k - 1] + (k + 1) * reciprocal * odd;
      evenSum = evenSum * etaSquared + even;
      oddSum = oddSum * etaSquared + odd;
    }
    const z = Math.sqrt(2 * deviance);
    const root = Math.sqrt(reciprocal);
    const weight = root / (ROOT_TWO_PI * (1 + odd * reciprocal));
    this.peak = weight / reciprocal;
    return 1 / normalTailDivisor(z) + weight * (sign * evenSum + z * root * oddSum);
  }

  private prepare(a: number, b: number): void {
    const halfSum = 0.5 * a + 0.5 * b;
    this.a = a;
    this.b = b;
    this.reciprocal = 1 / a + 1 / b;
    this.skew = (0.5 * (b - a)) / halfSum;
    this.spread = 0.25 * (a / halfSum) * (b / halfSum);
    this.known = 0;
  }

  /** Each coefficient is a polynomial in p q, times q - p if its power of η is odd. */
  private extend(terms: number): void {
    const { series, spread } = this;
    for (let j = this.known >> 1; 2 * j < terms; j++) {
      const first = j * (j + 2);
      let odd = 0;
      let even = BETA_ETA_SERIES[first + 2 * j + 2];
      for (let i = j; i >= 0; i--) {
        odd = odd * spread + BETA_ETA_SERIES[first + i];
        even = even * spread + BETA_ETA_SERIES[first + j + 1 + i];
      }
      series[2 * j] = this.skew * odd;
      series[2 * j + 1] = even;
    }
    this.known = terms;
  }
}
