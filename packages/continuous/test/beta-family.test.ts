import { Beta, FisherF, StudentT } from "@dist/continuous";
import { describeDistribution } from "@dist/testing/vitest";
import { positive, table } from "./suite";

const budget = { max: 8, mean: 1 };
const longArrays = { count: 3, length: 30_000 };
/** For laws so flat that `probability` integrates across hundreds of octaves. */
const runs = 25;

const shapes = (...pairs) => pairs.map(([alpha, beta]) => ({ alpha, beta }));
const dfPairs = (...pairs) => pairs.map(([df1, df2]) => ({ df1, df2 }));

describeDistribution("Beta", {
  create: (params, policy) => new Beta(params, policy),
  budget,
  table: table("beta"),
  longArrays,
  examples: shapes([0.3, 4], [1, 1], [2, 5], [41.3, 3.7], [60, 90], [2200, 5e4]),
  extremes: shapes(
    [1e-4, 1e-4],
    [0.5, 0.5],
    [0.9, 0.8],
    [1e-300, 3e-300],
    [1e-5, 1e7],
    [1e7, 1e-5],
    [1e12, 1],
    [1e12, 1e12],
  ),
  randomParams: (draw) => ({ alpha: positive(draw), beta: positive(draw) }),
});

describeDistribution("StudentT", {
  create: (params, policy) => new StudentT(params, policy),
  budget,
  table: table("student-t"),
  runs,
  longArrays,
  examples: [0.5, 1, 2, 3, 4, 5.5, 20, 21, 343, 1e9, Infinity].map((df) => ({ df })),
  extremes: [1e-3, 0.1, 1e300].map((df) => ({ df })),
  randomParams: (draw) => ({ df: positive(draw) }),
});

describeDistribution("FisherF", {
  create: (params, policy) => new FisherF(params, policy),
  budget,
  table: table("fisher-f"),
  runs,
  longArrays,
  examples: dfPairs([1, 1], [2, 4], [3, 17], [7, 6.5], [100, 100], [5, Infinity], [Infinity, 11]),
  extremes: dfPairs([1e-3, 1e-3], [1e-200, 5], [1e12, 3e11], [4.5, 1e300]),
  randomParams: (draw) => ({ df1: positive(draw), df2: positive(draw) }),
});
