import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type Skellam, skellam } from "./index";
import { neighbourRatios } from "./ratio";

/** The gradient of `Skellam`. The mass at k has the partials P(k - 1) - P(k) and P(k + 1) - P(k) in the two means. */
export const skellamGradient: FamilyGradient<Skellam> = {
  family: skellam,
  score:
    ({ params: { mean1, mean2 } }) =>
    (k) =>
      neighbourRatios(k, mean1, mean2).map((ratio) => ratio.minus(1).high),
  emptyCounts: (d) =>
    [d.params.mean1, d.params.mean2].flatMap((mean, index) =>
      mean === 0 ? [{ count: index === 0 ? 1 : -1, index, partial: d.pmf(0) }] : [],
    ),
};
