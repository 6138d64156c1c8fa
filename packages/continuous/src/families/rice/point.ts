/** A point of Rice's law, in units of the scale. */
import { type Scaled, scaled, standardize, type Wide } from "@dist/special-functions/kernels";

/** The arguments a and b of Marcum's Q function, with the combinations of them that would round or overflow. */
export interface RicePoint {
  /** The distance over the scale. */
  readonly a: Scaled;
  /** x over the scale. */
  readonly b: Scaled;
  /** b - a. */
  readonly gap: Wide;
  /** a b, the argument of the Bessel functions. */
  readonly product: Scaled;
}

/** The point at a finite x >= 0. */
export function ricePoint(x: number, distance: number, scale: number): RicePoint {
  const a = scaled(distance).over(scale);
  const b = scaled(x).over(scale);
  return { a, b, gap: standardize(x, distance, scale), product: a.times(b) };
}
