import { fisherExact, Hypergeometric } from "@dist/discrete";

const guesses = new Hypergeometric({ defective: 4, sampleCount: 4, total: 8 });
const { pValue, oddsRatio } = fisherExact(
  [
    [3, 1],
    [1, 3],
  ],
  { alternative: "greater" },
);

console.log("Fisher's lady picks the 4 cups of 8 that had their milk first. Can she taste it, if she gets 3 right?");
console.log(
  `  p = ${pValue.toFixed(4)}, with an odds ratio of ${oddsRatio.toFixed(2)}: guessing does that well too often`,
);
console.log(`  all 4 right would give p = ${guesses.atLeast(4).toFixed(4)}`);
