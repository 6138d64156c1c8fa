/** Between a variable and its standard form, without the rounding that a far tail would magnify. */

import { exponentOf, ldexp } from "./binary";
import { deviance } from "./deviance";
import { addWide, carry, divideWide, multiplyWide, sumError } from "./double-double";
import { log } from "./log";
import { type Scaled, scaled } from "./scaled";
import { packed, type Wide, wide } from "./wide";

/** (x - location) / scale, for finite numbers and a positive scale, also where the difference alone overflows. */
export function standardize(x: number, location: number, scale: number): Wide {
  const gap = x - location;
  if (!(Math.abs(gap) > 1e-270 && Math.abs(gap) < Infinity && scale < 1e270))
    return standardizeExtreme(x, location, scale);
  return packed(divideWide(gap, sumError(x, -location, gap), scale, 0));
}

function standardizeExtreme(x: number, location: number, scale: number): Wide {
  const gap = wide(x).minus(location);
  if (Number.isFinite(gap.high)) return gap.over(scale);
  const halfGap = wide(x / 2).minus(location / 2);
  return halfGap.over(scale).times(2);
}

/** |x - location| / scale, also where that leaves the doubles. */
export function standardDistance(x: number, location: number, scale: number): Scaled {
  const gap = Math.abs(x - location);
  return (gap < Infinity ? scaled(gap) : scaled(Math.abs(x / 2 - location / 2)).times(2)).over(scale);
}

/** location + scale z, rounded once; or, where the product alone overflows, within an ulp of that product. */
export function unstandardize(z: Wide, location: number, scale: number): number {
  const x =
    Math.abs(z.high) < 1e290 && Math.abs(scale) < 1e290
      ? addWide(multiplyWide(z.high, z.low, scale, 0), carry.low, location, 0)
      : z.times(scale).plus(location).high;
  return Number.isFinite(x) ? x : 2 * (location / 2 + (scale / 2) * z.high || z.high);
}

/** log(x / c) for x >= 0 and a positive finite c, to about 2^-62 relatively however close the two are. */
export function logRatio(x: number, c: number): Wide {
  if (!(Math.abs(x - c) < 0.125 * c)) return packed(addWide(log(x), carry.low, -log(c), -carry.low));
  if (c < 1e-200) return logRatio(ldexp(x, 600), ldexp(c, 600));
  if (c > 1e200) return logRatio(ldexp(x, -600), ldexp(c, -600));
  return packed(divideWide(addWide(x - c, 0, -deviance(c, x, 0), -carry.low), carry.low, c, 0));
}

/** log m = 2 atanh((m - 1) / (m + 1)) for m from 1/2 to 2, to all the bits of a wide number. */
function logBySeries(m: number): Wide {
  const v = wide(m - 1).over(wide(m).plus(1));
  const square = v.times(v);
  let sum = wide(0);
  for (let n = 69; n > 0; n -= 2) sum = sum.times(square).plus(wide(2).over(n));
  return sum.times(v);
}

/** log x for positive finite x, to about 2^-104 where `logOf` gives 2^-72. It is slow: use it once for each law. */
export function preciseLog(x: number): Wide {
  const exponent = exponentOf(x) + +(x < 1);
  return logBySeries(2)
    .times(exponent)
    .plus(logBySeries(ldexp(x, -exponent)));
}
