/** The tangent and its inverse on the first eighth of a turn. Each fitted part is at most a quarter of its sum. */
import { arctangentExcess, tangentExcess } from "./circular.generated";

/**
 * tan(π t), within about an ulp, for |t| <= 1/4.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function tanPi(t: number): number {
  return t * (3 + tangentExcess(t * t));
}

/**
 * atan(t) / π, within about an ulp, for |t| <= 1.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function atanPi(t: number): number {
  return t / (3 + arctangentExcess(t * t));
}
