/** Sine, cosine and arctangent from + - * / alone, so that every engine gives the same bits. */

/** 2π. */
export const TURN = 6.283185307179586;

/**
 * The results of the last `rotate`. The versine, 1 - cos, keeps the digits of a small angle that the cosine loses.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export const rotation: { sin: number; versine: number } = { sin: 0.5, versine: 0.5 };

/**
 * Sets `rotation` to an angle. The error is about an ulp of the angle, which is as well as angles are known here.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function rotate(angle: number): void {
  const quarters = Math.round(angle * (2 / Math.PI));
  const x = angle - quarters * (Math.PI / 2);
  const xx = x * x;
  // Taylor's series, for |x| <= π/4.
  const oddTail = 1 / 39916800 - xx * (1 / 6227020800 - xx * (1 / 1307674368000 - xx * (1 / 355687428096000)));
  const evenTail = 1 / 3628800 - xx * (1 / 479001600 - xx * (1 / 87178291200 - xx * (1 / 20922789888000)));
  const sin = x - x * xx * (1 / 6 - xx * (1 / 120 - xx * (1 / 5040 - xx * (1 / 362880 - xx * oddTail))));
  const versine = xx * (1 / 2 - xx * (1 / 24 - xx * (1 / 720 - xx * (1 / 40320 - xx * evenTail))));
  const quadrant = quarters & 3;
  rotation.sin = quadrant === 0 ? sin : quadrant === 1 ? 1 - versine : quadrant === 2 ? -sin : versine - 1;
  rotation.versine = quadrant === 0 ? versine : quadrant === 1 ? 1 + sin : quadrant === 2 ? 2 - versine : 1 - sin;
}

/** The angle of the point (x, y), other than the origin, to about an eps absolutely. It overwrites `rotation`. */
export function atan2(y: number, x: number): number {
  // This guess is within 0.072. Turning the point back by it leaves a tangent small enough for Gregory's series.
  const guess = (y < 0 ? -Math.PI / 2 : Math.PI / 2) * (1 - x / (Math.abs(x) + Math.abs(y)));
  rotate(guess);
  const cos = 1 - rotation.versine;
  const t = (y * cos - x * rotation.sin) / (x * cos + y * rotation.sin);
  const tt = t * t;
  return guess + (t - t * tt * (1 / 3 - tt * (1 / 5 - tt * (1 / 7 - tt * (1 / 9 - tt * (1 / 11 - tt / 13))))));
}
