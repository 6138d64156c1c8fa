/**
 * Exact gamma draws (Marsaglia and Tsang, 2000). A try is centre (1 + t)³, where t is a normal draw times `spread`.
 * A shape below 1 is drawn as shape + 1, and then multiplied by U^(1/shape) for a new uniform U: its boost.
 */
import type { RandomSource } from "@dist/core";
import { carry } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { log, log1p } from "../../arithmetic/log";
import { brokenSource, MAX_TRIES, sampleNormal } from "./ziggurat";

/** The centre of the tries for a positive finite shape. */
export function gammaCentre(shape: number): number {
  return shape < 1 ? shape + 2 / 3 : shape - 1 / 3;
}

/** The standard deviation of t. */
export function gammaSpread(centre: number): number {
  return 1 / (3 * Math.sqrt(centre));
}

/** log(1 + t) - t + t²/2 - t³/3. At the small t of a large shape, only the low word keeps it from cancelling away. */
function logRemainder(t: number): number {
  return log1p(t) - t + carry.low + t * t * (1 / 2 - t / 3);
}

/** Whether the uniform u accepts a try with t > -1, which has the probability e^(3 centre remainder). */
export function acceptsGammaTry(centre: number, t: number, u: number): boolean {
  const tt = t * t;
  // The remainder is at least -t⁴ / (4 min(1, 1 + t)), which settles nearly every try without a logarithm.
  return u * (1 + 0.5 * (t - Math.abs(t))) > 0.75 * (centre * tt) * tt || log1p(-u) < 3 * (centre * logRemainder(t));
}

/** centre (1 + t)³. At a large centre, t is so small that 1 + t would lose its digits. */
export function gammaOfTry(centre: number, t: number): number {
  return centre > 1000 ? centre + centre * (t * (3 + 3 * t + t * t)) : centre * (1 + t) * (1 + t) * (1 + t);
}

/**
 * Exact draws of a standard gamma variable (Marsaglia and Tsang, 2000). A draw is base e^logBoost; the two parts are
 * offered apart because, for a tiny shape, their product underflows.
 */
export class GammaSampler {
  shape = NaN;
  private centre = NaN;
  private spread = NaN;

  /** For a positive finite shape. */
  constructor(shape: number) {
    this.withShape(shape);
  }

  /** Changes the shape. */
  withShape(shape: number): this {
    if (shape === this.shape) return this;
    this.shape = shape;
    this.centre = gammaCentre(shape);
    this.spread = gammaSpread(this.centre);
    return this;
  }

  /** A draw for the shape itself from 1 up, and for shape + 1 below. */
  base(source: RandomSource): number {
    const { centre } = this;
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const t = this.spread * sampleNormal(source);
      if (t > -1 && acceptsGammaTry(centre, t, source.uniform())) return gammaOfTry(centre, t);
    }
    throw brokenSource();
  }

  /** Below shape 1, the logarithm of U^(1/shape) for a new uniform U; otherwise 0. */
  logBoost(source: RandomSource): number {
    return this.shape < 1 ? log(source.uniform()) / this.shape : 0;
  }

  /** `scale` times a draw. */
  draw(source: RandomSource, scale: number): number {
    const base = this.base(source);
    return this.shape < 1 ? base * scaledExp(scale, this.logBoost(source), 0) : base * scale;
  }
}
