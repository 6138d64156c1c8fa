type Summary<Row> = Omit<TestResult<Row>, "variance1" | "rms" | "merge" | "inEps">;

/** The statistics of the relative errors over at least one row. Made by `testAgainst`. */
export class TestResult<Row = unknown> {
  /** The number of rows. */
  readonly count: number;
  /** The index of the first row with the largest error. */
  readonly worst: number;
  /** That row. */
  readonly worstRow: Row;
  /** The smallest error. */
  readonly min: number;
  /** The largest error. */
  readonly max: number;
  /** The mean error. */
  readonly mean: number;
  /** The variance of the errors, dividing by `count`. */
  readonly variance: number;
  /** The unbiased variance, dividing by `count − 1`; NaN for a single row. */
  readonly variance1: number;
  /** The root of the mean squared error. */
  readonly rms: number;

  private constructor({ count, worst, worstRow, min, max, mean, variance }: Summary<Row>) {
    this.count = count;
    this.worst = worst;
    this.worstRow = worstRow;
    this.min = min;
    this.max = max;
    this.mean = mean;
    this.variance = max < Infinity ? variance : Infinity;
    this.variance1 = count > 1 ? (this.variance * count) / (count - 1) : NaN;
    this.rms = Math.hypot(Math.sqrt(this.variance), mean);
  }

  /** @internal The statistics of one error for each row. */
  static of<Row>(rows: readonly Row[], errors: readonly number[]): TestResult<Row> {
    const count = errors.length;
    const worst = errors.reduce((best, error, i) => (error > errors[best] ? i : best), 0);
    const min = errors.reduce((a, b) => Math.min(a, b));
    const mean = errors.reduce((sum, error) => sum + error, 0) / count;
    const variance = errors.reduce((sum, error) => sum + (error - mean) ** 2, 0) / count;
    return new TestResult({ count, worst, worstRow: rows[worst], min, max: errors[worst], mean, variance });
  }

  /** The result for these rows followed by the other's, which is also how `worst` counts. Neither result changes. */
  merge<Other>(other: TestResult<Other>): TestResult<Row | Other> {
    const count = this.count + other.count;
    const [own, others] = [this.count / count, other.count / count];
    const otherIsWorse = other.max > this.max;
    return new TestResult<Row | Other>({
      count,
      worst: otherIsWorse ? this.count + other.worst : this.worst,
      worstRow: otherIsWorse ? other.worstRow : this.worstRow,
      min: Math.min(this.min, other.min),
      max: Math.max(this.max, other.max),
      mean: own * this.mean + others * other.mean,
      // The variance within the two groups, and that between their means.
      variance: own * this.variance + others * other.variance + own * others * (this.mean - other.mean) ** 2,
    });
  }

  /** The same statistics in units of eps = 2⁻⁵². */
  inEps(): TestResult<Row> {
    const eps = Number.EPSILON;
    const { count, worst, worstRow, min, max, mean, variance } = this;
    const scaled = { min: min / eps, max: max / eps, mean: mean / eps, variance: variance / eps ** 2 };
    return new TestResult({ count, worst, worstRow, ...scaled });
  }
}
