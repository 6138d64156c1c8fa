/**
 * The chain rule for X = shift + scale Z. The tails of X are those of Z at z = (x - shift) / scale, swapped if the
 * scale is negative, and its log density is that of Z less log |scale|.
 */
import { ConvergenceError } from "@dist/core";
import { standardize, wide } from "@dist/special-functions/kernels";
import { signed, toNumber } from "../signed";
import { atWidePoint } from "./between-doubles";
import { type ExtendedLaw, type Part, weighted } from "./part";
import type { Rules } from "./rules";

/** At this distance from an end at 0, whatever has a finite limit there has reached it. */
const BESIDE_ZERO = 1e-200;

/** The rules for the partials in the parameters of Z, and then in the shift and the scale. */
export function affineRules(whole: ExtendedLaw, part: Part, shift: number, scale: number): Rules {
  /** The partials of a function of z, plus `inLogScale` times those of log |scale|. */
  const throughMap = (x: number, partialsAt: (z: number) => readonly number[], inLogScale: number): number[] => {
    const unsigned = standardize(x, shift, Math.abs(scale));
    let z = scale < 0 ? unsigned.negated() : unsigned;
    // The ends of X are rounded, so their preimages may miss the ends of Z.
    const [imageOfLow, imageOfHigh] = scale < 0 ? [whole.high, whole.low] : [whole.low, whole.high];
    if (x === imageOfLow || z.minus(part.low).high < 0) z = wide(part.low);
    if (x === imageOfHigh || z.minus(part.high).high > 0) z = wide(part.high);
    if (!Number.isFinite(z.high) || (z.high === 0 && x !== shift && x !== imageOfLow && x !== imageOfHigh)) {
      throw new ConvergenceError(`Affine: (${x} - shift) / scale is beyond the doubles, so it has no gradient`);
    }
    const [inZ, ...inTheta] = atWidePoint(part, z, partialsAt);
    return [inZ / scale, ...inTheta, -inZ / scale, (inLogScale - zTimes(z.high, inZ)) / scale];
  };

  /** z times the derivative in z. At z = 0 the derivative may have a pole, and then the product is its limit. */
  const zTimes = (z: number, inZ: number): number => {
    if (z !== 0 || Number.isFinite(inZ)) return weighted(z, inZ);
    const beside = part.low === 0 ? BESIDE_ZERO : -BESIDE_ZERO;
    return beside * part.score(beside)[0];
  };

  return {
    score: (x) => throughMap(x, (z) => part.score(z), -1),
    logTail(x, upper) {
      // The partials of the smaller tail vary slowly enough to be interpolated, and those of the other follow from them.
      const tail = whole.smallerTail(x);
      const ofSmaller = throughMap(x, (z) => part.logTail(z, tail.isUpper === scale > 0), 0);
      if (upper === tail.isUpper) return ofSmaller;
      const odds = tail.size.over(tail.on(upper));
      return ofSmaller.map((partial) => toNumber(signed(-partial), odds));
    },
    atQuantile(tail) {
      const inner = scale < 0 ? tail.flipped() : tail;
      const { dxdTheta, tailOverDensity } = part.atQuantile(inner);
      return {
        dxdTheta: [...dxdTheta.map((partial) => scale * partial), 1, part.pointOf(inner)],
        tailOverDensity: tailOverDensity?.times(Math.abs(scale)),
      };
    },
  };
}
