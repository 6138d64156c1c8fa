import { GeneralizedChiSquared } from "@dist/upsilon";

const eigenvalues = [4.2, 2.7, 1.1, 0.6, 0.25, 3e-17, -1e-17];
const pValue = new GeneralizedChiSquared({ weights: eigenvalues }).sf(250); // => 2.6756465210…e-14

console.log(
  `A quadratic form with ${eigenvalues.length} eigenvalues, the largest ${eigenvalues[0]}, comes to 250. What is its p-value?`,
);
console.log(`  p = ${pValue}`);
