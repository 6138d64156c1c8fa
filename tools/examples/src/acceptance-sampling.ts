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

const [good, bad] = [goodPass, badPass].map((chance) => `${(100 * chance).toFixed(1)}%`);
console.log(`Lots of ${total} should pass 95% of the time if 1% are defective, and at most 10% if 6% are. How?`);
console.log(
  `  Inspect ${sampleCount}, and accept up to ${allowed} defective. They then pass ${good} and ${bad} of the time.`,
);
