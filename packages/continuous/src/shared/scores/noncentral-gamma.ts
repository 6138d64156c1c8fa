/**
 * The derivatives of the non-central chi-squared law, and of the non-central F with an infinite df2. They are means
 * over the terms of the Poisson mixture (`mixture-terms.ts`), each of which is a gamma law with formulas of its own.
 */

import { gammaShapeElasticity } from "@dist/special-functions/internal";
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
import type { CompleteDerivatives, Formulas } from "../gradients/protocol";
import { signed } from "../gradients/signed";
import { withSolvedQuantile } from "../gradients/solved-quantile";
import { halve, Scaling } from "../scaled-gamma/scaling";
import { type MixtureTerm, meanOver, mixtureTermsAt } from "./mixture-terms";

const kernel = /* @__PURE__ */ new GammaKernel(1);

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
  return { ...derivatives, specialCase: (_, x) => (x * rate === Infinity ? [] : undefined) };
}
