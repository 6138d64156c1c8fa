import {
  addDigammaTerms,
  isOrdinarySize,
  logOfShortfall,
  type RowFormulas,
  stepsToSeries,
} from "@dist/special-functions/internal";
import { productError } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { Scaling } from "../../shared/scaled-gamma/scaling";
import { scaledGammaDerivatives } from "../../shared/scores/scaled-gamma";
import { dgamma, Gamma, gamma } from "./index";

/** The gradient of `Gamma`, in the shape and in whichever of the rate and the scale it was given. */
export const gammaGradient: FamilyGradient<Gamma> = {
  family: gamma,
  derivatives({ params: { shape, rate, scale = 1 } }) {
    const scaling = rate === undefined ? new Scaling("x/c", scale) : new Scaling("x*c", rate);
    return scaledGammaDerivatives([shape, scaling.value], shape, scaling);
  },
};

/**
 * The score for columns. With z = x rate or x / scale, it is (a - 1 - z) / x in x, (a - z) / rate in the rate, and
 * (z - a) / scale in the scale. Those differences cancel near the peak, so z has a low word.
 */
export const gammaRows: RowFormulas = {
  of: Gamma,
  logDensity: (x, { shape, ...constant }) => dgamma(x, shape, { ...constant, log: true }),
  scores(x, { shape, rate, scale }, [inX, inShape, inConstant]) {
    const constants = rate ?? scale;
    for (let i = 0; i < x.length; i++) {
      const a = shape[i];
      const c = constants[i];
      if (isOrdinarySize(a) && isOrdinarySize(c) && isOrdinarySize(x[i])) {
        const z = rate ? x[i] * c : x[i] / c;
        const zLow = rate ? productError(x[i], c, z) : (x[i] - z * c - productError(z, c, z * c)) / c;
        const steps = stepsToSeries(a);
        inX[i] = (a < 2 ? a - 1 - z - zLow : a - z - zLow - 1) / x[i];
        inShape[i] = logOfShortfall((a - z - zLow + steps) / (a + steps), z / (a + steps));
        inConstant[i] = (rate ? a - z - zLow : z - a + zLow) / c;
      } else inX[i] = NaN;
    }
    // The score in a is log z - ψ(a), which is a beta law's as its second shape grows without bound.
    addDigammaTerms(shape, new Float64Array(x.length).fill(Infinity), inShape);
  },
};
