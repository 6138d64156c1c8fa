/**
 * The stable law in Nolan's form S1: location + scale Z for a standard Z. At α = 1 that form also shifts Z by
 * (2/π) β log(scale), so that the logarithm of the characteristic function stays proportional to the scale.
 */
import type { Problem, RandomSource } from "@dist/core";
import {
  exp,
  log,
  logOf,
  PointLaw,
  type Summaries,
  standardDistance,
  standardize,
  type Tail,
  type TailAndDensity,
  unstandardize,
  type Wide,
  wide,
} from "@dist/special-functions/internal";
import { HALF_PI } from "../../shared/wide-sine";
import { sineOfPair, skewFactor } from "./angles";
import { type StablePoint, type StandardStable, standardStable } from "./standard";

/** The formulas of every stable law but Cauchy's. */
export class StableLaw extends PointLaw {
  private readonly standard: StandardStable;
  private readonly shift: Wide;

  constructor(
    private readonly alpha: number,
    private readonly beta: number,
    private readonly location: number,
    private readonly scale: number,
  ) {
    super(alpha < 1 && beta === 1 ? location : -Infinity, alpha < 1 && beta === -1 ? location : Infinity);
    this.standard = standardStable(alpha, beta);
    this.shift = alpha === 1 ? logOf(scale).times(beta).over(HALF_PI) : wide(0);
  }

  /** The integrals have a few eps of noise. */
  override get fitTolerance(): number {
    return 12;
  }

  override hazard(x: number): number {
    if (x === this.high) return x === Infinity ? this.farHazard() : Infinity;
    const { tail, density, ratio } = this.standardAt(x);
    return ((tail.isUpper && ratio) || density.over(tail.on(true))).over(this.scale).value();
  }

  override sample(source: RandomSource): number {
    return unstandardize(this.standard.draw(source).plus(this.shift), this.location, this.scale);
  }

  protected locate(x: number): TailAndDensity {
    const { tail, density } = this.standardAt(x);
    return { tail, density: density.over(this.scale) };
  }

  protected farHazard(): number {
    return this.alpha === 2 || this.beta === -1 ? Infinity : 0;
  }

  /** Inverts the first term of the tail's expansion, measured from the middle of the law. */
  protected override guess({ isUpper, size }: Tail): number {
    const { alpha } = this;
    const side = isUpper ? 1 : -1;
    const logSize = size.log().high;
    const sine = sineOfPair((Math.PI / 2) * alpha, (Math.PI / 2) * (2 - alpha));
    const cosine = sineOfPair((Math.PI / 2) * (1 - alpha), Math.PI);
    const skew = side * this.beta;
    let distance: number;
    if (alpha === 2) distance = 2 * Math.sqrt(-logSize - Math.LN2);
    else if (skew > -1) {
      // Γ(α) is taken as 1/α, which is within a factor of 2.
      const weight = (sine * (1 + skew)) / (Math.PI * Math.min(alpha, 1));
      const middle = alpha === 1 ? 0 : skew * skewFactor(alpha);
      distance = middle + exp((log(weight) - logSize) / alpha) * (1 - 2 * exp(logSize));
    } else if (alpha === 1) distance = (1 + log(-logSize * (Math.PI / 2))) / (Math.PI / 2);
    else {
      const logDistance = ((alpha - 1) * log(-logSize / Math.abs(alpha - 1)) - log(Math.abs(cosine))) / alpha;
      distance = Math.sign(alpha - 1) * alpha * exp(logDistance);
    }
    return this.location + this.scale * (side * distance + this.shift.high);
  }

  protected override summaries(): Summaries {
    const { alpha, beta, location, scale } = this;
    if (alpha === 2) {
      // The entropy is log(2 scale √(π e)).
      const entropy = logOf(scale).plus(
        logOf(4 * Math.PI)
          .plus(1)
          .times(0.5),
      ).high;
      const spread = { variance: 2 * scale * scale, standardDeviation: Math.SQRT2 * scale };
      return { mean: location, ...spread, skewness: 0, kurtosisExcess: 0, mode: location, entropy };
    }
    const none: Problem = "alpha must be 2";
    const mean = alpha > 1 ? location : "alpha must be above 1";
    // Only the symmetric laws and Lévy's have a formula for the mode.
    const hasMode = beta === 0 || (alpha === 0.5 && Math.abs(beta) === 1);
    const mode = hasMode ? location + (beta * scale) / 3 : undefined;
    return { mean, variance: none, skewness: none, kurtosisExcess: none, mode };
  }

  /** The median of a symmetric law is exact. */
  override inverse(p: number, upper: boolean): number {
    return p === 0.5 && (this.beta === 0 || this.alpha === 2) ? this.location : super.inverse(p, upper);
  }

  private standardAt(x: number): StablePoint {
    const { location, scale } = this;
    const z = standardize(x, location, scale).minus(this.shift);
    const size = Math.abs(z.high);
    const isOrdinary = (size > 1e-250 || this.alpha === 1) && size < 1e250;
    return this.standard.at(z, isOrdinary ? z.abs().log() : standardDistance(x, location, scale).log());
  }
}
