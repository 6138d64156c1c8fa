/**
 * The derivatives of the F law, central or not, in df1, df2 and ncp. The logarithm of F is a beta variable's log odds
 * plus log(df2 / df1), so they follow from `beta-point.ts` by the chain rule.
 */

import { type ScaledFormulas, type Wide, wide } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, Formulas } from "../gradients/protocol";
import { over, product, signed } from "../gradients/signed";
import { withSolvedQuantile } from "../gradients/solved-quantile";
import { halve, Scaling } from "../scaled-gamma/scaling";
import { BetaPoint, proportionsAtOdds } from "./beta-point";
import { noncentralGammaDerivatives } from "./noncentral-gamma";
import { reordered } from "./reordered";
import { scaledGammaDerivatives } from "./scaled-gamma";

/** Whether the upper tail at x is the smaller one. */
export function isAboveMedian(law: ScaledFormulas, x: number): boolean {
  return law.smallerTail(x).value(true) < 0.5;
}

/** The derivatives where both df are finite. A central law has an ncp of 0. */
export function finiteRatioDerivatives(law: Formulas, df1: number, df2: number, ncp: number): CompleteDerivatives {
  const [a, b] = [halve(df1), halve(df2)];
  const pointAt = (x: Wide): BetaPoint => new BetaPoint(a, b, ncp, ...proportionsAtOdds(x, wide(a), b), true);
  return withSolvedQuantile(law, {
    score(x) {
      const point = pointAt(wide(x));
      return [
        signed(point.scoreInT.minus(1).high, x),
        signed(point.score(0), 2),
        signed(point.score(1), 2),
        signed(point.ncpScore()),
      ];
    },
    dxdTheta(x) {
      const [point, upper] = [pointAt(x), isAboveMedian(law, x.high)];
      const inLogs = [over(point.dtdShape(0, upper), 2), over(point.dtdShape(1, upper), 2), point.dtdNcp()];
      return inLogs.map((each) => product(each, signed(x.high)));
    },
  });
}

/**
 * The derivatives at any df. With an infinite df the law is a gamma or inverse gamma law, and the partials in that df
 * are 0.
 */
export function ratioDerivatives(law: Formulas, df1: number, df2: number, ncp: number): CompleteDerivatives {
  if (df2 === Infinity) return reordered(noncentralGammaDerivatives(law, df1, ncp, true), [0, -1, 1]);
  if (df1 < Infinity) return finiteRatioDerivatives(law, df1, df2, ncp);
  return reordered(scaledGammaDerivatives([df2, 1], halve(df2), new Scaling("c/x", halve(df2)), true), [-1, 0]);
}
