import { signOf } from "@dist/core";
import type { Scaled } from "../arithmetic/scaled";
import { standardDistance, standardize, unstandardize } from "../arithmetic/standardize";
import { type Wide, wide } from "../arithmetic/wide";
import { NumericLaw } from "./numeric-law";

/** The law of location + scale Z, whose formulas are written for the standard variable Z. */
export abstract class LocationScaleLaw extends NumericLaw {
  /** For a finite location and a positive finite scale. `low` and `high` are the ends of the support of X. */
  constructor(
    protected readonly location: number,
    protected readonly scale: number,
    low?: number,
    high?: number,
  ) {
    super(low, high);
  }

  /** The z of a finite x. */
  protected standardize(x: number): Wide {
    return standardize(x, this.location, this.scale);
  }

  /** The x of a z. */
  protected unstandardize(z: Wide): number {
    return unstandardize(z, this.location, this.scale);
  }

  /** |z| for a finite x, also where that leaves the doubles, as a heavy tail needs. */
  protected distance(x: number): Scaled {
    return standardDistance(x, this.location, this.scale);
  }

  /** The x at that distance above the location, or below it. */
  protected atDistance(distance: Scaled, above: boolean): number {
    const sign = signOf(above);
    const z = distance.value();
    if (z > 1e-300 && z < Infinity) return this.unstandardize(wide(sign * z));
    return this.location + sign * distance.times(this.scale).value();
  }
}
