import type { Problem, RandomSource } from "@dist/core";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import {
  exp,
  expm1,
  GammaSampler,
  log,
  log1mExp,
  logOf,
  NumericLaw,
  normalTailInverseLog,
  sampleExponential,
  scaled,
  Tail,
  wide,
} from "@dist/special-functions/kernels";
import { farTail, isFar } from "./far-tail";
import { type RangeMoments, studentizedMoments } from "./moments";
import { rangeAt, typicalRange } from "./range";
import { Studentizer } from "./studentizer";

/** From this df up, S may be taken as 1. Short of the far tail, that changes no result by a tenth of an eps. */
const EXACT_SPREAD_DF = 1e23;

/** The law of Q = W / S, for the range W of k standard normal values and S = √(χ² / df). */
export class StudentizedRangeLaw extends NumericLaw {
  private readonly studentizer: Studentizer | undefined;
  private chiSquares: GammaSampler | undefined = undefined;
  private moments: Summaries | undefined = undefined;

  constructor(
    private readonly groups: number,
    private readonly df: number,
  ) {
    super(0, Infinity);
    this.studentizer = df < EXACT_SPREAD_DF ? new Studentizer(groups, df) : undefined;
  }

  density(q: number): Scaled {
    const { groups, df, studentizer } = this;
    // With two groups the density at 0 is positive, and its slope is 0.
    if (q === 0) return groups === 2 ? this.density(1e-100) : scaled(0);
    if (isFar(df, q)) return farTail(groups, df, q).density;
    return studentizer?.average("density", q).over(q) ?? rangeAt(groups, wide(q), logOf(q)).density;
  }

  smallerTail(q: number): Tail {
    const { groups, df, studentizer } = this;
    if (isFar(df, q)) return new Tail(true, farTail(groups, df, q).survival);
    if (studentizer === undefined) return rangeAt(groups, wide(q), logOf(q)).tail;
    const isUpper = q > this.typical();
    return new Tail(isUpper, studentizer.average(isUpper ? "upper" : "lower", q));
  }

  override hazard(q: number): number {
    if (q === Infinity) return this.df === Infinity ? Infinity : 0;
    return isFar(this.df, q) ? farTail(this.groups, this.df, q).hazard : super.hazard(q);
  }

  /** Draws the largest normal value, and then the least given it, each by inversion. The cost does not grow with k. */
  override sample(source: RandomSource): number {
    const { groups, df } = this;
    const logBelowLargest = -sampleExponential(source) / groups;
    const logBelowLeast = logBelowLargest + log1mExp(-sampleExponential(source) / (groups - 1));
    const range = Math.max(normalTailInverseLog(logBelowLeast) - normalTailInverseLog(logBelowLargest), 0);
    if (df === Infinity) return range;
    this.chiSquares ??= new GammaSampler(df / 2);
    return range * Math.sqrt(df / 2 / this.chiSquares.draw(source, 1));
  }

  override mode(): number | Problem {
    return this.groups === 2 ? 0 : super.mode();
  }

  /** Inverts the leading term of the tail: a power of q below the median, and Bonferroni's bound above it. */
  protected override guess({ isUpper, size }: Tail): number {
    const { groups, df } = this;
    const logSize = size.log().high;
    if (!isUpper) return this.typical() * exp((logSize + Math.LN2) / (groups - 1));
    const z = normalTailInverseLog(logSize - log(groups * (groups - 1)));
    const t = df < EXACT_SPREAD_DF ? Math.sqrt(df * expm1((z * z) / df)) : z;
    return Math.SQRT2 * t;
  }

  /** With an infinite df there are no formulas, and `NumericLaw` integrates the density. */
  protected override summaries(): Summaries {
    if (this.studentizer === undefined) return {};
    this.moments ??= studentizedMoments(momentsOfRange(this.groups), this.df);
    return this.moments;
  }

  /** Roughly the median, from that of the range and Wilson and Hilferty's approximation to that of χ². */
  private typical(): number {
    const root = 1 - 2 / (9 * this.df);
    return typicalRange(this.groups) / (root * Math.sqrt(root));
  }
}

function momentsOfRange(groups: number): RangeMoments {
  const range = new StudentizedRangeLaw(groups, Infinity);
  return {
    mean: range.mean() as number,
    variance: range.variance() as number,
    skewness: range.skewness() as number,
    kurtosisExcess: range.kurtosisExcess() as number,
  };
}
