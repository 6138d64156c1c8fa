import { LogNormal } from "@dist/continuous";
import { fitMixture } from "@dist/models";

// These response times, in milliseconds, mix cache hits with misses.
const times = [11, 12, 12, 13, 14, 15, 15, 16, 18, 21, 95, 110, 128, 160];
const { components, weights, distribution } = fitMixture(LogNormal, 2, times);
const hitRate = weights[0]; // => 0.714285…
const medians = components.map((component) => component.median()); // => [14.4331…, 120.9515…]
const slow = distribution.sf(150); // => 0.0377804…

console.log("Response times mix cache hits with misses. What are the two kinds like?");
console.log(
  `  ${(100 * hitRate).toFixed(0)}% take about ${medians[0].toFixed(0)} ms, and the rest about ${medians[1].toFixed(0)}. Of all, ${(100 * slow).toFixed(1)}% pass 150 ms.`,
);
