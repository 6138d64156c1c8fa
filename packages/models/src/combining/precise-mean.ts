import { momentAbout, sideMoments } from "@dist/special-functions/internal";
import { type Wide, wide } from "@dist/special-functions/kernels";
import type { Component } from "./component";

/**
 * A component's `mean` with what its rounding lost, for when something close to it will be subtracted. The low word is
 * the mean distance from `mean`, good to a few eps of the spread. A law that is not narrow has no more digits to give.
 */
export function preciseMean(component: Component, mean: number): Wide {
  const spread = deviationOf(component);
  if (typeof spread === "string" || !(spread > 0 && spread < Math.abs(mean) / 4)) return wide(mean);
  if (component.isDiscrete) {
    const centre = Math.round(mean);
    if (!Number.isSafeInteger(2 * centre)) return wide(mean);
    const [above, below] = sideMoments(component, centre, 0, 1);
    return wide(centre).plus(above.value() - below.value());
  }
  const isResolved = spread > 64 * Number.EPSILON * Math.abs(mean) && spread > 1e-300 && spread < 1e300;
  const offset = isResolved ? momentAbout(component, { centre: mean, unit: spread }, 1) : 0;
  return wide(mean).plus(typeof offset === "number" ? offset * spread : 0);
}

/** The standard deviation, or why there is none. */
export function deviationOf({ law }: Component): number | string {
  if (law.standardDeviation) return law.standardDeviation();
  const variance = law.variance();
  return typeof variance === "number" ? Math.sqrt(variance) : variance;
}
