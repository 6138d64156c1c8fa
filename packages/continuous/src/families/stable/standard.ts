/**
 * The stable law with location 0 and scale 1, in Nolan's form S1. Its values come from a power series where that
 * serves, and else from Zolotarev's integrals. At the extremes the first term of an expansion is exact to the last
 * bit: the power law of a heavy tail, Laplace's approximation to a light one, and the value at 0. Draws are those of
 * Chambers, Mallows and Stuck (1976): the z at which g, at a uniform angle, equals an exponential variable.
 */
import type { RandomSource } from "@dist/core";
import {
  carried,
  logGamma1p,
  logOf,
  normalDensityAt,
  normalTailAt,
  type Scaled,
  sampleExponential,
  sampleNormal,
  scaled,
  Tail,
  type TailAndDensity,
  TURN,
  Wide,
  wide,
} from "@dist/special-functions/internal";
import { HALF_PI, PI, wideSine } from "../../shared/wide-sine";
import { anglesOf, wideSineOfPair } from "./angles";
import { type Integrals, Integrator } from "./integrals";
import { ExponentialKernel, PowerKernel } from "./kernel";
import { PowerSeries } from "./series";

/** The values at one point. */
export interface StablePoint extends TailAndDensity {
  /** The density over the tail, where both are too small for their ratio to tell it. */
  readonly ratio?: Scaled;
}

/** A standard stable law. */
export interface StandardStable {
  /** The values at z. `logSize` is log |z|, which is still known where z has overflowed or underflowed. */
  at(z: Wide, logSize: Wide): StablePoint;
  /** One draw. */
  draw(source: RandomSource): Wide;
}

/** From this log of the least g, which is 1e9, Laplace's approximation is exact in a logarithm and in the hazard. */
const LOG_FAR_LIGHT = 20.7;

/** A power law is exact once its second term is e to this power of its first. */
const LOG_NEGLIGIBLE = -46;

/** Below this log(z cos αθ₀), the density is that at 0. Its relative slope there is up to 3e11, at α = 0.1. */
const LOG_NEAR_ZERO = -80;

const ROOT_TWO = /* @__PURE__ */ new Wide(Math.SQRT2, -9.667293313452913e-17);

const mirrored = (point: StablePoint): StablePoint => ({ ...point, tail: point.tail.flipped() });

/** The tail `weight` / |z|^α, and its density. */
function heavyTail(isUpper: boolean, alpha: number, weight: number, logSize: Wide): StablePoint {
  const size = scaled(weight, logSize.times(-alpha));
  return { tail: new Tail(isUpper, size), density: size.times(scaled(alpha, logSize.negated())) };
}

/**
 * Near its light end, g = g₀ (1 + α s² / 2) at a distance s, so the tail is e^-g₀ / √(2π α g₀). The mean of g under e⁻ᵍ
 * is g₀ + 1/2, and `slope` is |d log g / dz|.
 */
function farLightTail(isUpper: boolean, alpha: number, logLeast: Wide, slope: Scaled): StablePoint {
  const least = logLeast.high < 710 ? logLeast.exp() : wide(Infinity);
  const size = scaled(1 / Math.sqrt(TURN * alpha), least.plus(logLeast.times(0.5)).negated());
  const ratio = logLeast.high < 1e6 ? slope.times(scaled(1 + 0.5 / least.high, logLeast)) : scaled(Infinity);
  return { tail: new Tail(isUpper, size), density: size.isZero() ? size : size.times(ratio), ratio };
}

/** The values from the integrals. `below` is π times the probability below 0 that they leave out. */
function fromIntegrals(integrals: Integrals, isFallingUpper: boolean, below: number, slope: Scaled): StablePoint {
  const { falling, rising, peaked, offset } = integrals;
  const exponent = offset.negated();
  const [lower, upper] = isFallingUpper ? [below + rising, falling] : [below + falling, rising];
  const isUpper = offset.high > 0 ? isFallingUpper : upper < lower;
  return {
    tail: new Tail(isUpper, scaled((isUpper ? upper : lower) / Math.PI, exponent)),
    density: scaled(peaked / Math.PI, exponent).times(slope),
  };
}

/** The methods for the positive side of a law with α ≠ 1. */
class Side extends Integrator<PowerKernel> {
  /** The series in z and in z^-α. */
  readonly inner: PowerSeries;
  readonly outer: PowerSeries;

  constructor(alpha: number, kernel: PowerKernel) {
    super(kernel);
    this.inner = new PowerSeries(wide(1).over(alpha), kernel.gap, kernel.width);
    this.outer = new PowerSeries(wide(alpha), kernel.stretchedGap, kernel.width.times(alpha));
  }
}

/** The values from a series, if one serves. `logReach` is log(z^α cos αθ₀). */
function fromSeries(side: Side, alpha: number, logReach: Wide, logSize: Wide): StablePoint | undefined {
  const isOuter = logReach.high > (alpha > 1 ? 2 : -1);
  const y = (isOuter ? logReach.negated() : logReach.over(alpha)).exp().high;
  const series = y < 2 ? (isOuter ? side.outer : side.inner).at(y) : undefined;
  if (!series) return undefined;
  const { width, gap } = side.kernel;
  const upper = isOuter ? series.integral / alpha : width.minus(series.integral).high;
  const lower = isOuter ? PI.minus(upper).high : gap.plus(series.integral).high;
  // A tail that is found as a difference must not be much smaller than what was taken away.
  if (isOuter ? lower < upper / 3 : upper < series.integral / 3) return undefined;
  return {
    tail: new Tail(upper < lower, scaled(Math.min(upper, lower) / Math.PI)),
    density: scaled(series.sum / Math.PI, logSize.negated()),
  };
}

/** The law for α other than 1 and 2. Its negative side is the positive side of the law with -β. */
class PowerStable implements StandardStable {
  private readonly positive: Side;
  private readonly negative: Side;
  /** cos αθ₀, where tan αθ₀ = β tan(πα/2). */
  private readonly c: Wide;
  private readonly logC: Wide;

  constructor(
    private readonly alpha: number,
    beta: number,
  ) {
    const sine = wideSine(HALF_PI.times(Math.min(alpha, 2 - alpha)));
    const cosine = wideSine(HALF_PI.times(wide(1).minus(alpha).abs()));
    // α times the width of the interval is πα/2 + αθ₀. Its sine and cosine come from the formulas for a sum of angles.
    const [own, opposite] = [beta, -beta].map((skew) => {
      const x = cosine.times(cosine).minus(sine.times(sine).times(skew));
      return anglesOf(sine.times(cosine).times(wide(1).plus(skew)), alpha < 1 ? x : x.negated());
    });
    const tangent = sine.times(beta).over(cosine);
    this.c = wide(1).over(tangent.times(tangent).plus(1).sqrt());
    this.logC = this.c.log();
    this.positive = new Side(alpha, new PowerKernel(alpha, this.c, own, opposite));
    this.negative = beta === 0 ? this.positive : new Side(alpha, new PowerKernel(alpha, this.c, opposite, own));
  }

  at(z: Wide, logSize: Wide): StablePoint {
    const isNegative = z.high < 0 || this.positive.kernel.width.high === 0;
    return isNegative ? mirrored(this.onSide(this.negative, z.abs(), logSize)) : this.onSide(this.positive, z, logSize);
  }

  draw(source: RandomSource): Wide {
    const u = source.uniform();
    const g = sampleExponential(source);
    // The angles of the two sides make up one interval of length π, whose ends give the tails.
    const isPositive = Math.PI * (1 - u) < this.positive.kernel.width.high || this.negative.kernel.width.high === 0;
    const { kernel } = isPositive ? this.positive : this.negative;
    const outer = Math.PI * (isPositive ? 1 - u : u);
    const inner = kernel.width.high - outer;
    if (!(inner > 0)) return wide(0);
    const size = this.alpha < 1 ? kernel.solve(inner, outer, g) : kernel.solve(outer, inner, g);
    return isPositive ? size : size.negated();
  }

  private onSide(side: Side, z: Wide, logSize: Wide): StablePoint {
    const { alpha, c, logC } = this;
    const { kernel } = side;
    const { lightEnd, power, width, gap } = kernel;
    const logReach = logSize.times(alpha).plus(logC);
    const slope = scaled(Math.abs(power.high), logSize.negated());
    if (lightEnd) {
      if (alpha < 1 && logSize.high === -Infinity) return { tail: new Tail(false, scaled(0)), density: scaled(0) };
      const logLeast =
        Math.abs(logSize.high) < 500
          ? kernel.logG(lightEnd, z)
          : logSize.plus(lightEnd.r.log()).times(power).plus(lightEnd.q.log());
      if (logLeast.high > LOG_FAR_LIGHT) return farLightTail(alpha > 1, alpha, logLeast, slope);
    }
    if (-logReach.high < LOG_NEGLIGIBLE) {
      const sine = wideSineOfPair(width.times(alpha), kernel.stretchedGap);
      const weight = carried(logGamma1p(alpha)).exp().times(sine).over(PI.times(c).times(alpha));
      return heavyTail(true, alpha, weight.high, logSize);
    }
    if (logReach.high < LOG_NEAR_ZERO * alpha && !(lightEnd && alpha < 1)) return this.atZero(kernel);
    return fromSeries(side, alpha, logReach, logSize) ?? fromIntegrals(side.at(z), alpha > 1, gap.high, slope);
  }

  /** The density at 0 is Γ(1 + 1/α) cos θ₀ c^(1/α) / π. */
  private atZero({ width, gap }: PowerKernel): StablePoint {
    const inverse = wide(1).over(this.alpha);
    // The low word of 1/α moves log Γ(1 + 1/α) by ψ(1 + 1/α) times itself, and that is about log(1/2 + 1/α).
    const logGamma = carried(logGamma1p(inverse.high)).plus(inverse.low * logOf(0.5 + inverse.high).high);
    const isUpper = width.high < gap.high;
    return {
      tail: new Tail(isUpper, scaled((isUpper ? width : gap).over(PI).high)),
      density: scaled(wideSineOfPair(width, gap).over(PI).high, logGamma.plus(this.logC.times(inverse))),
    };
  }
}

/** The law for α = 1 and β ≠ 0. A negative β gives the mirror image of a positive one. */
class UnitStable implements StandardStable {
  private readonly integrator: Integrator<ExponentialKernel>;

  constructor(private readonly beta: number) {
    this.integrator = new Integrator(new ExponentialKernel(Math.abs(beta)));
  }

  at(z: Wide, logSize: Wide): StablePoint {
    return this.beta < 0 ? mirrored(this.skewedRight(z.negated(), logSize)) : this.skewedRight(z, logSize);
  }

  draw(source: RandomSource): Wide {
    const u = source.uniform();
    const z = this.integrator.kernel.solve(Math.PI * u, Math.PI * (1 - u), sampleExponential(source));
    return this.beta < 0 ? z.negated() : z;
  }

  private skewedRight(z: Wide, logSize: Wide): StablePoint {
    const { kernel } = this.integrator;
    const slope = scaled(kernel.rate.high);
    if (kernel.lightEnd && z.high < 0) {
      const logLeast = z.high > -1e6 ? kernel.logG(kernel.lightEnd, z) : wide(1e6);
      if (logLeast.high > LOG_FAR_LIGHT) return farLightTail(false, 1, logLeast, slope);
    }
    if (-logSize.high > LOG_NEGLIGIBLE) return fromIntegrals(this.integrator.at(z), false, 0, slope);
    return heavyTail(z.high > 0, 1, (1 + Math.sign(z.high) * Math.abs(this.beta)) / Math.PI, logSize);
  }
}

/** The law for α = 2, which is normal with a variance of 2. */
const NORMAL: StandardStable = {
  at(z, logSize) {
    const standard = z.over(ROOT_TWO);
    const point = { tail: normalTailAt(standard), density: normalDensityAt(standard).over(Math.SQRT2) };
    return { ...point, ratio: logSize.high > 25 ? scaled(0.5, logSize) : undefined };
  },
  draw: (source) => ROOT_TWO.times(sampleNormal(source)),
};

/** The last law made. A fit, and R's functions, ask for the same α and β many times over, and so share its panels. */
let last: { readonly alpha: number; readonly beta: number; readonly law: StandardStable } | undefined;

/** The standard law for α from 0.1 to 2 and β from -1 to 1, other than Cauchy's. */
export function standardStable(alpha: number, beta: number): StandardStable {
  if (alpha === 2) return NORMAL;
  if (last?.alpha !== alpha || last.beta !== beta) {
    last = { alpha, beta, law: alpha === 1 ? new UnitStable(beta) : new PowerStable(alpha, beta) };
  }
  return last.law;
}
