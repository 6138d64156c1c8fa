/** The uniform and triangular laws, whose parameters are the ends of the support. */
import { type Scaled, type ScaledFormulas, scaled, standardDistance, type Tail } from "@dist/special-functions/kernels";
import type { Sensitivity } from "./sensitivity";
import { magnitude, over, type Slope, slope, sum } from "./slope";

function length(a: number, b: number): Scaled {
  return standardDistance(a, b, 1);
}

/** The uniform law. Its quantile is a weighted mean of the ends. */
export function uniformSensitivity(law: ScaledFormulas): Sensitivity {
  const width = length(law.low, law.high);
  const velocities = (tail: Tail): Slope[] => [slope(1, 1, tail.on(true)), slope(1, 1, tail.on(false))];
  return {
    scores: () => [slope(0), slope(1, width), slope(-1, width)],
    velocities: (x) => velocities(law.smallerTail(x)),
    motion: (tail) => ({ velocities: velocities(tail), run: tail.size.times(width) }),
  };
}

/** The triangular law. On each side of the mode, the tail is height² times that side's share of the width. */
export function triangularSensitivity(min: number, mode: number, max: number): Sensitivity {
  const width = length(min, max);
  const endOn = (upper: boolean): number => (upper ? max : min);
  const shareOn = (upper: boolean): Scaled => length(mode, endOn(upper)).over(width);
  const isFalling = (x: number): boolean => x > mode || mode === min;
  const inOrder = (upper: boolean, [near, peak, far]: Slope[]): Slope[] =>
    upper ? [far, peak, near] : [near, peak, far];

  const scoresOn = (upper: boolean, x: number): Slope[] => {
    const sign = upper ? -1 : 1;
    const [reach, side] = [length(x, endOn(upper)), length(mode, endOn(upper))];
    const inEnd = sum(slope(sign, width), slope(-sign, reach.times(side), length(x, mode)));
    return [slope(sign, reach), ...inOrder(upper, [inEnd, slope(-sign, side), slope(-sign, width)])];
  };
  // The height is the density over its peak, and `rest` is 1 less that.
  const velocitiesOn = (upper: boolean, height: Scaled, rest: Scaled): Slope[] => {
    const inEnd = rest.times(1 + shareOn(upper).value()).plus(shareOn(!upper));
    return inOrder(upper, [slope(0.5, 1, inEnd), slope(0.5, 1, height), slope(0.5, 1, height.times(shareOn(upper)))]);
  };

  return {
    scores(x) {
      if (x !== mode || mode === min || mode === max) return scoresOn(isFalling(x), x);
      // At the corner, the mean of the two sides.
      const falling = scoresOn(true, x);
      return scoresOn(false, x).map((rising, i) => over(sum(rising, falling[i]), 2));
    },
    velocities(x) {
      const upper = isFalling(x);
      const side = length(mode, endOn(upper));
      return velocitiesOn(upper, length(x, endOn(upper)).over(side), length(x, mode).over(side));
    },
    motion(tail) {
      const { isUpper, size } = tail;
      const near = shareOn(isUpper);
      const upper = !near.isZero() && size.over(near).value() <= 1 ? isUpper : !isUpper;
      const share = shareOn(upper);
      const height = scaled(1, tail.on(upper).over(share).log().times(0.5));
      // The probability between the quantile and the mode.
      const between = magnitude(sum(slope(1, 1, near), slope(-1, 1, size)));
      const rest = between.over(share).over(1 + height.value());
      return { velocities: velocitiesOn(upper, height, rest), run: size.times(width).over(height.times(2)) };
    },
  };
}
