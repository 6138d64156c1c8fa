/** log C(h + m, h) for a small h. It is of the size of h, so differences of log Γ would lose its digits. */
import { expm1 } from "../../arithmetic/exp";
import { carried, type Wide, wide } from "../../arithmetic/wide";
import { logGamma1p } from "./log-gamma";

/** B₂ⱼ / (2j (2j - 1)): Stirling's series (DLMF 5.11.1), which these terms give in full from `SERIES_START` up. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];
const SERIES_START = 20;

/** ζ(2) to ζ(17), which are enough while both arguments are below `BOTH_SMALL`. */
const ZETA = [
  1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337, 1.0173430619844492, 1.008349277381923,
  1.0040773561979444, 1.0020083928260821, 1.000994575127818, 1.0004941886041194, 1.000246086553308, 1.0001227133475785,
  1.0000612481350588, 1.000030588236307, 1.0000152822594086, 1.0000076371976379,
];
const BOTH_SMALL = 1 / 24;

/** Σ (-1)ʲ ζ(j) ((h + m)ʲ - hʲ - mʲ) / j from j = 2 (DLMF 5.7.3), with h m taken out of every term. */
function byZetaSeries(h: number, m: number): number {
  const terms: number[] = [];
  for (let j = 2, excess = 2, hPower = h, mPower = m; j < ZETA.length + 2; j++, hPower *= h, mPower *= m) {
    terms.push((ZETA[j - 2] * excess) / j);
    excess = (h + m) * excess + hPower + mPower;
  }
  return h * terms.reduceRight((sum, term) => term - sum) * m;
}

/** log Γ(x + h) - log Γ(x), for positive x and x + h. */
function logRise(start: Wide, h: number): Wide {
  let x = start;
  let sum = wide(0);
  for (; x.high < SERIES_START; x = x.plus(1)) sum = sum.minus(wide(h).over(x).log1p());
  sum = sum.plus(x.plus(h).log().times(h));
  const logRatio = wide(h).over(x).log1p();
  if (Math.abs(h) > 1e-20 * x.high) sum = sum.plus(x.minus(0.5).times(logRatio).minus(h));
  else sum = sum.minus((0.5 * h) / x.high);
  for (let j = 0, power = 1 / x.high; j < STIRLING.length; j++, power /= x.high * x.high) {
    sum = sum.plus(STIRLING[j] * power * expm1(-(2 * j + 1) * logRatio.high));
  }
  return sum;
}

/** For |h| <= 1/2 and |h| <= |m|, with m and m + h above -1. */
export function logChooseNearOne(h: number, m: Wide): number {
  if (Math.abs(m.high) < BOTH_SMALL) return byZetaSeries(h, m.high);
  return logRise(m.plus(1), h).minus(carried(logGamma1p(h))).high;
}
