import type { BigFloat, HighPrecision } from "@dist/testing";
import { constant, fitted, rounded, table } from "../emit";
import { chebyshevPoints, fit, type Sample } from "../fit";

/** Samples of an asymptotic remainder f(y) at x = 1/y², for y from 10 up. */
function beyondTen(hp: HighPrecision, f: (y: BigFloat) => BigFloat): Sample[] {
  return chebyshevPoints(hp, 32, 0, 0.01).map((x) => ({ x, y: f(hp(1).div(x.sqrt())), weight: hp(1) }));
}

/** The approximations behind logGamma. */
export function logGammaCoefficients(hp: HighPrecision): string[] {
  const slope = hp(1).sub(hp.euler);
  const logRootTwoPi = hp.pi.mul(2).log().div(2);
  const curvature = chebyshevPoints(hp, 64, -0.5, 0.5).map((x) => ({
    x,
    y: x.add(2).logGamma().sub(slope.mul(x)).div(x.square()),
    weight: x.abs().add(0.1),
  }));
  const stirling = beyondTen(hp, (y) => y.logGamma().sub(y.sub(0.5).mul(y.log())).add(y).sub(logRootTwoPi).mul(y));
  const belowTen = chebyshevPoints(hp, 96, 0.1, 2).map((x) => {
    const z = x.pow(-1);
    const formula = z.sub(0.5).mul(z.log()).sub(z).add(logRootTwoPi);
    return { x, y: z.logGamma().sub(formula).mul(z).sub(hp(1).div(12)), weight: x };
  });
  const twoWords = (doc: string, name: string, value: BigFloat): string[] => [
    constant(doc, name, rounded(value)),
    constant("Its low word.", `${name}_LOW`, rounded(value.sub(rounded(value)), 6)),
  ];
  return [
    ...twoWords("1 - γ, the slope of log Γ at 2.", "SLOPE_AT_TWO", slope),
    ...twoWords("log √(2π).", "LOG_ROOT_TWO_PI", logRootTwoPi),
    fitted("(log Γ(2 + x) - (1 - γ) x) / x², for |x| <= 1/2.", "curvatureAtTwo", fit(hp, curvature, 16), (k) =>
      Math.ceil(17 - 0.65 * k),
    ),
    fitted(
      "y times the error of Stirling's formula for log Γ(y), at x = 1/y² <= 0.01.",
      "stirlingSeries",
      fit(hp, stirling, 5),
      (k) => 17 - 2 * k,
    ),
    fitted("z stirlingError(z) - 1/12 at x = 1/z, for z from 1/2 to 10.", "stirlingExcess", fit(hp, belowTen, 10, 9)),
  ];
}

/** The approximations behind digamma and trigamma. */
export function digammaCoefficients(hp: HighPrecision): string[] {
  const step = hp(1).ldexp(-150);
  const trigamma = (y: BigFloat): BigFloat => y.add(step).digamma().sub(y.sub(step).digamma()).div(step.mul(2));
  let root = hp(1.46);
  for (let i = 0; i < 8; i++) root = root.sub(root.digamma().div(trigamma(root)));
  const slope = chebyshevPoints(hp, 64, -0.5, 0.5).map((x) => ({
    x,
    y: x.add(1.5).digamma().div(x.add(1.5).sub(root)).sub(1),
    weight: hp(1),
  }));
  const cotangent = chebyshevPoints(hp, 48, 0, 0.25).map((x) => {
    const angle = x.sqrt().mul(hp.pi);
    return { x, y: hp(1).sub(angle.div(angle.tan())).div(x).sub(3.5), weight: hp(1) };
  });
  const digammaSeries = beyondTen(hp, (y) => y.log().sub(y.digamma()).mul(y).sub(0.5).mul(y));
  const trigammaSeries = beyondTen(hp, (y) => trigamma(y).mul(y).sub(1).mul(y).sub(0.5).mul(y));
  return [
    constant("The positive zero of ψ.", "ROOT", rounded(root)),
    constant("Its low word.", "ROOT_LOW", rounded(root.sub(rounded(root)))),
    fitted("ψ(y) / (y - ROOT) - 1 at x = y - 3/2, for y from 1 to 2.", "slopeExcess", fit(hp, slope, 6, 6)),
    fitted("(1 - πt cot πt) / t² - 7/2 at x = t², for |t| <= 1/2.", "cotangentExcess", fit(hp, cotangent, 4, 4)),
    fitted(
      "y² (log y - ψ(y) - 1/2y) at x = 1/y² <= 0.01.",
      "digammaSeries",
      fit(hp, digammaSeries, 5),
      (k) => 17 - 2 * k,
    ),
    fitted(
      "y³ (ψ'(y) - 1/y - 1/2y²) at x = 1/y² <= 0.01.",
      "trigammaSeries",
      fit(hp, trigammaSeries, 5),
      (k) => 17 - 2 * k,
    ),
  ];
}

/** The Taylor series of η / μ, where η²/2 = μ - log(1 + μ) (DLMF 8.12.1). */
export function temmeCoefficients(hp: HighPrecision): string[] {
  const count = 32;
  // Differentiating gives μ μ' = η (1 + μ), which fixes each coefficient of μ from those before it.
  const mu = [hp(0), hp(1)];
  for (let n = 2; n <= count + 1; n++) {
    let sum = mu[n - 1].div(n + 1);
    for (let i = 2; i < n; i++) sum = sum.sub(mu[i].mul(mu[n + 1 - i]).div(2));
    mu.push(sum);
  }
  const series = [hp(1)];
  for (let n = 1; n <= count; n++)
    series.push(series.reduce((sum, term, i) => sum.sub(term.mul(mu[n + 1 - i])), hp(0)));
  const values = series.slice(1).map((term) => rounded(term, Math.max(3, Math.ceil(18 + term.exponent * 0.30103))));
  return [table("The coefficients of η, η², ... in η / (λ - 1), where η²/2 = λ - 1 - log λ.", "ETA_SERIES", values)];
}

/** The series of the deviance in the bulk of a gamma law. */
export function bulkCoefficients(hp: HighPrecision): string[] {
  const samples = chebyshevPoints(hp, 64, 0, 0.06).map((x) => {
    const v = x.sqrt();
    const atanh = v.add(1).div(hp(1).sub(v)).log().div(2);
    return { x, y: atanh.div(v).sub(1).div(x), weight: hp(1) };
  });
  return [fitted("(atanh v - v) / v³ at x = v² <= 0.06.", "atanhExcess", fit(hp, samples, 8), (k) => 17 - k)];
}
