import { type Wide, wide } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, FamilyGradient, Formulas } from "../../shared/gradients/protocol";
import { product, signed } from "../../shared/gradients/signed";
import { withSolvedQuantile } from "../../shared/gradients/solved-quantile";
import { halve } from "../../shared/scaled-gamma/scaling";
import { BetaPoint, proportionsAtOdds } from "../../shared/scores/beta-point";
import { infiniteDfDerivatives } from "../../shared/scores/standard-normal";
import { type StudentT, studentT } from "./index";

/** The derivatives at a finite df. They come from those of t², which is an F ratio with df1 = 1. */
function studentTDerivatives(law: Formulas, df: number): CompleteDerivatives {
  const pointAt = (t: Wide): BetaPoint =>
    new BetaPoint(0.5, halve(df), 0, ...proportionsAtOdds(t.abs(), t.abs(), df), true);
  return withSolvedQuantile(law, {
    score(t) {
      const point = pointAt(wide(t));
      return [signed(-t, df, point.y.size.times(df + 1)), signed(point.score(1), 2)];
    },
    dxdTheta(t) {
      if (t.high === 0) return [signed(0)];
      const isFar = law.smallerTail(t.high).size.value() < 0.25;
      return [product(pointAt(t).dtdShape(1, isFar), signed(t.high, 4))];
    },
  });
}

/** The gradient of `StudentT`. */
export const studentTGradient: FamilyGradient<StudentT> = {
  family: studentT,
  derivatives: ({ params: { df } }, law) => (df < Infinity ? studentTDerivatives(law, df) : infiniteDfDerivatives(0)),
};
