import { Hypergeometric } from "@dist/discrete";

const total = 1000;

/** The smallest sample, and the most defects to allow in it, that passes good lots and stops bad ones. */
function findPlan() {
  for (let sampleCount = 1; sampleCount <= total; sampleCount++) {
    const good = new Hypergeometric({ defective: 10, sampleCount, total });
    const bad = new Hypergeometric({ defective: 60, sampleCount, total });
    const allowed = good.quantile(0.95);
    if (bad.cdf(allowed) <= 0.1)
      return { sampleCount, allowed, goodPass: good.cdf(allowed), badPass: bad.cdf(allowed) };
  }
  throw new Error("no plan tells the lots apart");
}

const { sampleCount, allowed, goodPass, badPass } = findPlan();

console.log(
  `Lots of ${total} should pass 95% of the time with 1% defective, and at most 10% with 6%. What is the plan?`,
);
console.log(`  inspect ${sampleCount}, and accept up to ${allowed} defective`);
console.log(
  `  good lots then pass ${(100 * goodPass).toFixed(1)}% of the time, and bad ones ${(100 * badPass).toFixed(1)}%`,
);
