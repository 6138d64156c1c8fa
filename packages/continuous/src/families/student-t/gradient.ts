import {
  addDigammaTerms,
  carry,
  isOrdinarySize,
  logInParts,
  type RowFormulas,
  stepsToSeries,
} from "@dist/special-functions/internal";
import { log1p, type Wide, wide } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, FamilyGradient, Formulas } from "../../shared/gradients/protocol";
import { product, signed } from "../../shared/gradients/signed";
import { withSolvedQuantile } from "../../shared/gradients/solved-quantile";
import { halve } from "../../shared/scaled-gamma/scaling";
import { BetaPoint, proportionsAtOdds } from "../../shared/scores/beta-point";
import { infiniteDfDerivatives } from "../../shared/scores/standard-normal";
import { StudentT, studentT } from "./index";
import { dt } from "./r-functions";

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

/** Within this distance of 1, the absolute error of `logInParts` would show in the cancellation, so `log1p` is used. */
const NEAR_ONE = 1 / 1024;

/**
 * Writes log(r s) - (r - 1), where r = (df + 1) / (df + t²) and s = (1 + 1 / raised) / (1 + 1 / df). The recurrence of ψ
 * takes a small df up to `raised`, so s is 1 at a large df. The two terms cancel, so the logarithm has a low word.
 */
function fillLogTerms(x: Float64Array, df: Float64Array, out: Float64Array): void {
  for (let i = 0; i < x.length; i++) {
    const t = x[i];
    const steps = stepsToSeries(df[i] / 2);
    const inverse = 1 / (df[i] + t * t);
    const rLessOne = (1 - t) * (1 + t) * inverse;
    const raised = df[i] + 2 * steps;
    const productLessOne = steps > 0 ? (df[i] / raised - t * t) * inverse : rLessOne;
    if (Math.abs(productLessOne) < NEAR_ONE) {
      out[i] = log1p(productLessOne) - rLessOne + carry.low;
    } else {
      // As in `logOfShortfall`, the product's difference from 1 corrects its rounding.
      const product = (df[i] + df[i] / raised) * inverse;
      const rounding = (+(product > 0.5) * (1 - product + productLessOne)) / product;
      out[i] = logInParts(product, 0) - rLessOne + (carry.low + rounding);
    }
  }
}

/**
 * The score for columns, in plain doubles. It is -r t in t, and in df it is half of
 * ψ((df + 1) / 2) - ψ(df / 2) - log(1 + t² / df) + 1 - r.
 */
export const studentTRows: RowFormulas = {
  of: StudentT,
  logDensity: (x, { df }) => dt(x, df, { log: true }),
  scores(x, { df }, [inX, inDf]) {
    fillLogTerms(x, df, inDf);
    // The digamma terms are a beta law's, with the shapes df / 2 and 1/2. `inX` holds df / 2 until the last loop.
    for (let i = 0; i < x.length; i++) inX[i] = df[i] / 2;
    addDigammaTerms(inX, new Float64Array(x.length).fill(0.5), inDf);
    for (let i = 0; i < x.length; i++) {
      const t = x[i];
      const isOrdinary = isOrdinarySize(df[i]) && isOrdinarySize(1 + Math.abs(t));
      inX[i] = isOrdinary ? 0 - ((df[i] + 1) / (df[i] + t * t)) * t : NaN;
      inDf[i] /= 2;
    }
  },
};
