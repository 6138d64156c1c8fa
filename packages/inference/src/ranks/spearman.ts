/** The test of Spearman's (1904) ρ, which is the correlation of the midranks. */
import { StudentT } from "@dist/continuous";
import { CompensatedSum } from "@dist/special-functions/internal";
import { productError, type Wide, wide } from "@dist/special-functions/kernels";
import type { MethodOption } from "../shared/options";
import { continuousPValue } from "../shared/p-value";
import type { Alternative } from "../shared/result";
import { shapeOfCorrelation } from "./approximate/pearson-curve";
import { curvePValue, OWNER, type RankCorrelationResult, rankPairs, rankSumMethods } from "./correlation";
import { tailOfCounts } from "./exact/counts";
import { pairingCounts } from "./exact/tables";
import { findPValue, wholePValue } from "./method";
import { type Ranking, scoreStep } from "./ranking";

/** The sum of the products of the scores. */
function productSum(x: Ranking, y: Ranking): Wide {
  const sum = new CompensatedSum();
  for (let i = 0; i < x.groupOf.length; i++) {
    const a = x.scores[x.groupOf[i]];
    const b = y.scores[y.groupOf[i]];
    sum.add(a * b, productError(a, b, a * b));
  }
  return sum.toWide();
}

/** The sum of the squares of the scores: (n³ − n) / 3, less the same for each group of ties. */
function squareSum({ sizes, order }: Ranking): Wide {
  const cubic = (t: number): Wide => wide(t * t - 1).times(t);
  let sum = cubic(order.length);
  for (let g = 0; g < sizes.length; g++) if (sizes[g] > 1) sum = sum.minus(cubic(sizes[g]));
  return sum.over(3);
}

/** Tests ρ for pairs that have been read. The statistic is R's S = (n³ − n)(1 − ρ) / 6. */
export function spearmanTest(
  first: Float64Array,
  second: Float64Array,
  alternative: Alternative,
  method: MethodOption["method"],
): RankCorrelationResult {
  const n = first.length;
  const [x, y] = rankPairs(first, second);
  const product = productSum(x, y);
  const squares = squareSum(x).times(squareSum(y));
  const largest = squares.sqrt();
  const rho = product.over(largest);
  const step = scoreStep(x) * scoreStep(y);
  const finding = findPValue(OWNER, method, {
    exact() {
      const counts = pairingCounts(x, y, { largest: largest.high, step, gain: (a, b) => a * b });
      return counts && wholePValue(alternative, tailOfCounts(counts), product.high, 0);
    },
    asymptotic() {
      const unexplained = Math.max(squares.minus(product.times(product)).high, 0);
      return continuousPValue(
        alternative,
        new StudentT({ df: n - 2 }),
        product.high * Math.sqrt((n - 2) / unexplained),
      );
    },
    approximate() {
      const sd = largest.high / Math.sqrt(n - 1);
      return curvePValue(x, y, shapeOfCorrelation(x, y), alternative, product.high / sd, step / 2 / sd);
    },
    ...rankSumMethods(x, y, alternative),
  });
  const statistic = wide(1)
    .minus(rho)
    .times(n * n - 1)
    .times(n)
    .over(6).high;
  return { test: "Spearman's rank correlation test", alternative, statistic, ...finding, estimate: rho.high };
}
