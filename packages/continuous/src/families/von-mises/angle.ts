/** The angle of a point from a von Mises law's location. A large concentration magnifies its rounding, so it is wide. */
import { sinOfQuarters, TWO_OVER_PI, TWO_OVER_PI_LOW } from "@dist/special-functions/internal";
import { Wide } from "@dist/special-functions/kernels";
import { wideSine } from "../../shared/wide-sine";

/** The sine of a wide angle, or its cosine for a `shift` of 1. It keeps its relative accuracy beside its zeros. */
export function sine(angle: Wide, shift = 0): number {
  const { high, low } = angle.times(new Wide(TWO_OVER_PI, TWO_OVER_PI_LOW));
  return sinOfQuarters(high, low, shift);
}

/** |sin(θ/2)|, wide, for |θ| up to about π. */
export function halfSine(angle: Wide): Wide {
  return wideSine(angle.abs().times(0.5));
}
