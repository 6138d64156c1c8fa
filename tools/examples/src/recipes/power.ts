import { NoncentralT, qt } from "@dist/continuous";

// A two-sided test at 5%, with n in each of two groups. The effect is in standard deviations.
function power(n: number, effect: number): number {
  const df = 2 * n - 2;
  const critical = qt(0.975, df);
  const statistic = new NoncentralT({ df, ncp: effect * Math.sqrt(n / 2) });
  return statistic.sf(critical) + statistic.cdf(-critical);
}

function sampleSize(effect: number): number {
  let n = 2;
  while (power(n, effect) < 0.8) n++;
  return n;
}

const chance = power(20, 1); // => 0.8689530277239…
const sizes = [1, 0.5].map(sampleSize); // => [17, 64]

console.log("What is the power of a two-sided, two-sample t test at 5%, with 20 a group and an effect of 1 sd?");
console.log(`  ${chance.toFixed(14)}`);
console.log("What sample size gives that test 80% power?");
console.log(`  ${sizes[0]} a group, or ${sizes[1]} for an effect of half an sd`);
