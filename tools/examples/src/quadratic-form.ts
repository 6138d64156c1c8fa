import { GeneralizedChiSquared } from "@dist/upsilon";

// Under the null hypothesis, the statistic is Σ eigenvalueᵢ χ²(1). Rounding has left the last two just off 0.
const eigenvalues = [4.2, 2.7, 1.1, 0.6, 0.25, 3e-17, -1e-17];
const statistic = 250;

console.log(`A quadratic form with eigenvalues ${eigenvalues.join(", ")} comes to ${statistic}. What is its p-value?`);
console.log(`  p = ${new GeneralizedChiSquared({ weights: eigenvalues }).sf(statistic)}`);
