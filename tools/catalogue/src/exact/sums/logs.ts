/** Sums of logarithms of chi-squares, by the residues of their transforms. There are enough bits to outlast cancellation. */
import type { BigFloat } from "@dist/testing";
import type { Law } from "../law";
import { hp } from "../precision";
import { lawFrom, poissonShares, product, sum, type Values } from "./terms";

/** One summand weight log χ²(df, ncp). */
export type LogTerm = Readonly<Record<"weights" | "df" | "ncp", number>>;

const real = hp.withBits(384);

/** Poisson counts beyond this do not matter, for an ncp up to 10. */
const COUNTS = 110;

/** The most poles of one term. */
const MAX_POLES = 1000;

/** E χ²(df, ncp)^t, continued to any real t but its poles. */
export function powerMean(df: number, ncp: number, t: BigFloat): BigFloat {
  const top = t.add(df / 2);
  let term = t
    .like(2)
    .pow(t)
    .mul(top.gamma())
    .div(t.like(df / 2).gamma())
    .mul(t.like(-ncp / 2).exp());
  let total = term;
  for (let j = 0; ncp > 0 && (j < ncp || term.exponent > total.exponent - t.bits); j++) {
    term = term
      .mul(top.add(j))
      .mul(ncp / 2)
      .div(
        t
          .like(df / 2)
          .add(j)
          .mul(j + 1),
      );
    total = total.add(term);
  }
  return total;
}

/** The cumulants, by central differences of the logarithm of the transform. */
export function logCumulants(terms: readonly LogTerm[]): BigFloat[] {
  const step = real(1).ldexp(-60);
  const [farLeft, left, right, farRight] = [-2, -1, 1, 2].map((k) =>
    sum(terms.map(({ weights, df, ncp }) => powerMean(df, ncp, step.mul(k).mul(weights)).log())),
  );
  const [odd, even] = [right.sub(left).div(2), right.add(left)];
  const differences = [odd, even, farRight.sub(farLeft).div(2).sub(odd.mul(2)), farRight.add(farLeft).sub(even.mul(4))];
  return differences.map((difference, n) => difference.div(step.pow(n + 1)));
}

/** The density and the lower tail, from the poles to the left of 0. No two terms may have a pole in common. */
function fromLeftPoles(terms: readonly LogTerm[]): (x: BigFloat) => Values {
  const series = terms
    .filter(({ weights }) => weights > 0)
    .map((own) => {
      const shape = real(own.df / 2);
      const gamma = shape.gamma();
      const shares = poissonShares(real(own.ncp / 2), COUNTS);
      const others = terms.filter((term) => term !== own);
      const poles: { rate: BigFloat; residue: BigFloat }[] = [];
      return (k: number) => {
        if (k < poles.length) return poles[k];
        // Γ(shape + j + t) has the residue (-1)^(k - j) / (k - j)! at t = -shape - k.
        let factor = real(k % 2 ? -1 : 1)
          .div(real(k + 1).gamma())
          .div(gamma);
        let total = real(0);
        for (const [j, share] of shares.slice(0, k + 1).entries()) {
          total = total.add(factor.mul(share));
          factor = factor.mul(j - k).div(shape.add(j));
        }
        const rate = shape.add(k).div(own.weights);
        const rest = others.map(({ weights, df, ncp }) => powerMean(df, ncp, rate.mul(-weights)));
        poles.push({ rate, residue: product([total, real(2).pow(shape.add(k).neg()), ...rest]).div(own.weights) });
        return poles[k];
      };
    });
  return (x) => {
    let [pdf, tail] = [real(0), real(0)];
    for (let k = 0, idle = 0; idle < 3; k++) {
      if (k === MAX_POLES) throw new Error(`The residues do not converge at ${x}`);
      idle++;
      for (const poleAt of series) {
        const { rate, residue } = poleAt(k);
        const term = residue.mul(rate.mul(real(x)).exp());
        pdf = pdf.add(term);
        tail = tail.add(term.div(rate));
        if (term.exponent > pdf.exponent - 110) idle = 0;
      }
    }
    return { pdf, tail, isUpper: false };
  };
}

/** The values of the sum. The left poles serve if the weights' sum is positive, or if it is 0 and x is well below 0. */
export function logSumValues(terms: readonly LogTerm[]): (x: BigFloat) => Values {
  const net = terms.reduce((total, { weights }) => total + weights, 0);
  const left = fromLeftPoles(terms);
  const right = fromLeftPoles(terms.map((term) => ({ ...term, weights: -term.weights })));
  return (x) => (net > 0 || (net === 0 && x.lt(0)) ? left(x) : { ...right(x.neg()), isUpper: true });
}

/** The law of `scale` times the exponential of the sum. */
export function productOfPowersLaw(terms: readonly LogTerm[], scale: BigFloat = hp(1)): Law {
  const valuesAt = logSumValues(terms);
  return lawFrom([0, Infinity], (x) => {
    const values = valuesAt(x.div(scale).log());
    return { ...values, pdf: values.pdf.div(x) };
  });
}
