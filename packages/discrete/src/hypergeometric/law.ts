import type { DiscreteLaw, RandomSource } from "@dist/core";
import { carry, divideWide, log1p, logScaledExp, multiplyWide, scaledExp } from "@dist/special-functions/kernels";
import { CountLaw, MAX_DENOMINATOR } from "../count-law";
import { PointMass } from "../point-mass";
import { drawByRatio } from "../ratio-sampler";
import { determinant, logTableMass } from "./mass";
import { tailOverMass } from "./tail";

/** C(total, chosen), or 0 if it is above `MAX_DENOMINATOR`. */
function countSamples(total: number, chosen: number): number {
  // C(50, 25) is too large already.
  if (chosen > 24) return 0;
  let samples = 1;
  for (let i = 0; i < chosen; i++) {
    samples = (samples * (total - i)) / (i + 1);
    if (samples > MAX_DENOMINATOR) return 0;
  }
  return samples;
}

/** The formulas of the hypergeometric distribution. A count k stands for the table [[k, r - k], [n - k, rest + k]]. */
class HypergeometricLaw extends CountLaw {
  readonly low: number;
  readonly high: number;
  /** N - r - n, which may be negative. */
  private readonly rest: number;
  // Prepared on first use.
  private samples = -1;
  private peak = -1;

  /** For 0 < r <= n < N. */
  constructor(
    private readonly r: number,
    private readonly n: number,
    private readonly total: number,
  ) {
    super();
    this.rest = total - r - n;
    this.low = Math.max(0, -this.rest);
    this.high = r;
  }

  override logpdf(k: number): number {
    const logMass = this.logMass(k);
    if (logMass < -0.25) return logMass;
    // Near 0, only the other masses give it relative accuracy.
    return log1p(-(k > this.low ? this.tail(k - 1, false) : 0) - (k < this.high ? this.tail(k, true) : 0));
  }

  hazard(k: number): number {
    const { r, n, rest } = this;
    const ratio = ((r - k) * (n - k)) / ((k + 1) * (rest + k + 1));
    return 1 / (ratio * tailOverMass(r - k - 1, k + 1, rest + k + 1, n - k - 1));
  }

  sample(source: RandomSource): number {
    return drawByRatio(this, source);
  }

  mean(): number {
    return divideWide(multiplyWide(this.r, 0, this.n, 0), carry.low, this.total, 0);
  }

  meanLess(k: number): number {
    return determinant(this.r, k, this.total, this.n) / this.total;
  }

  variance(): number {
    const { r, n, total } = this;
    return (r * (total - r) * (n * (total - n))) / (total * total * (total - 1));
  }

  skewness(): number {
    const { r, n, total } = this;
    const tilt = (total - 2 * r) * (total - 2 * n);
    return tilt === 0 ? 0 : tilt / (total * (total - 2) * Math.sqrt(this.variance()));
  }

  kurtosisExcess(): number {
    // With two or three items there are two outcomes, and the general formula is 0/0.
    if (this.total <= 3) return this.total === 2 ? -2 : -1.5;
    // Its terms cancel, so they are whole numbers until the end.
    const [r, n, N] = [this.r, this.n, this.total].map(BigInt);
    const [rows, columns] = [r * (N - r), n * (N - n)];
    const excess = (N - 1n) * N * N * (N * (N + 1n) - 6n * (rows + columns)) + 6n * rows * columns * (5n * N - 6n);
    return Number(excess) / Number(rows * columns * (N - 2n) * (N - 3n));
  }

  /** floor((r + 1)(n + 1) / (N + 2)), which is the floor of the mean or one more. */
  mode(): number {
    if (this.peak >= 0) return this.peak;
    const { r, n, rest } = this;
    let k = Math.max(this.low, Math.floor(this.mean()) - 1);
    for (let step = 0; step < 3 && determinant(r - k, k + 1, rest + k + 1, n - k) >= 0; step++) k++;
    this.peak = k;
    return k;
  }

  protected logMass(k: number): number {
    return logTableMass(k, this.r - k, this.n - k, this.rest + k);
  }

  protected findTail(k: number, upper: boolean, isLog: boolean): number {
    const { r, n, rest } = this;
    // Sum away from the mean. The upper tail is the lower one of the table with its columns swapped.
    const isUpper = k * (rest + k) - (r - k) * (n - k) > -0.5 * this.total;
    const factor = isUpper
      ? tailOverMass(r - k - 1, k + 1, rest + k + 1, n - k - 1)
      : tailOverMass(k, r - k, n - k, rest + k);
    const exponent = this.logMass(isUpper ? k + 1 : k);
    if (isLog && upper === isUpper) return logScaledExp(factor, exponent, carry.low);
    const tail = scaledExp(factor, exponent, carry.low);
    return upper === isUpper ? tail : isLog ? log1p(-tail) : 1 - tail;
  }

  protected denominator(): number {
    if (this.samples < 0) this.samples = countSamples(this.total, Math.min(this.r, this.total - this.n));
    return this.samples;
  }

  protected isHalfway(k: number): boolean {
    const { r, n, total } = this;
    return (2 * k + 1 === n && 2 * r === total) || (2 * k + 1 === r && 2 * n === total);
  }
}

/** The law of the marked items among n drawn from `total`, of which r are marked. For valid counts. */
export function lawOfDraws(r: number, n: number, total: number): DiscreteLaw {
  // The law is symmetric in r and n. Putting them in order makes its roundings so too.
  const fewer = Math.min(r, n);
  const more = Math.max(r, n);
  return fewer === 0 || more === total ? new PointMass(fewer) : new HypergeometricLaw(fewer, more, total);
}
