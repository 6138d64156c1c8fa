import type { BigFloat, HighPrecision } from "@dist/testing";
import { fitted } from "../emit";
import { chebyshevPoints, fit, type Sample } from "../fit";

/** e^(-z²/2) / P[Z > z] for a standard normal Z; far out, by Laplace's continued fraction. */
function tailDivisor(z: BigFloat): BigFloat {
  if (z.lt(40))
    return z
      .square()
      .div(-2)
      .exp()
      .mul(2)
      .div(z.div(z.like(2).sqrt()).erfc());
  let fraction = z;
  for (let k = 200; k > 0; k--) fraction = z.like(k).div(fraction).add(z);
  return fraction.mul(z.pi().mul(2).sqrt());
}

/** The z at which P[Z > z] is e^(-t²/2), by Newton's method on the concave logarithm. */
function upperQuantile(t: BigFloat): BigFloat {
  let z = t;
  for (let step = 0; step < 12; step++) {
    const divisor = tailDivisor(z);
    const excess = t.square().sub(z.square()).div(2).sub(divisor.log());
    z = z.add(excess.mul(z.pi().mul(2).sqrt()).div(divisor));
  }
  return z;
}

/** The approximations behind erf, erfc and the normal tail. */
export function erfCoefficients(hp: HighPrecision): string[] {
  const central = chebyshevPoints(hp, 48, 0, 0.5625).map((x) => ({
    x,
    y: x.sqrt().erf().div(x.sqrt()).sub(1),
    weight: hp(1),
  }));
  const shortfall = chebyshevPoints(hp, 80, 0, 1).map((u) => {
    const x = u.mul(4).div(u.neg().add(1));
    const divisor = tailDivisor(x);
    return { x, y: hp.pi.mul(2).sqrt().sub(divisor.sub(2).div(x)), weight: x.add(0.2).div(divisor) };
  });
  return [
    fitted("erf(t) / t - 1 at x = t², for |t| <= 3/4.", "erfExcess", fit(hp, central, 10)),
    fitted(
      "The k for which P[Z > x] = e^(-x²/2) / (2 + x (√(2π) - k)), for x from 0 to 1e20.",
      "tailShortfall",
      fit(hp, shortfall, 9, 10),
    ),
  ];
}

/** The approximations behind the normal quantile and the inverse error functions. */
export function normalQuantileCoefficients(hp: HighPrecision): string[] {
  const central = chebyshevPoints(hp, 64, 0, 0.1875).map((x) => {
    const qq = hp(0.1875).sub(x);
    const ratio = upperQuantile(hp(0.5).sub(qq.sqrt()).log().mul(-2).sqrt()).div(qq.sqrt());
    return { x, y: ratio.sub(hp.pi.mul(2).sqrt()).div(qq), weight: qq.add(0.01).div(ratio) };
  });
  const tail = (from: number, to: number, weigh: (z: BigFloat) => BigFloat): Sample[] =>
    chebyshevPoints(hp, 64, hp(from).log().toNumber(), hp(to).log().toNumber()).map((logT) => {
      const z = upperQuantile(logT.exp());
      return { x: logT.exp(), y: logT.exp().sub(z), weight: weigh(z) };
    });
  const relative = (z: BigFloat): BigFloat => hp(1).div(z);
  return [
    fitted(
      "(z/q - √(2π)) / q² where P[Z <= z] = 1/2 + q, at x = 3/16 - q² >= 0.",
      "centralExcess",
      fit(hp, central, 7, 8),
    ),
    fitted(
      "x - z where P[Z > z] = e^(-x²/2), for x from 2.3 to 40.",
      "tailGap",
      fit(hp, tail(2.3, 40, relative), 10, 10),
    ),
    fitted(
      "The same from x = 1.17, to a few digits.",
      "roughTailGap",
      fit(
        hp,
        tail(1.17, 40, () => hp(1)),
        3,
        3,
      ),
      () => 6,
    ),
  ];
}
