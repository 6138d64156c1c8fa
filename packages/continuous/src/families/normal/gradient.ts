import { isOrdinarySize, type RowFormulas } from "@dist/special-functions/internal";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { NORMAL } from "../../shared/scores/standard-normal";
import { symmetricDerivatives } from "../../shared/scores/symmetric";
import { dnorm, Normal, normal } from "./index";

/** The gradient of `Normal`, whose mean and sd are a location and a scale. */
export const normalGradient: FamilyGradient<Normal> = {
  family: normal,
  derivatives: ({ params: { mean, sd } }) => symmetricDerivatives(NORMAL, mean, sd),
};

/** The score for columns, in plain doubles. With z = (x - mean) / sd, it is z / sd in the mean and (z² - 1) / sd in sd. */
export const normalRows: RowFormulas = {
  of: Normal,
  logDensity: (x, { mean, sd }) => dnorm(x, { mean, sd, log: true }),
  scores(x, { mean, sd }, [inX, inMean, inSd]) {
    for (let i = 0; i < x.length; i++) {
      const gap = x[i] - mean[i];
      const z = gap / sd[i];
      const isOrdinary = isOrdinarySize(sd[i]) && (gap === 0 || isOrdinarySize(Math.abs(gap)));
      // Adding 0, or subtracting from 0, avoids a -0, which `logpdfGradient` never gives.
      inMean[i] = z / sd[i] + 0;
      inX[i] = isOrdinary ? 0 - inMean[i] : NaN;
      inSd[i] = (z * z - 1) / sd[i];
    }
  },
};
