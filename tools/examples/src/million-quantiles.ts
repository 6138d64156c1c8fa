import { Gamma } from "@dist/continuous";

const count = 1_000_000;
const probabilities = Float64Array.from({ length: count }, (_, i) => (i + 0.5) / count);

const start = performance.now();
const quantiles = new Gamma({ shape: 3.7, scale: 2 }).quantile(probabilities);
const milliseconds = performance.now() - start;

console.log("How long do a million quantiles of Gamma(3.7, 2) take?");
console.log(`  ${milliseconds.toFixed(0)} ms from cold. They run from ${quantiles[0]} to ${quantiles[count - 1]}.`);
