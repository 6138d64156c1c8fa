import { ChiSquared } from "@dist/continuous";

const statistic = 161.1336015828745;

console.log(`What is the p-value of χ² = ${statistic} on 4 degrees of freedom?`);
console.log(`  p = ${new ChiSquared({ df: 4 }).sf(statistic)}`);
