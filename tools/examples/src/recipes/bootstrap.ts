import { createRng } from "@dist/core";
import { bootstrap, summarize } from "@dist/inference";

const hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
const result = bootstrap(hours, (sample) => summarize(sample).mean, { rng: createRng(1) });
const [low, high] = result.confidenceInterval.map(Math.round); // => [57, 226]

console.log("How sure is the mean of twelve skewed times between failures?");
console.log(`  ${result.estimate.toFixed(0)} hours, with a 95% bootstrap interval of ${low} to ${high}`);
