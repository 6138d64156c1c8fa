import type { DiscreteLaw, RandomSource } from "@dist/core";
import { addWide, carry } from "@dist/special-functions/internal";
import { BetaKernel, log, log1p, productError, wide } from "@dist/special-functions/kernels";
import { CountLaw, floorOf } from "../../shared/count-law";
import { binaryDenominator, type Chance, chance } from "../../shared/masses/chance";
import { logPower, TABLE_SIZE, tabledLogChoose } from "../../shared/masses/log-factorials";
import { overPeak, timesPoisson } from "../../shared/masses/poisson-terms";
import { sumTail } from "../../shared/masses/sum-tail";
import { PointMass } from "../../shared/point-mass";
import { drawByRatio } from "../../shared/ratio-sampler";

/** Below this variance, adding up a tail is faster than preparing the incomplete beta function for new shapes. */
const SUMMED_VARIANCE = 300;

// Scratch space for every law: the shapes change with k, so there is nothing to keep in one's own.
const kernel = /* @__PURE__ */ new BetaKernel(1, 1);

function findMass(k: number, n: number, p: number): Chance {
  if (n >= TABLE_SIZE) return findLargeMass(k, n, p);
  const q = 1 - p;
  const successes = logPower(p, 0, k);
  const successesLow = carry.low;
  const failures = logPower(q, 1 - q - p, n - k);
  const low = successesLow + carry.low;
  return chance.set(1, successes + failures + tabledLogChoose(k, n - k), low + carry.low);
}

function findLargeMass(k: number, n: number, p: number): Chance {
  const mean = n * p;
  const meanLow = productError(n, p, mean);
  overPeak(1, n);
  timesPoisson(k, mean, meanLow);
  timesPoisson(n - k, addWide(n, 0, -mean, -meanLow), carry.low);
  return chance;
}

/** P[X = k] or its logarithm, for whole 0 <= k <= n, n > 0 and 0 < p < 1. */
function binomialMass(k: number, n: number, p: number, isLog: boolean): number {
  // Only at the ends can a logarithm be near 0, where it needs its own form. 1 - p is exact from 1/2 up.
  if (isLog && (k === 0 || k === n)) return n * (k === 0 ? log1p(-p) : p > 0.5 ? log1p(p - 1) : log(p));
  return findMass(k, n, p).value(isLog, binaryDenominator(p, n));
}

/** P[X <= k] / P[X = k] below the median, or P[X > k] / P[X = k + 1] above it, if `isUpper`. */
function tailOverMass(k: number, n: number, p: number, isUpper: boolean): number {
  const peak = (n + 1) * p;
  const peakLow = productError(n + 1, p, peak);
  if (isUpper) return sumTail(n - k - 1, k + 2 - peak - peakLow, 1, (k + 2) * (1 - p), 1 - p, 0);
  return sumTail(k, peak - k + peakLow, 1, (n - k + 1) * p, p, 0);
}

/** The smaller tail at k < n, where P[X > k] = Iₚ(k + 1, n - k). */
function findTail(k: number, n: number, p: number): Chance {
  if (n * p * (1 - p) < SUMMED_VARIANCE) {
    const isUpper = (k + 0.5) * (1 - p) > (n - k - 0.5) * p;
    const sum = tailOverMass(k, n, p, isUpper);
    return findMass(k + +isUpper, n, p).extend(sum, isUpper);
  }
  kernel
    .withShapes(k + 1, n - k)
    .atExactly(p)
    .expand();
  return chance.copy(kernel, !kernel.isUpper);
}

/** P[X <= k], or P[X > k] if `upper`, or the logarithm of that, as `binomialMass` but for k < n. */
function binomialTail(k: number, n: number, p: number, upper: boolean, isLog: boolean): number {
  if (n === 1 && !isLog) return upper ? p : 1 - p;
  const denominator = p === 0.5 && 2 * k + 1 === n ? 2 : binaryDenominator(p, n);
  return findTail(k, n, p).tail(upper, isLog, denominator);
}

/** The formulas of the binomial distribution, for n from 1 to 2^53 - 1 and 0 < p < 1. */
export class BinomialLaw extends CountLaw {
  readonly low = 0;
  high: number;

  constructor(
    protected n: number,
    protected p: number,
  ) {
    super();
    this.high = n;
  }

  /** Becomes the law of these parameters. */
  moveTo(n: number, p: number): this {
    this.n = this.high = n;
    this.p = p;
    return this;
  }

  pdf(k: number): number {
    return binomialMass(k, this.n, this.p, false);
  }

  logpdf(k: number): number {
    return binomialMass(k, this.n, this.p, true);
  }

  tail(k: number, upper: boolean): number {
    return binomialTail(k, this.n, this.p, upper, false);
  }

  logTail(k: number, upper: boolean): number {
    return binomialTail(k, this.n, this.p, upper, true);
  }

  hazard(k: number): number {
    kernel
      .withShapes(k + 1, this.n - k)
      .atExactly(this.p)
      .expand();
    return kernel.slope / ((this.n - k) * this.p);
  }

  sample(source: RandomSource): number {
    return drawByRatio(this, source);
  }

  mean(): number {
    return this.n * this.p;
  }

  meanLess(k: number): number {
    return this.mean() - k + productError(this.n, this.p, this.mean());
  }

  tilt(): number {
    return this.p / (1 - this.p);
  }

  variance(): number {
    return this.mean() * (1 - this.p);
  }

  skewness(): number {
    return (1 - 2 * this.p) / Math.sqrt(this.variance());
  }

  kurtosisExcess(): number {
    // 1 - 6 p q has zeros, so it is formed wide, as 1 + 6 (p² - p).
    return wide(this.p).times(this.p).minus(this.p).times(6).plus(1).high / this.variance();
  }

  /** floor((n + 1) p). */
  mode(): number {
    const peak = (this.n + 1) * this.p;
    // Only a product that has rounded to a whole number can be on the wrong side of one.
    return Number.isInteger(peak) ? floorOf(wide(this.n + 1).times(this.p)) : Math.floor(peak);
  }

  protected findMass(k: number): Chance {
    return findMass(k, this.n, this.p);
  }

  protected findTail(k: number): Chance {
    return findTail(k, this.n, this.p);
  }

  ratio(k: number): number {
    return ((this.n - k) * this.p) / ((k + 1) * (1 - this.p));
  }
}

/** The law of the successes in n trials, for a count n and p in [0, 1]. */
export function lawOfTrials(n: number, p: number): DiscreteLaw {
  return n > 0 && p > 0 && p < 1 ? new BinomialLaw(n, p) : new PointMass(n * p, [0, n]);
}

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new BinomialLaw(1, 0.5);

/** The law of valid parameters, which holds only until the next call. */
export function keptWith(n: number, p: number): DiscreteLaw {
  return n > 0 && p > 0 && p < 1 ? kept.moveTo(n, p) : lawOfTrials(n, p);
}
