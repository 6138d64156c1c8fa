import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { exp, log, NumericLaw, ROOT_TWO_PI, scaled, Tail, Wide, wide } from "@dist/special-functions/kernels";

const MEDIAN = 0.8275735551899077;

/** π² / 8. */
const RATE = /* @__PURE__ */ new Wide(1.2337005501361697, 7.831619385924639e-17);

/** On its own side of the median, each series is complete to the last bit with this many terms. */
const LOWER_TERMS = 3;
const UPPER_TERMS = 5;

/** Σ weight(n) e^(-(n² - 1) u) over odd n, from Jacobi's transformation of the upper series (DLMF 20.7.32). */
function lowerSeries(u: number, weight: (n: number) => number): number {
  let sum = 0;
  for (let n = 2 * LOWER_TERMS - 1; n > 1; n -= 2) sum += weight(n) * exp((1 - n * n) * u);
  return sum + weight(1);
}

/** Σ ±weight(n) e^(-(n² - 1) u) over n from 1, with signs that alternate (Kolmogorov, 1933). */
function upperSeries(u: number, weight: (n: number) => number): number {
  let sum = 0;
  for (let n = UPPER_TERMS; n > 1; n--) sum = weight(n) * exp((1 - n * n) * u) - sum;
  return weight(1) - sum;
}

const one = (): number => 1;
const square = (n: number): number => n * n;

/**
 * The formulas of Kolmogorov's distribution, which sum the series for the lower or the upper tail, whichever is
 * smaller.
 */
export class KolmogorovLaw extends NumericLaw {
  constructor() {
    super(0, Infinity);
  }

  density(x: number): Scaled {
    if (x > MEDIAN) {
      const u = wide(x).times(x).times(2);
      return scaled(8 * upperSeries(u.high, square), u.negated()).times(x);
    }
    const u = RATE.over(x).over(x);
    if (!(u.high < Infinity)) return scaled(0);
    const sum = lowerSeries(u.high, (n) => n * n - 0.5 / u.high);
    return scaled(2 * ROOT_TWO_PI * sum, u.negated())
      .times(u.high)
      .over(x * x);
  }

  smallerTail(x: number): Tail {
    if (x > MEDIAN) {
      const u = wide(x).times(x).times(2);
      return new Tail(true, scaled(2 * upperSeries(u.high, one), u.negated()));
    }
    const u = RATE.over(x).over(x);
    return new Tail(false, scaled(ROOT_TWO_PI * lowerSeries(u.high, one), u.negated()).over(x));
  }

  override hazard(x: number): number {
    const u = 2 * x * x;
    return x > MEDIAN ? 4 * x * (upperSeries(u, square) / upperSeries(u, one)) : super.hazard(x);
  }

  /** Inverts the first term of the series. */
  protected override guess({ isUpper, size }: Tail): number {
    const depth = -size.log().high;
    if (isUpper) return Math.sqrt((depth + Math.LN2) / 2);
    // The term is 4 √(u / π) e^-u.
    const lead = depth + log(4 / Math.sqrt(Math.PI));
    return Math.sqrt(RATE.high / (lead + 0.5 * log(lead + 0.5 * log(lead))));
  }

  /** The moments follow from E Xʳ = 2^(1 - r/2) Γ(1 + r/2) η(r), with Dirichlet's η; the entropy, from quadrature. */
  protected override summaries(): Summaries {
    return {
      mean: 0.8687311606361592,
      variance: 0.06777320396386508,
      skewness: 0.8604261371436682,
      kurtosisExcess: 0.8816189679105236,
      entropy: 0.0008903226544026737,
    };
  }
}
