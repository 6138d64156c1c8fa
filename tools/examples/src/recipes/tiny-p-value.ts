import { ChiSquared } from "@dist/continuous";

const chiSquared = new ChiSquared({ df: 4 });
const pValue = chiSquared.sf(161.1336015828745); // => 8.35211413383998…e-34
const log10P = chiSquared.logsf(5000) / Math.LN10; // => -1082.338…

console.log("What is the p-value of χ² = 161.1336015828745 on 4 degrees of freedom?");
console.log(`  p = ${pValue}. That of χ² = 5000 is too small for a double: 10^${log10P.toFixed(3)}.`);
