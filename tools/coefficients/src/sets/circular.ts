import type { BigFloat, HighPrecision } from "@dist/testing";
import { fitted } from "../emit";
import { chebyshevPoints, fit } from "../fit";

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
