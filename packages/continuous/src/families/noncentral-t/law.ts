import type { Problem, RandomSource } from "@dist/core";
import { type NoncentralPoint, noncentralStudentPoint, squaredChiMean } from "@dist/special-functions/internal";
import {
  findRoot,
  GammaSampler,
  normalTailInverseLog,
  type Scaled,
  type Summaries,
  sampleNormal,
  scaled,
  scaledExp,
  type Tail,
  wide,
} from "@dist/special-functions/kernels";
import { entropyOfPowerEnds, POWER_ERROR, SMALL_SHAPE } from "../../shared/noncentral/entropy";
import { NoncentralLaw } from "../../shared/noncentral/law";
import { halve } from "../../shared/scaled-gamma/scaling";
import { noncentralTMoments } from "./moments";

/** The formulas of the non-central t distribution, for a finite df. */
export class NoncentralTLaw extends NoncentralLaw {
  private sampler: GammaSampler | undefined = undefined;

  constructor(
    private readonly df: number,
    private readonly ncp: number,
  ) {
    super();
  }

  override sample(source: RandomSource): number {
    this.sampler ??= new GammaSampler(halve(this.df));
    const { sampler } = this;
    const draw = (sampleNormal(source) + this.ncp) * Math.sqrt(sampler.shape / sampler.base(source));
    return draw === 0 ? draw : scaledExp(draw, -0.5 * sampler.logBoost(source), 0);
  }

  /**
   * The density's slope is 0 where x = E[S | x] δ df / (df + 1), and that conditional mean is a ratio of two
   * non-central t densities. The root lies between δ √(df / (df + 5/2)) and δ √(df / (df + 1)).
   */
  override mode(): number {
    const { df, ncp } = this;
    const shrink = Math.sqrt(df) / Math.sqrt(df + 1);
    const chiMean = Math.sqrt(squaredChiMean(wide(df)).square.high);
    const miss = (share: number): number => {
      const above = noncentralStudentPoint(share * ncp, df + 1, ncp).density;
      return (
        share -
        above
          .over(this.density(share * ncp * shrink))
          .times(chiMean)
          .value()
      );
    };
    return findRoot(miss, 0.9999 * Math.sqrt((df + 1) / (df + 2.5)), 1.0001) * ncp * shrink;
  }

  /** The density is level at 0, and far out on each side it is a power of x times a series in ncp √df / x. */
  override entropy(): number | Problem {
    const { df, ncp } = this;
    if (df >= SMALL_SHAPE) return super.entropy();
    const size = 1 + Math.abs(ncp);
    const centre = Math.sqrt(df) * size;
    const sides = [-1, 1].map((sign) => ({
      density: (x: number) => this.density(sign * x),
      from: (POWER_ERROR * Math.sqrt(df)) / size,
      lowPower: 1,
      to: centre / POWER_ERROR,
      highPower: df,
      centre,
      width: 1,
    }));
    return entropyOfPowerEnds(...sides);
  }

  protected evaluate(x: number): NoncentralPoint {
    return noncentralStudentPoint(x, this.df, this.ncp);
  }

  protected densityAtEnd(): Scaled {
    return scaled(0);
  }

  /** Treats x S - Z as normal (Abramowitz and Stegun, 26.7.10). In far tails that has no solution, so it is clamped. */
  protected override guess(tail: Tail): number {
    const { df, ncp } = this;
    const z = (tail.isUpper ? 1 : -1) * normalTailInverseLog(tail.size.log().high);
    const centre = df / (df + 0.25);
    const lead = centre * centre - Math.min((z * z) / (2 * df), 0.9 * centre * centre);
    return (ncp * centre + z * Math.sqrt(lead + (ncp * ncp) / (2 * df))) / lead;
  }

  protected override summaries(): Summaries {
    return noncentralTMoments(this.df, this.ncp);
  }
}
