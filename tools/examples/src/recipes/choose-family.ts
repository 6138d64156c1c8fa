import { Beta, Exponential, LogNormal, Normal, Weibull } from "@dist/continuous";
import { createRng } from "@dist/core";
import { goodnessOfFit } from "@dist/inference";
import { compareFits } from "@dist/models";

// Proschan's (1963) hours between failures of air conditioning.
const hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
const ranked = compareFits([Normal, LogNormal, Weibull, Exponential, Beta], hours);
const best = ranked[0].fit?.distribution.name; // => "Exponential"
const [least, second] = ranked.slice(0, 2).map((entry) => entry.fit?.aic); // => [138.38…, 139.23…]
const pValue = goodnessOfFit(Exponential, hours, { rng: createRng(1) }).pValue; // => 0.254

console.log("Which of five families fits twelve times between failures best?");
console.log(`  ${best}, with an AIC of ${least?.toFixed(1)} against ${second?.toFixed(1)} for the next`);
console.log(`  A test of its fit finds nothing wrong: p = ${pValue.toFixed(2)}`);
