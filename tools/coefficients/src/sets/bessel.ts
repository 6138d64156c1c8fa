import { type BigFloat, type HighPrecision, references } from "@dist/testing";
import { fitted } from "../emit";
import { chebyshevPoints, fit, interpolate } from "../fit";

/** The values need far fewer bits than the equations of a fit, and their cost grows quickly with them. */
const VALUE_BITS = 128;

const ORDERS = [0, 1];

/** A function of the first kind, less its leading term and over the power of z in its second, at x = z². */
function afterLeadingTerm(order: number, f: (order: number, z: BigFloat) => BigFloat): (x: BigFloat) => BigFloat {
  return (x) => {
    const value = x.like(f(order, x.sqrt()));
    return (order === 0 ? value.sub(1) : value.div(x.sqrt()).sub(0.5)).div(x);
  };
}

/** The fitted forms of J and Y, of the orders 0 and 1. */
export function ordinaryBesselFits(hp: HighPrecision): string[] {
  const { besselJ, besselY } = references(hp.withBits(VALUE_BITS));
  const twoOverPi = hp(2).div(hp.pi);
  return ORDERS.flatMap((n) => {
    const regularPartOfY = (x: BigFloat): BigFloat => {
      const z = x.sqrt();
      const rest = hp(besselY(n, z)).sub(twoOverPi.mul(z.log()).mul(besselJ(n, z)));
      return n === 0 ? rest : rest.add(twoOverPi.div(z)).div(z);
    };
    const about = (f: typeof besselJ, centre: number, degree: number) =>
      interpolate(hp, (x) => hp(f(n, x.add(centre))), -1.5, 1.5, degree);
    const waveAt = (t: BigFloat) => {
      const z = hp(1).div(t);
      const [j, y] = [hp(besselJ(n, z)), hp(besselY(n, z))];
      const modulus = j.square().add(y.square()).mul(z).div(twoOverPi).sqrt();
      const lead = y
        .atan2(j)
        .sub(z)
        .mul(twoOverPi)
        .add(n + 0.5);
      return { t, x: t.square(), modulus, lead: lead.sub(lead.round()) };
    };
    const waves = chebyshevPoints(hp, 20, 0, 0.125).map(waveAt);
    const modulus = waves.map(({ x, modulus }) => ({ x, y: modulus.sub(1).div(x), weight: x.add(0.001) }));
    const phase = waves.map(({ t, x, lead }) => ({ x, y: lead.div(t), weight: t.add(0.01) }));
    return [
      fitted(
        `${n === 0 ? "(J₀(z) - 1) / z²" : "(J₁(z) - z/2) / z³"} at x = z² <= 4.`,
        `j${n}Near`,
        interpolate(hp, afterLeadingTerm(n, besselJ), 0, 4, 8),
      ),
      fitted(`J of order ${n} at 3.5 + x, for |x| <= 1.5.`, `j${n}From2`, about(besselJ, 3.5, 17)),
      fitted(`J of order ${n} at 6.5 + x, for |x| <= 1.5.`, `j${n}From5`, about(besselJ, 6.5, 17)),
      fitted(
        `${n === 0 ? "Y₀(z) - (2/π) J₀(z) log z" : "(Y₁(z) - (2/π) (J₁(z) log z - 1/z)) / z"} at x = z² <= 4.`,
        `y${n}Near`,
        interpolate(hp, regularPartOfY, 0, 4, 9),
      ),
      fitted(`Y of order ${n} at 3.5 + x, for |x| <= 1.5.`, `y${n}From2`, about(besselY, 3.5, 25)),
      fitted(`Y of order ${n} at 6.5 + x, for |x| <= 1.5.`, `y${n}From5`, about(besselY, 6.5, 17)),
      fitted(`z² (√(πz/2) |J + iY| - 1) of order ${n}, at x = 1/z² <= 1/64.`, `modulus${n}`, fit(hp, modulus, 4, 4)),
      fitted(
        `z times the quarter turns by which J + iY of order ${n} leads z - ${n === 0 ? "" : 3}π/4, at x = 1/z² <= 1/64.`,
        `phase${n}`,
        fit(hp, phase, 4, 4),
      ),
    ];
  });
}

/** The fitted forms of I and K, of the orders 0 and 1. */
export function modifiedBesselFits(hp: HighPrecision): string[] {
  const { besselI, besselK, besselIScaled, besselKScaled } = references(hp.withBits(VALUE_BITS));
  return ORDERS.flatMap((n) => {
    const excessOfI = (x: BigFloat): BigFloat => {
      const z = hp(16).div(x.add(1));
      return z.mul(hp.pi).mul(2).sqrt().mul(besselIScaled(n, z)).sub(1).mul(z);
    };
    const regularPartOfK = (x: BigFloat): BigFloat => {
      const z = x.sqrt();
      const singular = z.log().mul(besselI(n, z));
      return n === 0 ? singular.add(besselK(n, z)) : hp(besselK(n, z)).sub(singular).sub(hp(1).div(z)).div(z);
    };
    const excessOfK = chebyshevPoints(hp, 36, 0, 1).map((root) => {
      const x = root.square();
      const z = hp(1).div(x);
      return { x, y: z.mul(2).div(hp.pi).sqrt().mul(besselKScaled(n, z)).sub(1).mul(z), weight: x.add(0.01) };
    });
    return [
      fitted(
        `${n === 0 ? "(I₀(z) - 1) / z²" : "(I₁(z) - z/2) / z³"} at x = z² <= 64.`,
        `i${n}Near`,
        interpolate(hp, afterLeadingTerm(n, besselI), 0, 64, 15),
      ),
      fitted(
        `z (√(2πz) e⁻ᶻ I(z) - 1) of order ${n}, at x = 16/z - 1, for z >= 8.`,
        `i${n}Far`,
        interpolate(hp, excessOfI, -1, 1, 26),
      ),
      fitted(
        `${n === 0 ? "K₀(z) + I₀(z) log z" : "(K₁(z) - I₁(z) log z - 1/z) / z"} at x = z² <= 1.`,
        `k${n}Near`,
        interpolate(hp, regularPartOfK, 0, 1, 7),
      ),
      fitted(`z (√(2z/π) eᶻ K(z) - 1) of order ${n}, at x = 1/z <= 1.`, `k${n}Far`, fit(hp, excessOfK, 8, 8)),
    ];
  });
}
