/**
 * The derivatives of the non-central chi-squared law, and of the non-central F with an infinite df2. They are means
 * over the terms of the Poisson mixture (`mixture-terms.ts`), each of which is a gamma law with formulas of its own.
 */

import { euclideanLength, gammaShapeElasticity } from "@dist/special-functions/internal";
import {
  carried,
  expExcess,
  GammaKernel,
  log1p,
  logMinusDigamma,
  scaled,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import type { CompleteDerivatives, Formulas, PointMethod } from "../gradients/protocol";
import { signed } from "../gradients/signed";
import { withSolvedQuantile } from "../gradients/solved-quantile";
import { halve, Scaling } from "../scaled-gamma/scaling";
import { type MixtureTerm, meanOver, mixtureTermsAt } from "./mixture-terms";
import { scaledGammaDerivatives } from "./scaled-gamma";

const kernel = /* @__PURE__ */ new GammaKernel(1);

/**
 * The score in ncp where z = a x overflows. The Poisson count is concentrated at the n for which n (a + n) = z ncp / 2,
 * and the score is (z / (a + n) - 1) / 2. It is written with z divided out.
 */
function ncpScoreAtOverflow(a: number, x: number, ncp: number): number {
  const halfOfInverse = 0.5 / x;
  const root = euclideanLength([halfOfInverse, Math.sqrt(ncp / 2) / Math.sqrt(a) / Math.sqrt(x)]);
  return (ncp === 0 ? x : 1 / (halfOfInverse + root)) / 2 - 0.5;
}

/** The derivatives in df and ncp of the chi-squared variable or, if `isOverDf`, of that variable divided by df. */
export function noncentralGammaDerivatives(
  law: Formulas,
  df: number,
  ncp: number,
  isOverDf: boolean,
): CompleteDerivatives {
  const a = halve(df);
  const rate = isOverDf ? a : 0.5;
  const scaling = new Scaling("x*c", rate);
  // This is 1 / a - 1 / (a + n). It arises because the divisor is a for every term, and not the term's own shape.
  const shapeCorrection = ({ n }: MixtureTerm): number => n / (a + n) / a;
  const mixtureAt = (x: Wide) => {
    const size = scaled(x.high).times(rate);
    const value = x.times(rate);
    const { peak, each } = mixtureTermsAt(a, Infinity, ncp, { value, size });
    return { size, terms: each, gapAtPeak: wide(a).plus(peak).minus(value) };
  };
  const derivatives = withSolvedQuantile(law, {
    score(x) {
      const { size, terms, gapAtPeak } = mixtureAt(wide(x));
      const gapOf = ({ offset }: MixtureTerm): number => gapAtPeak.plus(offset).high;
      const inShape = meanOver(terms, (term) => {
        const [shape, gap] = [a + term.n, gapOf(term)];
        const logRatio = Math.abs(gap) < 0.5 * shape ? log1p(-gap / shape) : size.over(shape).log().high;
        return logMinusDigamma(shape) + (isOverDf ? gap * shapeCorrection(term) - expExcess(logRatio) : logRatio);
      });
      const inLog = gapAtPeak.minus(1).plus(meanOver(terms, ({ offset }) => offset)).high;
      return [signed(inLog, x), signed(inShape, 2), signed(-meanOver(terms, (term) => gapOf(term) / (a + term.n)), 2)];
    },
    dxdTheta(x) {
      const { terms } = mixtureAt(x);
      scaling.forward(x.high, kernel);
      kernel.xLow += kernel.x * (x.low / x.high);
      const inShape = meanOver(terms, (term) => {
        const elasticity = carried(gammaShapeElasticity(kernel.withShape(a + term.n)));
        return elasticity.minus(+isOverDf).high / (a + term.n) - (isOverDf ? shapeCorrection(term) : 0);
      });
      return [
        signed(inShape, 2, x.high),
        signed(
          meanOver(terms, ({ n }) => 1 / (a + n)),
          2,
          x.high,
        ),
      ];
    },
  });
  // Where the gamma variable z overflows, the mixture adds √(2 ncp z) to the central law's log density and log tail. That
  // term is negligible beside z, so it shows only in the partial in ncp.
  const specialCase = (method: PointMethod, x: number): number[] | undefined => {
    if (x * rate < Infinity) return undefined;
    if (method !== "logpdf" && method !== "logsf") return [];
    const [inX, inDf] = scaledGammaDerivatives([df, 1], a, scaling, true).specialCase?.(method, x) ?? [];
    return [inX, inDf, ncpScoreAtOverflow(a, x, ncp)];
  };
  return { ...derivatives, specialCase };
}
