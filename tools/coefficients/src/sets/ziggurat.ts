import type { BigFloat, HighPrecision } from "@dist/testing";
import { constant, rounded } from "../emit";

const LAYERS = 256;

interface Curve {
  height(x: BigFloat): BigFloat;
  width(y: BigFloat): BigFloat;
  tail(x: BigFloat): BigFloat;
}

/** By bisection, the edge of the base for which layers of equal area end at the top (Marsaglia and Tsang, 2000). */
function baseOf(hp: HighPrecision, name: string, curve: Curve): string[] {
  const areaAt = (edge: BigFloat): BigFloat => edge.mul(curve.height(edge)).add(curve.tail(edge));
  let [low, high] = [hp(2), hp(10)];
  for (let step = 0; step < 70; step++) {
    const edge = low.add(high).div(2);
    const area = areaAt(edge);
    let y = curve.height(edge);
    for (let layer = 1; layer < LAYERS && y.lt(1); layer++) y = y.add(area.div(curve.width(y)));
    [low, high] = y.lt(1) ? [low, edge] : [edge, high];
  }
  return [
    constant(`Where the tail of the ${name} ziggurat starts.`, `${name.toUpperCase()}_EDGE`, rounded(low)),
    constant(`The area of each of its ${LAYERS} layers.`, `${name.toUpperCase()}_AREA`, rounded(areaAt(low))),
  ];
}

/** The two numbers from which each ziggurat is built. */
export function zigguratConstants(precise: HighPrecision): string[] {
  const hp = precise.withBits(128);
  return [
    ...baseOf(hp, "normal", {
      height: (x) => x.square().div(-2).exp(),
      width: (y) => y.log().mul(-2).sqrt(),
      tail: (x) => x.div(hp(2).sqrt()).erfc().mul(hp.pi.div(2).sqrt()),
    }),
    ...baseOf(hp, "exponential", {
      height: (x) => x.neg().exp(),
      width: (y) => y.log().neg(),
      tail: (x) => x.neg().exp(),
    }),
  ];
}
