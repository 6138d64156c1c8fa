/**
 * As its shape runs to either infinity, a skew normal tends to a half-normal distribution. In small samples that limit
 * is often more likely than any peak (Azzalini and Capitanio, 1999), so `fit` compares the two.
 */
import { classOf, defineFamily } from "@dist/core";
import { erf } from "@dist/special-functions";
import type { Estimator } from "@dist/special-functions/internal";
import {
  LocationScaleLaw,
  normalDensityAt,
  normalTailAt,
  type Scaled,
  scaled,
  Tail,
} from "@dist/special-functions/kernels";

/** The law of location + scale |Z| for a standard normal Z, or of location - scale |Z| if it is not `upward`. */
class HalfNormalLaw extends LocationScaleLaw {
  constructor(
    location: number,
    scale: number,
    private readonly upward: boolean,
    private readonly isLocationFixed: boolean,
  ) {
    super(location, scale, upward ? location : -Infinity, upward ? Infinity : location);
  }

  density(x: number): Scaled {
    // At its very location, a skew normal has the normal density whatever its shape. A free location can step aside.
    const factor = this.isLocationFixed && x === this.location ? 1 : 2;
    return normalDensityAt(this.standardize(x)).times(factor).over(this.scale);
  }

  smallerTail(x: number): Tail {
    const distance = this.standardize(x).abs();
    const inner = erf(distance.high * Math.SQRT1_2);
    return inner < 0.5
      ? new Tail(!this.upward, scaled(inner))
      : new Tail(this.upward, normalTailAt(distance).size.times(2));
  }
}

function halfNormal(upward: boolean, isLocationFixed: boolean) {
  return classOf(
    defineFamily({
      name: "HalfNormal",
      params: { location: { domain: "real" }, scale: { domain: "positive" } },
      law: (location: number, scale: number) => new HalfNormalLaw(location, scale, upward, isLocationFixed),
    }),
  );
}

/** What `fit` knows of the skew normal distribution. */
export const estimator: Estimator = {
  limits: [
    {
      name: "a half-normal distribution",
      at: { shape: Infinity },
      family: (fixed) => halfNormal(true, "location" in fixed),
    },
    {
      name: "a mirrored half-normal distribution",
      at: { shape: -Infinity },
      family: (fixed) => halfNormal(false, "location" in fixed),
    },
  ],
};
