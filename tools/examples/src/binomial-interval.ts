import { Beta } from "@dist/continuous";
import { Binomial } from "@dist/discrete";

const [successes, trials] = [7, 20];

// Clopper and Pearson's limits are the chances at which each binomial tail is 2.5%, and those are beta quantiles.
const low = new Beta({ alpha: successes, beta: trials - successes + 1 }).quantile(0.025);
const high = new Beta({ alpha: successes + 1, beta: trials - successes }).isf(0.025);
const tails = [new Binomial({ trials, p: low }).atLeast(successes), new Binomial({ trials, p: high }).cdf(successes)];

console.log(`A treatment works for ${successes} of ${trials} patients. What is the exact 95% interval for its chance?`);
console.log(`  ${low.toFixed(4)} to ${high.toFixed(4)}`);
console.log(`  at those limits, a count as extreme has the chances ${tails.map((p) => p.toFixed(4)).join(" and ")}`);
