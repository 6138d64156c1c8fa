/**
 * The derivatives of the beta law, central or not. They follow from those of its log odds t (`beta-point.ts`) by the
 * chain rule, with dx/dt = x (1 - x).
 */

import { type Scaled, type Tail, wide } from "@dist/special-functions/kernels";
import { noncentralF } from "../../families/noncentral-f/index";
import { type CompleteDerivatives, type Formulas, formulasOfMember } from "../gradients/protocol";
import { product, type Signed, signed } from "../gradients/signed";
import { solveQuantile } from "../gradients/solved-quantile";
import { BetaPoint, proportionOf, proportionsAtOdds } from "./beta-point";
import { finiteRatioDerivatives, isAboveMedian } from "./f-ratio";

/**
 * The derivatives in the shapes a and b and in ncp. A quantile is found through the F ratio, which keeps the digits of
 * 1 - x.
 */
export function betaDerivatives(law: Formulas, a: number, b: number, ncp: number): CompleteDerivatives {
  const pointAt = (x: number): BetaPoint =>
    new BetaPoint(a, b, ncp, proportionOf(wide(x)), proportionOf(wide(1).minus(x)), false);
  const dxdt = ({ x, y }: BetaPoint): Scaled => x.size.times(y.size);
  const dxdTheta = (point: BetaPoint, upper: boolean): Signed[] =>
    [point.dtdShape(0, upper), point.dtdShape(1, upper), point.dtdNcp()].map((each) =>
      product(each, signed(1, 1, dxdt(point))),
    );
  return {
    score(x) {
      const point = pointAt(x);
      const inX = signed(point.scoreInT.minus(point.y.value).plus(x).high, dxdt(point));
      return [inX, signed(point.score(0)), signed(point.score(1)), signed(point.ncpScore())];
    },
    dxdTheta: (x) => dxdTheta(pointAt(x), isAboveMedian(law, x)),
    atQuantile(tail: Tail) {
      const ofRatio = formulasOfMember(noncentralF, 2 * a, 2 * b, ncp);
      const { x: ratio, tailOverDensity } = solveQuantile(
        ofRatio,
        finiteRatioDerivatives(ofRatio, 2 * a, 2 * b, ncp),
        tail,
      );
      if (!tailOverDensity) return { dxdTheta: [] };
      const point = new BetaPoint(a, b, ncp, ...proportionsAtOdds(ratio, wide(a), b), false);
      return {
        dxdTheta: dxdTheta(point, tail.isUpper),
        tailOverDensity: tailOverDensity.over(ratio.high).times(dxdt(point)),
      };
    },
  };
}
