/**
 * Zolotarev's function g, in the form of Nolan, "Numerical calculation of stable densities and distribution functions"
 * (1997). For a point z of the standard law, g rises with an angle over an interval. One tail is then ∫ e⁻ᵍ / π, the
 * other is ∫ (1 - e⁻ᵍ) / π, and the density is a multiple of ∫ g e⁻ᵍ.
 *
 * In a far tail all that matters happens next to one end of the interval. So an angle is held as its distances from
 * both ends, and every sine is taken from a sum of positive terms.
 */
import { exp, log, type Wide, wide } from "@dist/special-functions/kernels";
import { HALF_PI, PI, wideSine } from "../../shared/wide-sine";
import { sineOfPair, wideSineOfPair } from "./angles";

/** An angle, with the two parts of g that do not depend on z. */
export interface Angle {
  /** Its distance from the end where g is least. */
  readonly before: Wide;
  /** Its distance from the end where g is greatest. */
  readonly after: Wide;
  /** The part that is combined with z. */
  readonly r: Wide;
  /** The part that multiplies the result. */
  readonly q: Wide;
}

/** Zolotarev's function for one α and β. */
export interface Kernel {
  /** The length of the interval. */
  readonly width: Wide;
  /** The start of the interval, if g is positive there. That is so in a light tail, and otherwise g starts from 0. */
  readonly lightEnd: Angle | undefined;
  /** The angle at these distances from the ends. */
  angle(before: Wide, after: Wide): Angle;
  /** log g. */
  logG(angle: Angle, z: Wide): Wide;
  /** How far log g rises from one angle to another, which is the same for every z. */
  rise(from: Angle, to: Angle): Wide;
  /** The factor by which g grows from one angle to another, in doubles, which is several times as fast. */
  roughGrowth(from: Angle, before: number, after: number): number;
  /** About how many eps `roughGrowth` is off near an angle. */
  roughError(angle: Angle): number;
  /** The z at which g has a given value at an angle. */
  solve(before: number, after: number, g: number): Wide;
}

/** Beyond this power, a draw made in doubles would be off by more than 1e-13 of the law's scale. */
const ROUGH_POWER = 256;

/**
 * For α ≠ 1 and z > 0, g = q (r z)^p with p = α / (α - 1). With Nolan's θ and θ₀, let u = θ₀ + θ, v = π/2 - θ and
 * c = cos αθ₀. Then r = c sin v / sin αu, and q = sin(αu + v) / (c sin v). It rises with u if α < 1, and else with v.
 */
export class PowerKernel implements Kernel {
  readonly width: Wide;
  readonly lightEnd: Angle | undefined;
  /** p. */
  readonly power: Wide;
  /** π - width. */
  readonly gap: Wide;
  /** π - α width. */
  readonly stretchedGap: Wide;
  /** |α - 1|. */
  private readonly offset: Wide;
  /** The results of the last `setRoughParts`. */
  private r = 0.5;
  private q = 0.5;

  /** `own` is α width with its supplement, and `opposite` is the same for -β. */
  constructor(
    private readonly alpha: number,
    private readonly c: Wide,
    own: readonly [Wide, Wide],
    opposite: readonly [Wide, Wide],
  ) {
    this.width = own[0].over(alpha);
    this.stretchedGap = own[1];
    this.gap = opposite[0].over(alpha);
    this.offset = wide(alpha).minus(1).abs();
    this.power = wide(alpha).over(wide(alpha).minus(1));
    const isLight = (alpha < 1 ? this.gap : this.stretchedGap).high === 0;
    this.lightEnd = isLight
      ? { before: wide(0), after: this.width, r: c.over(alpha), q: this.offset.over(c) }
      : undefined;
  }

  angle(before: Wide, after: Wide): Angle {
    const { alpha, gap, stretchedGap } = this;
    const u = alpha < 1 ? before : after;
    const v = alpha < 1 ? after : before;
    const stretched = u.times(alpha);
    const sine = wideSineOfPair(v, gap.plus(u)).times(this.c);
    const r = sine.over(wideSineOfPair(stretched, stretchedGap.plus(v.times(alpha))));
    const supplement = (alpha < 1 ? gap : stretchedGap).plus(before.times(this.offset));
    return { before, after, r, q: wideSineOfPair(stretched.plus(v), supplement).over(sine) };
  }

  logG({ r, q }: Angle, z: Wide): Wide {
    return r.times(z).log().times(this.power).plus(q.log());
  }

  rise(from: Angle, to: Angle): Wide {
    return to.r.over(from.r).log().times(this.power).plus(to.q.over(from.q).log());
  }

  roughGrowth(from: Angle, before: number, after: number): number {
    this.setRoughParts(before, after);
    return exp(this.power.high * log(this.r / from.r.high)) * (this.q / from.q.high);
  }

  roughError(): number {
    return 1 + Math.abs(this.power.high);
  }

  solve(before: number, after: number, g: number): Wide {
    if (Math.abs(this.power.high) < ROUGH_POWER) {
      this.setRoughParts(before, after);
      return wide(exp(log(g / this.q) / this.power.high) / this.r);
    }
    const { r, q } = angleNear(this, before, after);
    return wide(g).over(q).log().over(this.power).expm1().plus(1).over(r);
  }

  private setRoughParts(before: number, after: number): void {
    const { alpha } = this;
    const u = alpha < 1 ? before : after;
    const v = alpha < 1 ? after : before;
    const gap = this.gap.high;
    const stretchedGap = this.stretchedGap.high;
    const sine = sineOfPair(v, gap + u) * this.c.high;
    this.r = sine / sineOfPair(alpha * u, stretchedGap + alpha * v);
    this.q = sineOfPair(alpha * u + v, (alpha < 1 ? gap : stretchedGap) + before * this.offset.high) / sine;
  }
}

/** For α = 1 and β > 0, g = q exp((r - z) π / 2β). With θ from -π/2 to π/2, q = (1 + 2βθ / π) / cos θ and r = q sin θ. */
export class ExponentialKernel implements Kernel {
  readonly width = PI;
  readonly lightEnd: Angle | undefined;
  /** π / 2β. */
  readonly rate: Wide;
  /** The results of the last `setRoughParts`. */
  private r = 0.5;
  private q = 0.5;

  constructor(private readonly beta: number) {
    this.rate = HALF_PI.over(beta);
    const q = wide(1).over(HALF_PI);
    this.lightEnd = beta === 1 ? { before: wide(0), after: PI, r: q.negated(), q } : undefined;
  }

  angle(before: Wide, after: Wide): Angle {
    const q = before.over(this.rate).plus(wide(1).minus(this.beta)).over(wideSineOfPair(before, after));
    const theta = before.minus(HALF_PI);
    return { before, after, r: wideSine(theta.abs()).times(q).times(Math.sign(theta.high)), q };
  }

  logG({ r, q }: Angle, z: Wide): Wide {
    return r.minus(z).times(this.rate).plus(q.log());
  }

  rise(from: Angle, to: Angle): Wide {
    return to.r.minus(from.r).times(this.rate).plus(to.q.over(from.q).log());
  }

  roughGrowth(from: Angle, before: number, after: number): number {
    this.setRoughParts(before, after);
    return exp((this.r - from.r.high - from.r.low) * this.rate.high) * (this.q / from.q.high);
  }

  roughError({ q }: Angle): number {
    return 1 + q.high * this.rate.high;
  }

  solve(before: number, after: number, g: number): Wide {
    this.setRoughParts(before, after);
    return wide(this.r + log(this.q / g) / this.rate.high);
  }

  private setRoughParts(before: number, after: number): void {
    this.q = (1 - this.beta + before / this.rate.high) / sineOfPair(before, after);
    this.r = this.q * sineOfPair((before - after) / 2, Math.PI);
  }
}

/** The angle at the smaller of two rounded distances from the ends. */
function angleNear(kernel: Kernel, before: number, after: number): Angle {
  const { width } = kernel;
  return before < after
    ? kernel.angle(wide(before), width.minus(before))
    : kernel.angle(width.minus(after), wide(after));
}
