import type { RowFormulas } from "@dist/special-functions/internal";
import { scoreInChance } from "../../shared/chance-score";
import { isCount } from "../../shared/domains";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { Binomial, binomial, dbinom } from "./index";

/** The gradient of `Binomial` in p. The number of trials is whole, so it has no partial. */
export const binomialGradient: FamilyGradient<Binomial> = {
  family: binomial,
  score:
    ({ params: { trials, p } }) =>
    (k) => [scoreInChance(k, trials - k, p)],
};

/** The same for columns. */
export const binomialRows: RowFormulas = {
  of: Binomial,
  logDensity: (k, { trials, p }) => dbinom(k, trials, p, { log: true }),
  scores(k, { trials, p }, [inP]) {
    for (let i = 0; i < k.length; i++) {
      const isOrdinary = isCount(k[i]) && isCount(trials[i]) && k[i] <= trials[i] && p[i] > 0 && p[i] < 1;
      inP[i] = isOrdinary ? scoreInChance(k[i], trials[i] - k[i], p[i]) + 0 : NaN;
    }
  },
};
