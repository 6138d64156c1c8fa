import type { RowFormulas } from "@dist/special-functions/internal";
import { isCount, MAX_MEAN } from "../../shared/domains";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { dpois, Poisson, poisson } from "./index";

/** The derivative of the log mass, k log(mean) - mean - log k!. */
function scoreInMean(k: number, mean: number): number {
  return k === 0 ? -1 : (k - mean) / mean;
}

/** The gradient of `Poisson`. */
export const poissonGradient: FamilyGradient<Poisson> = {
  family: poisson,
  score:
    ({ params: { mean } }) =>
    (k) => [scoreInMean(k, mean)],
};

/** The same for columns. */
export const poissonRows: RowFormulas = {
  of: Poisson,
  logDensity: (k, { mean }) => dpois(k, mean, { log: true }),
  scores(k, { mean }, [inMean]) {
    for (let i = 0; i < k.length; i++) {
      const isOrdinary = isCount(k[i]) && mean[i] > 0 && mean[i] <= MAX_MEAN;
      inMean[i] = isOrdinary ? scoreInMean(k[i], mean[i]) : NaN;
    }
  },
};
