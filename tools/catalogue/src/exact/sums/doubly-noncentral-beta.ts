/** X₁ / (X₁ + X₂) for two non-central chi-squares, as a double Poisson mixture of beta variables. */
import type { BigFloat } from "@dist/testing";
import { BITS, hp, special } from "../precision";
import { poissonShares, type Values } from "./terms";

/** The parameters of the two chi-squares. */
export type Ratio = Readonly<Record<"df1" | "df2" | "ncp1" | "ncp2", number>>;

const real = hp.withBits(BITS);

const sharesOf = (ncp: number): BigFloat[] =>
  poissonShares(real(ncp / 2), Math.ceil(ncp / 2 + 12 * Math.sqrt(ncp) + 30 + 3 * Math.min(ncp, 40)));

/** The lower tail at the given odds, and the density of their logarithm. */
function lowerValues({ df1, df2, ncp1, ncp2 }: Ratio, odds: BigFloat): Values {
  const [y, rest] = [real(odds.div(odds.add(1))), real(odds.add(1).pow(-1))];
  const shares = sharesOf(ncp1).reverse();
  const top = real(df1 / 2).add(shares.length);
  let [pdf, tail] = [real(0), real(0)];
  let b = real(df2 / 2);
  // With kernel = y^a (1 - y)^b / B(a, b), the beta cdf gains kernel / b as b rises, and kernel / a as a falls (DLMF 8.17).
  let topKernel = y.pow(top).mul(rest.pow(b)).div(special.beta(top, b));
  let topCdf = special.betaP(top, b, y);
  for (const outer of sharesOf(ncp2)) {
    let [a, kernel, cdf, pdfs, cdfs] = [top, topKernel, topCdf, real(0), real(0)];
    for (const inner of shares) {
      a = a.sub(1);
      const gain = kernel.div(y.mul(a.add(b)));
      kernel = gain.mul(a);
      cdf = cdf.add(gain);
      pdfs = pdfs.add(kernel.mul(inner));
      cdfs = cdfs.add(cdf.mul(inner));
    }
    pdf = pdf.add(pdfs.mul(outer));
    tail = tail.add(cdfs.mul(outer));
    topCdf = topCdf.add(topKernel.div(b));
    topKernel = topKernel.mul(rest).mul(top.add(b)).div(b);
    b = b.add(1);
  }
  return { pdf, tail, isUpper: false };
}

/** A tail of X₁ / X₂ at `odds`, and the density of its logarithm. */
export function oddsValues(ratio: Ratio, odds: BigFloat): Values {
  const { df1, df2, ncp1, ncp2 } = ratio;
  if (odds.lt((df1 + ncp1) / (df2 + ncp2))) return lowerValues(ratio, odds);
  return { ...lowerValues({ df1: df2, df2: df1, ncp1: ncp2, ncp2: ncp1 }, odds.pow(-1)), isUpper: true };
}
