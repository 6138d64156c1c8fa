import { betaShapeScore, isOrdinarySize, type RowFormulas } from "@dist/special-functions/internal";
import { scoreInChance } from "../../shared/chance-score";
import { isCount, MAX_MEAN } from "../../shared/domains";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { dnbinom, NegativeBinomial, negativeBinomial } from "./index";

/** The gradient of `NegativeBinomial`, in the number of successes r, where it is ψ(r + k) - ψ(r) + log p, and in p. */
export const negativeBinomialGradient: FamilyGradient<NegativeBinomial> = {
  family: negativeBinomial,
  score:
    ({ params: { successes, p } }) =>
    (k) => [betaShapeScore(successes, k, p), scoreInChance(successes, k, p)],
};

/** The same for columns. */
export const negativeBinomialRows: RowFormulas = {
  of: NegativeBinomial,
  logDensity: (k, { successes, p }) => dnbinom(k, successes, p, { log: true }),
  scores(k, { successes, p }, [inSuccesses, inP]) {
    for (let i = 0; i < k.length; i++) {
      const r = successes[i];
      if (isCount(k[i]) && isOrdinarySize(r) && p[i] < 1 && r < MAX_MEAN * p[i]) {
        inSuccesses[i] = betaShapeScore(r, k[i], p[i]);
        inP[i] = scoreInChance(r, k[i], p[i]);
      } else inSuccesses[i] = NaN;
    }
  },
};
