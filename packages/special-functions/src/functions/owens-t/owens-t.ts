/**
 * Owen's T function (Owen, 1956). For a <= 1 and a small h a, it is a series of positive terms. Otherwise it is half
 * the normal tail at h, less the integral beyond a, which `skewedMillsRatio` finds by quadrature.
 */
import { CompensatedSum } from "../../arithmetic/compensated-sum";
import { scaled } from "../../arithmetic/scaled";
import { TURN } from "../../arithmetic/trigonometry";
import { wide } from "../../arithmetic/wide";
import { normalDensityAt } from "../erf/normal-at";
import { millsRatio, skewedMillsRatio } from "./mills";

/** Beyond this h, T underflows. */
const MAX_H = 39;

/** With a <= 1 the terms end up falling by half or more, so this many reach the last bit. */
const MAX_TERMS = 80;

/** Euler's series for the arctangent, with each term weighted by a partial sum of an exponential. All are positive. */
function bySeries(h: number, a: number): number {
  const product = wide(h).times(a);
  const square = product.times(product).high;
  const share = (a * a) / (1 + a * a);
  const sum = new CompensatedSum(1);
  for (let n = 1, newest = 1, term = 1; n < MAX_TERMS && term > 1e-18 * sum.high; n++) {
    newest *= square / (2 * n + 1);
    term = (term * share * 2 * n) / (2 * n + 1) + newest;
    sum.add(term);
  }
  const exponent = normalDensityAt(wide(h)).exponent.plus(normalDensityAt(product).exponent);
  const factor = sum.toWide().over(wide(a).times(a).plus(1).times(TURN)).high;
  return scaled(factor, exponent).times(a).value();
}

/** Half the normal tail, less what lies beyond a. Where it is used, that takes away at most half. */
function byComplement(h: number, a: number): number {
  const beyond = a === Infinity ? 0 : skewedMillsRatio(wide(h), a).value();
  return normalDensityAt(wide(h))
    .times((millsRatio(h) - beyond) / 2)
    .value();
}

/** Owen's T function: the integral of e^(-h² (1 + x²) / 2) / (2π (1 + x²)) over x from 0 to a, for any h and a. */
export function owensT(h: number, a: number): number {
  h = +h;
  a = +a;
  if (Number.isNaN(h) || Number.isNaN(a)) return NaN;
  const [height, slope] = [Math.abs(h), Math.abs(a)];
  if (height > MAX_H || slope === 0) return Math.sign(a) * 0;
  return Math.sign(a) * (slope <= 1 && height * slope <= 1.5 ? bySeries : byComplement)(height, slope);
}
