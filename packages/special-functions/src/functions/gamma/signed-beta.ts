/** The beta function off the positive quadrant, by the reflection formula (DLMF 5.5.3). */
import { scaledExp } from "../../arithmetic/exp";
import { log1p } from "../../arithmetic/log";
import { carried, type Wide, wide } from "../../arithmetic/wide";
import { digamma } from "./digamma";
import { logBetaWide } from "./log-beta";
import { logGamma1p } from "./log-gamma";

/** sign × e^log. The sign is 0 at a zero, and NaN at a pole. */
export interface Signed {
  readonly sign: number;
  readonly log: Wide;
}

/** The value as a double. */
export function valueOfSigned({ sign, log }: Signed): number {
  return sign === 0 ? 0 : sign * scaledExp(1, log.high, log.low);
}

/** Whether x is one of 0, -1, -2, ..., where Γ has its poles. */
export function isPole(x: Wide): boolean {
  return x.high <= 0 && Number.isInteger(x.high) && Number.isInteger(x.low);
}

/** π / sin πx for x that is not whole. At the distance t from a whole number, its size is Γ(1 + t) Γ(1 - t) / |t|. */
export function cosecant(x: Wide): Signed {
  const first = Math.round(x.high);
  const second = Math.round(x.minus(first).high);
  const t = x.minus(first).minus(second);
  const gammas = carried(logGamma1p(t.high)).plus(carried(logGamma1p(-t.high)));
  const isOdd = (first % 2 === 0) !== (second % 2 === 0);
  return { sign: isOdd === t.high > 0 ? -1 : 1, log: gammas.minus(t.abs().log()) };
}

/** What the low word of a adds to log B(a, b): it counts through ψ(a) - ψ(a + b). */
function lowWordEffect(a: Wide, b: Wide): number {
  if (a.low === 0) return 0;
  return a.low * (a.high > 1000 ? -log1p(b.high / a.high) : digamma(a.high) - digamma(a.high + b.high));
}

function logPositiveBeta(a: Wide, b: Wide): Wide {
  return carried(logBetaWide(a.high, b.high)).plus(lowWordEffect(a, b) + lowWordEffect(b, a));
}

/** B(a, b) for finite a, b and their exact sum. Each case becomes a beta of positive numbers, so nothing cancels. */
export function signedBeta(a: Wide, b: Wide, sum = a.plus(b)): Signed {
  if (a.high > b.high) return signedBeta(b, a, sum);
  if (a.high > 0) return { sign: 1, log: logPositiveBeta(a, b) };
  if (isPole(a) || isPole(b)) return { sign: NaN, log: wide(NaN) };
  if (isPole(sum)) return { sign: 0, log: wide(-Infinity) };
  const ofA = cosecant(a);
  const sizeOfA = a.negated();
  if (sum.high > 0) return { sign: ofA.sign, log: ofA.log.minus(sizeOfA.log()).minus(logPositiveBeta(sizeOfA, sum)) };
  const ofSum = cosecant(sum);
  const [sign, sines] = [ofA.sign * ofSum.sign, ofA.log.minus(ofSum.log)];
  if (b.high > 0) return { sign, log: sines.plus(logPositiveBeta(b, wide(1).minus(sum))) };
  const ofB = cosecant(b);
  const sizeOfB = b.negated();
  const ratio = sum.negated().log().minus(sizeOfA.log()).minus(sizeOfB.log());
  return { sign: sign * ofB.sign, log: sines.plus(ofB.log).plus(ratio).minus(logPositiveBeta(sizeOfA, sizeOfB)) };
}
