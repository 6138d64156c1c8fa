import { Beta } from "@dist/continuous";
import { createRng } from "@dist/core";

// A converted 120 of 1000 visitors, and B 150. Adding 1 to each count is a flat prior.
const a = new Beta({ alpha: 120 + 1, beta: 880 + 1 });
const b = new Beta({ alpha: 150 + 1, beta: 850 + 1 });
const chances = b.sf(a.sampleMany(100_000, createRng(1)));
const bIsBetter = chances.reduce((sum, p) => sum + p) / chances.length; // => 0.97…

console.log("Page A converts 120 of 1000 visitors, and page B 150. How likely is it that B is better?");
console.log(`  ${(100 * bIsBetter).toFixed(1)}%`);
