import {
  addDigammaTerms,
  betaExcess,
  isOrdinarySize,
  logOfShortfall,
  type RowFormulas,
  stepsToSeries,
} from "@dist/special-functions/internal";
import { sumError } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { betaDerivatives } from "../../shared/scores/beta";
import { Beta, beta } from "./index";
import { dbeta } from "./r-functions";

/** The gradient of `Beta`, which is the non-central beta law with an ncp of 0. */
export const betaGradient: FamilyGradient<Beta> = {
  family: beta,
  derivatives: ({ params: { alpha, beta } }, law) => betaDerivatives(law, alpha, beta, 0),
};

/**
 * Replaces each a q - b p in `out` by the logarithmic term of the score in a, as in `betaShapeScore`. Here p is x, or
 * 1 - x if `isMirrored`, and q is 1 - p.
 */
function toLogTerms(a: Float64Array, b: Float64Array, x: Float64Array, isMirrored: boolean, out: Float64Array): void {
  for (let i = 0; i < x.length; i++) {
    const p = isMirrored ? 1 - x[i] : x[i];
    const q = isMirrored ? x[i] : 1 - x[i];
    const steps = stepsToSeries(a[i]);
    const inverse = 1 / (a[i] + steps);
    out[i] = logOfShortfall((out[i] + steps * q) * inverse, p * (1 + b[i] * inverse));
  }
}

/** The score for columns, in plain doubles. In x it is (a - 1) / x - (b - 1) / (1 - x). */
export const betaRows: RowFormulas = {
  of: Beta,
  logDensity: (x, { alpha, beta }) => dbeta(x, alpha, beta, { log: true }),
  scores(x, { alpha, beta }, [inX, inAlpha, inBeta]) {
    // Every loop is in a function of its own. With one here, V8 would spend its inlining budget on these calls, and
    // have none left for the formulas inside them.
    fillScoresInX(alpha, beta, x, inX);
    fillExcesses(alpha, beta, x, inAlpha, inBeta);
    toLogTerms(alpha, beta, x, false, inAlpha);
    toLogTerms(beta, alpha, x, true, inBeta);
    addDigammaTerms(alpha, beta, inAlpha);
    addDigammaTerms(beta, alpha, inBeta);
  },
};

/** Writes a (1 - x) - b x and its negative, from which `toLogTerms` starts the scores in the two shapes. */
function fillExcesses(
  a: Float64Array,
  b: Float64Array,
  x: Float64Array,
  out: Float64Array,
  negated: Float64Array,
): void {
  for (let i = 0; i < x.length; i++) {
    out[i] = betaExcess(a[i], b[i], x[i]);
    negated[i] = -out[i];
  }
}

/** Writes the score in x, or NaN for a row that is not ordinary. Adding 0 turns -0 into 0, as in `logpdfGradient`. */
function fillScoresInX(alpha: Float64Array, beta: Float64Array, x: Float64Array, inX: Float64Array): void {
  for (let i = 0; i < x.length; i++) {
    const a = alpha[i];
    const b = beta[i];
    const y = 1 - x[i];
    const isOrdinary = isOrdinarySize(a) && isOrdinarySize(b) && isOrdinarySize(x[i]) && y > 0;
    const roundingOfShapes = sumError(a, -1, a - 1) * y - sumError(b, -1, b - 1) * x[i];
    inX[i] = isOrdinary ? (betaExcess(a - 1, b - 1, x[i]) + roundingOfShapes) / (x[i] * y) + 0 : NaN;
  }
}
