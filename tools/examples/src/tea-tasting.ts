import { fisherExact, Hypergeometric } from "@dist/discrete";

const guesses = new Hypergeometric({ defective: 4, sampleCount: 4, total: 8 });
const { pValue, oddsRatio } = fisherExact(
  [
    [3, 1],
    [1, 3],
  ],
  { alternative: "greater" },
);

const allRight = guesses.atLeast(4).toFixed(4);
console.log("Fisher's lady finds 3 of the 4 cups, among 8, that had their milk first. Can she taste it?");
console.log(
  `  p = ${pValue.toFixed(4)}, with an odds ratio of ${oddsRatio.toFixed(2)}. Only all 4 would be convincing, at p = ${allRight}.`,
);
