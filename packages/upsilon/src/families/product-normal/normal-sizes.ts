/**
 * The law of the absolute value, or size, of a product of normal variables, split so that the sign can be restored
 * without cancellation.
 *
 * A normal density with a mean above 0 is the sum of two positive parts. The even part is its left side together with
 * the mirror image of that. The excess is what remains, on the right. A product is even as soon as one factor is. So
 * the excess of the product is the product of the excesses, and its even part is a mixture over which factor is the
 * first even one. In each part the size is a product of independent factors, which `LogProduct` inverts.
 */
import { erf } from "@dist/special-functions";
import { logOf, normalTailAt, type Scaled, scaled, type Wide, wide } from "@dist/special-functions/kernels";
import { Cache } from "../../shared/products/cache";
import type { Factor } from "../../shared/products/factor";
import { GammaMixture } from "../../shared/products/gamma-mixture";
import { LogProduct } from "../../shared/products/log-product";
import { logTwo } from "../../shared/products/log-sum-law";
import { Damping } from "./damping";

/** One normal variable. */
export interface NormalFactor {
  readonly mean: number;
  readonly sd: number;
}

/** The probabilities of a size above and below some value, and the density of its logarithm there. */
export interface Sizes {
  readonly above: Scaled;
  readonly below: Scaled;
  readonly density: Scaled;
}

/** A part of the product's probability. */
interface Part {
  readonly mass: Scaled;
  sizesAt(logSize: Wide): Sizes;
}

/** A mean below this many standard deviations changes no digit of anything. */
const LEAST_RATIO = 1e-100;

/** A part with less than this share of a tail and of a density is left out. */
const LEAST_PART = 1e-22;

/** The size of a product of normals: as a whole, in its excess, and in its even part. */
export class NormalSizes {
  readonly whole: Part;
  /** The excess, which is absent if some mean is 0. */
  readonly excess: Part | undefined;
  readonly evenMass: Scaled;
  /** The components of the even part, in order of falling probability. */
  private readonly evenParts: Part[] = [];
  private readonly shift: Wide;
  private readonly cache = new Cache();

  constructor(factors: readonly NormalFactor[]) {
    // Each factor is sd √(2 G), for a mixture G of gamma variables.
    this.shift = factors.reduce((sum, { sd }) => sum.plus(logOf(sd)).plus(logTwo().times(0.5)), wide(0));
    const ratios = factors.map(({ mean, sd }) => wide(Math.abs(mean)).over(sd)).sort((a, b) => a.high - b.high);
    const halves = ratios.map((ratio) => (ratio.high < LEAST_RATIO ? wide(0) : ratio.times(ratio).times(0.5)));
    const wholes = halves.map((half) => new GammaMixture(0.5, half));
    const excesses = halves.map((half) => new GammaMixture(1, half, 0.5));
    this.whole = this.part(scaled(1), () => wholes);
    if (halves[0].high === 0) this.evenParts.push(this.whole);
    else {
      let mass = scaled(1);
      for (const [k, ratio] of ratios.entries()) {
        const even = [new GammaMixture(0.5, wide(0)), new Damping(halves[k])];
        const evenMass = mass.times(normalTailAt(ratio).size).times(2);
        this.evenParts.push(this.part(evenMass, () => [...excesses.slice(0, k), ...even, ...wholes.slice(k + 1)]));
        mass = mass.times(erf(ratio.high * Math.SQRT1_2));
      }
      this.excess = this.part(mass, () => excesses);
    }
    this.evenMass = this.evenParts.reduce((sum, { mass }) => sum.plus(mass), scaled(0));
  }

  /** The upper tail and the density of the even part, from each of its parts that counts. */
  evenAt(logSize: Wide): Omit<Sizes, "below"> {
    let [above, density] = [scaled(0), scaled(0)];
    for (const part of this.evenParts) {
      if ([above, density].every((sum) => !sum.isZero() && part.mass.over(sum).value() < LEAST_PART)) break;
      const sizes = part.sizesAt(logSize);
      [above, density] = [above.plus(sizes.above), density.plus(sizes.density)];
    }
    return { above, density };
  }

  private part(mass: Scaled, halfSquares: () => readonly Factor[]): Part {
    let law: LogProduct | undefined;
    const sizesAt = (logSize: Wide): Sizes => {
      law ??= new LogProduct(
        halfSquares().map((factor) => ({ factor, power: 0.5 })),
        this.shift,
        mass.log(),
        this.cache,
      );
      const { tail, density } = law.pointAt(logSize);
      return { above: mass.times(tail.on(true)), below: mass.times(tail.on(false)), density: mass.times(density) };
    };
    return { mass, sizesAt };
  }
}
