import type { BigFloat, HighPrecision } from "@dist/testing";
import { constant, fitted, table } from "../emit";
import { chebyshevPoints, fit, interpolate } from "../fit";

/** The tangent and its inverse, with angles in half turns. */
export function circularCoefficients(hp: HighPrecision): string[] {
  const samples = (end: number, f: (root: BigFloat) => BigFloat) =>
    chebyshevPoints(hp, 64, 0, end).map((x) => ({ x, y: f(x.sqrt()), weight: hp(1) }));
  const arctangent = samples(1, (t) => t.div(t.atan()).mul(hp.pi).sub(3));
  const tangent = samples(1 / 16, (t) => t.mul(hp.pi).tan().div(t).sub(3));
  return [
    fitted("π t / atan(t) - 3 at x = t², for |t| <= 1.", "arctangentExcess", fit(hp, arctangent, 6, 6)),
    fitted("tan(π t) / t - 3 at x = t², for |t| <= 1/4.", "tangentExcess", fit(hp, tangent, 4, 3)),
  ];
}

/** The sine, cosine and arctangent for angles in quarter turns, and the bits of 2/π that reduce a huge angle. */
export function quarterTurnCoefficients(hp: HighPrecision): string[] {
  const words = (value: BigFloat): number[] => [value.toNumber(), value.sub(value.toNumber()).toNumber()];
  const angle = (x: BigFloat): BigFloat => x.sqrt().mul(hp.pi).div(2);
  const sine = interpolate(hp, (x) => angle(x).sin().div(x.sqrt()).sub(1.5), 0, 0.2501, 7);
  const cosine = interpolate(hp, (x) => angle(x).cos().sub(1).div(x), 0, 0.2501, 6);
  const [high, low] = words(hp(2).div(hp.pi));
  const long = hp.withBits(1400);
  let rest = long(2).div(long.pi);
  let digits = "";
  for (let i = 0; i < 1200 / 4; i++) {
    rest = rest.ldexp(4);
    digits += rest.floor().toNumber().toString(16);
    rest = rest.sub(rest.floor());
  }
  const arctangents = Array.from({ length: 65 }, (_, j) => words(hp(j / 64).atan()));
  return [
    constant("2/π.", "TWO_OVER_PI", high),
    constant("Its low word.", "TWO_OVER_PI_LOW", low),
    `/** The whole part of 2^1200 × 2/π. */\nexport const TWO_OVER_PI_BITS: string = "0x${digits}";`,
    fitted("sin(πt/2) / t - 3/2 at x = t², for |t| <= 1/2.", "sineExcess", sine),
    fitted("(cos(πt/2) - 1) / t² at x = t², for |t| <= 1/2.", "cosineExcess", cosine),
    table("The high and low words of atan(j/64), for j from 0 to 64.", "ARCTANGENTS", arctangents.flat()),
  ];
}
