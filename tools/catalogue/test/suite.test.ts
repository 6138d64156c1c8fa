/** The shared suite, on every entry. Its long checks are left to the sweeps, unless `FAMILY` picks a few families. */
import { expect, test } from "vitest";
import { build, callR } from "../src/index";
import { describeFamily, families, LONG_CHECKS } from "./shared-suite";

for (const family of families) {
  describeFamily(family, process.env.FAMILY ? undefined : LONG_CHECKS);

  if (!family.r || family.create === "from R functions") continue;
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
