/** Weighted sums of chi-squares, by two formulas that invert no transform. */
import type { BigFloat } from "@dist/testing";
import type { Law } from "../law";
import { hp } from "../precision";
import { lawFrom, product, sum } from "./terms";

/** One summand weight χ²(df, ncp). */
export type QuadraticTerm = Readonly<Record<"weights" | "df" | "ncp", number>>;

/** Enough for the complement of a cdf down to 1e-130. */
const real = hp.withBits(576);

/** For positive weights: a mixture of chi-squares whose scale is the least weight (Ruben, 1962). */
export function rubenLaw(terms: readonly QuadraticTerm[]): Law {
  const least = Math.min(...terms.map(({ weights }) => weights));
  const parts = terms.map(({ weights, df, ncp }) => {
    const ratio = real(least).div(weights);
    const level = ratio.pow(df / 2).mul(real(-ncp / 2).exp());
    return { fade: real(1).sub(ratio), shape: df / 2, boost: ratio.mul(ncp / 2), level, once: real(0), twice: real(0) };
  });
  const shares = [product(parts.map(({ level }) => level))];
  // The shares' generating function has the logarithmic derivative Σ shape fade / (1 - fade z) + boost / (1 - fade z)².
  const shareAt = (k: number): BigFloat => {
    if (k < shares.length) return shares[k];
    for (const part of parts) {
      part.once = part.once.mul(part.fade).add(shares[k - 1]);
      part.twice = part.twice.mul(part.fade).add(part.once);
    }
    shares.push(
      sum(parts.map((part) => part.once.mul(part.fade).mul(part.shape).add(part.twice.mul(part.boost)))).div(k),
    );
    return shares[k];
  };
  const shape = sum(terms.map(({ df }) => real(df / 2)));
  const gamma = shape.gamma();
  return lawFrom([0, Infinity], (x) => {
    const y = real(x).div(2 * least);
    // The incomplete gamma function of each shape is the sum of the gamma densities of all the later ones.
    let density = y.pow(shape.sub(1)).mul(y.neg().exp()).div(gamma);
    let [pdf, tail, mass] = [real(0), real(0), real(0)];
    for (let k = 0; y.gt(k) || density.exponent > tail.exponent - real(0).bits; k++) {
      pdf = pdf.add(density.mul(shareAt(k)));
      mass = mass.add(shareAt(k));
      density = density.mul(y).div(shape.add(k));
      tail = tail.add(density.mul(mass));
    }
    return { pdf: pdf.div(2 * least), tail, isUpper: false };
  });
}

/** For distinct weights, each with 2 df and no ncp: by partial fractions, a signed mixture of exponentials plus sd Z. */
export function exponentialsLaw(weights: readonly number[], sd: number): Law {
  const shares = weights.map((own) =>
    product(weights.map((other) => (other === own ? hp(1) : hp(own).div(hp(own).sub(other))))),
  );
  const normalTail = (z: BigFloat): BigFloat => z.div(hp(2).sqrt()).erfc().div(2);
  const reaches = (sign: number): boolean => sd > 0 || weights.some((weight) => weight * sign > 0);
  return lawFrom([reaches(-1) ? -Infinity : 0, reaches(1) ? Infinity : 0], (x) => {
    const side = x.gt(0) ? 1 : -1;
    // Each is the density of an exponential plus sd Z, times its mean.
    const bumps = weights.map((weight, i) => {
      const y = x.div(2 * weight);
      if (sd === 0) return y.gt(0) ? shares[i].mul(y.neg().exp()) : hp(0);
      const spread = hp(sd).div(2 * Math.abs(weight));
      return shares[i].mul(spread.square().div(2).sub(y).exp()).mul(normalTail(spread.sub(y.div(spread))));
    });
    const normal = sd === 0 ? hp(0) : normalTail(x.abs().div(sd));
    return {
      pdf: sum(bumps.map((bump, i) => bump.div(2 * Math.abs(weights[i])))),
      tail: normal.add(sum(bumps.map((bump, i) => bump.mul(side * Math.sign(weights[i]))))),
      isUpper: side > 0,
    };
  });
}
