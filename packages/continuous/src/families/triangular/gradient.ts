/**
 * The derivatives of the triangular law. On each side of the mode, let the height be the density divided by its peak.
 * The tail on that side is then height² times the side's share of the width, which gives dx/dθ in closed form.
 */

import { type Scaled, scaled } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, FamilyGradient } from "../../shared/gradients/protocol";
import { magnitude, over, type Signed, signed, sum } from "../../shared/gradients/signed";
import { type Triangular, triangular } from "./index";
import { length } from "./law";

/** The derivatives in min, mode and max. */
function triangularDerivatives(min: number, mode: number, max: number): CompleteDerivatives {
  const width = length(min, max);
  const endOn = (upper: boolean): number => (upper ? max : min);
  const shareOn = (upper: boolean): Scaled => length(mode, endOn(upper)).over(width);
  const isFalling = (x: number): boolean => x > mode || mode === min;
  const inOrder = (upper: boolean, [near, peak, far]: Signed[]): Signed[] =>
    upper ? [far, peak, near] : [near, peak, far];

  const scoreOn = (upper: boolean, x: number): Signed[] => {
    const sign = upper ? -1 : 1;
    const [toEnd, side] = [length(x, endOn(upper)), length(mode, endOn(upper))];
    const inEnd = sum(signed(sign, width), signed(-sign, toEnd.times(side), length(x, mode)));
    return [signed(sign, toEnd), ...inOrder(upper, [inEnd, signed(-sign, side), signed(-sign, width)])];
  };
  // `rest` is 1 - height, which the caller computes without cancellation.
  const dxdThetaOn = (upper: boolean, height: Scaled, rest: Scaled): Signed[] => {
    const inEnd = rest.times(1 + shareOn(upper).value()).plus(shareOn(!upper));
    return inOrder(upper, [
      signed(0.5, 1, inEnd),
      signed(0.5, 1, height),
      signed(0.5, 1, height.times(shareOn(upper))),
    ]);
  };

  return {
    score(x) {
      if (x !== mode || mode === min || mode === max) return scoreOn(isFalling(x), x);
      // The density has a corner at the mode, where the score is the mean of the two one-sided scores.
      const falling = scoreOn(true, x);
      return scoreOn(false, x).map((rising, i) => over(sum(rising, falling[i]), 2));
    },
    dxdTheta(x) {
      const upper = isFalling(x);
      const side = length(mode, endOn(upper));
      return dxdThetaOn(upper, length(x, endOn(upper)).over(side), length(x, mode).over(side));
    },
    atQuantile(tail) {
      const { isUpper, size } = tail;
      const near = shareOn(isUpper);
      const upper = !near.isZero() && size.over(near).value() <= 1 ? isUpper : !isUpper;
      const share = shareOn(upper);
      const height = scaled(1, tail.on(upper).over(share).log().times(0.5));
      // This is the probability between the quantile and the mode.
      const between = magnitude(sum(signed(1, 1, near), signed(-1, 1, size)));
      const rest = between.over(share).over(1 + height.value());
      return { dxdTheta: dxdThetaOn(upper, height, rest), tailOverDensity: size.times(width).over(height.times(2)) };
    },
  };
}

/** The gradient of `Triangular`. */
export const triangularGradient: FamilyGradient<Triangular> = {
  family: triangular,
  derivatives: ({ params: { min, mode, max } }) => triangularDerivatives(min, mode, max),
};
