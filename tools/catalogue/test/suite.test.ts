/** The shared suite, on every entry. `FAMILY=weibull,gamma` picks some, and reads nothing of the others. */
import { describeDistribution } from "@dist/testing/vitest";
import { expect, inject, test } from "vitest";
import { BEYOND_R_FUNCTIONS, build, callR, familyIds, loadFamilies, parametersIn, trialsOf } from "../src/index";

/** Smaller than the suite's own defaults, so that all families fit in one run. */
const longArrays = { count: 3, length: 30_000 };

const share = familyIds().filter((_, i) => i % inject("shards") === inject("shard"));

for (const family of await loadFamilies(process.env.FAMILY?.split(",") ?? share)) {
  const hasOnlyFunctions = family.create === "from R functions";

  for (const { title, suite, table, file } of trialsOf(family)) {
    describeDistribution(title, {
      longArrays,
      skip: hasOnlyFunctions ? BEYOND_R_FUNCTIONS : undefined,
      ...suite,
      create: (params, policy) => build(family, params, policy),
      table: file,
      tableParams: (columns) => parametersIn(table, columns),
    });
  }

  if (!family.r || hasOnlyFunctions) continue;
  test(`${family.name} agrees with its d/p/q functions`, () => {
    const eps = family.suite.budget.max;
    for (const params of family.suite.examples) {
      const distribution = build(family, params, { discreteQuantile: "up" });
      for (const p of [0.013, 0.41, 0.97]) {
        const x = distribution.quantile(p);
        expect(callR(family, "q", p, params)).toBeWithinEps(x, eps);
        expect(callR(family, "d", x, params)).toBeWithinEps(distribution.pdf(x), eps);
        expect(callR(family, "p", x, params)).toBeWithinEps(distribution.cdf(x), eps);
      }
    }
  });
}
