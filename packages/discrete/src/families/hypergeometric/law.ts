import type { DiscreteLaw, RandomSource } from "@dist/core";
import { nearestDouble } from "@dist/special-functions/internal";
import { wide } from "@dist/special-functions/kernels";
import { CountLaw } from "../../shared/count-law";
import type { Chance } from "../../shared/masses/chance";
import { PointMass } from "../../shared/point-mass";
import { drawByRatio } from "../../shared/ratio-sampler";
import { findTableMass, findTableTail, tableMass, tableTail } from "./table";
import { determinant, tailOverMass } from "./tail";

/** The formulas of the hypergeometric distribution. A count k stands for the table [[k, r - k], [n - k, rest + k]]. */
export class HypergeometricLaw extends CountLaw {
  low: number;
  high: number;
  // Prepared on first use.
  private peak = -1;

  /** For r and n strictly between 0 and N. */
  constructor(
    protected r: number,
    protected n: number,
    protected total: number,
    /** N - r - n, which may be negative. */
    private rest = total - r - n,
  ) {
    super();
    this.low = Math.max(0, -this.rest);
    this.high = Math.min(r, n);
  }

  /** Becomes the law of these counts. */
  moveTo(r: number, n: number, total: number): this {
    this.r = r;
    this.n = n;
    this.total = total;
    this.rest = total - r - n;
    this.low = Math.max(0, -this.rest);
    this.high = Math.min(r, n);
    this.peak = -1;
    return this;
  }

  pdf(k: number): number {
    return tableMass(k, this.r - k, this.n - k, this.rest + k, false);
  }

  logpdf(k: number): number {
    return tableMass(k, this.r - k, this.n - k, this.rest + k, true);
  }

  tail(k: number, upper: boolean): number {
    return tableTail(k, this.r - k, this.n - k, this.rest + k, upper, false);
  }

  logTail(k: number, upper: boolean): number {
    return tableTail(k, this.r - k, this.n - k, this.rest + k, upper, true);
  }

  hazard(k: number): number {
    return 1 / (this.ratio(k) * tailOverMass(this.r - k - 1, k + 1, this.rest + k + 1, this.n - k - 1));
  }

  sample(source: RandomSource): number {
    return drawByRatio(this, source);
  }

  mean(): number {
    return wide(this.r).times(this.n).over(this.total).high;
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
    return nearestDouble(excess) / nearestDouble(rows * columns * (N - 2n) * (N - 3n));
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

  protected findMass(k: number): Chance {
    return findTableMass(k, this.r - k, this.n - k, this.rest + k);
  }

  protected findTail(k: number): Chance {
    return findTableTail(k, this.r - k, this.n - k, this.rest + k);
  }

  ratio(k: number): number {
    return ((this.r - k) * (this.n - k)) / ((k + 1) * (this.rest + k + 1));
  }
}

/** The law of the marked items among n drawn from `total`, of which r are marked. For valid counts. */
export function lawOfDraws(r: number, n: number, total: number): DiscreteLaw {
  // The law is symmetric in r and n. Putting them in order makes its roundings so too.
  const fewer = Math.min(r, n);
  const more = Math.max(r, n);
  return fewer === 0 || more === total ? new PointMass(fewer) : new HypergeometricLaw(fewer, more, total);
}
