import { InverseChiSquared } from "@dist/continuous";
import { summarize, tTest } from "@dist/inference";

// Michelson's first measurements of 1879, in km/s above 299,000. The true value is 792.458.
const speeds = [850, 740, 900, 1070, 930, 850, 950, 980, 980, 880, 1000, 980, 930, 650, 760, 810, 1000, 1000, 960, 960];
const result = tTest(speeds, { mu: 792.458 });
const pValue = result.pValue; // => 0.0000855…
const interval = result.confidenceInterval; // => [859.89…, 958.10…]

const { n, variance } = summarize(speeds);
const sd = new InverseChiSquared({ df: n - 1, scale: variance }).quantile([0.025, 0.975]).map(Math.sqrt);

const [low, high] = interval.map((speed) => (299_000 + speed).toFixed(4));
console.log("Did Michelson's first 20 measurements find the speed of light, and how precise were they?");
console.log(`  No: p = ${pValue.toPrecision(3)}, and the 95% t interval for their mean is ${low} to ${high} km/s.`);
console.log(`  The 95% interval for σ is ${sd[0].toFixed(10)} to ${sd[1].toFixed(10)} km/s.`);
