/** π and the sine to all the digits of a wide number, for laws that magnify the rounding of an angle. */
import { addWide, carried, carry, multiplyWide, Wide } from "@dist/special-functions/internal";

/** π. */
export const PI: Wide = /* @__PURE__ */ new Wide(Math.PI, 1.2246467991473532e-16);

/** π / 2. */
export const HALF_PI: Wide = /* @__PURE__ */ new Wide(1.5707963267948966, 6.123233995736766e-17);

/**
 * Taylor's series of cos x if `degree` is 16, or of sin(x) / x if it is 17, for |x| ≤ π/4. The terms up to that degree
 * are multiplied by its factorial, which makes their coefficients exact. The later ones need only doubles.
 */
function taylorSeries(x: Wide, degree: 16 | 17): Wide {
  const square = multiplyWide(-x.high, -x.low, x.high, x.low);
  const squareLow = carry.low;
  let rest = 0;
  for (let n = degree + 12; n > degree; n -= 2) rest = ((1 + rest) * square) / (n * (n - 1));
  let coefficient = 1;
  let sum = addWide(1, 0, rest, 0);
  for (let n = degree; n > 1; n -= 2) {
    coefficient *= n * (n - 1);
    sum = addWide(multiplyWide(sum, carry.low, square, squareLow), carry.low, coefficient, 0);
  }
  return carried(sum).over(coefficient);
}

/** The sine of an angle from -π/4 to 3π/4. */
export function wideSine(angle: Wide): Wide {
  return angle.high < Math.PI / 4 ? taylorSeries(angle, 17).times(angle) : taylorSeries(HALF_PI.minus(angle), 16);
}
