import { proportionPower, proportionTest } from "@dist/inference";

// Page B converted 150 of 1000 visitors, and page A 120.
const result = proportionTest([150, 1000], [120, 1000]);
const pValue = result.pValue; // => 0.04964038686…
const [low, high] = result.confidenceInterval; // => [0.0000137…, 0.0600082…]
const needed = Math.ceil(proportionPower({ p1: 0.12, p2: 0.15, power: 0.8 }).n); // => 2036

console.log("Page B converts 150 of 1000 visitors, and page A 120. Do their rates differ?");
console.log(`  p = ${pValue.toFixed(4)}, and B gains ${(100 * low).toFixed(3)} to ${(100 * high).toFixed(1)} points`);
console.log(`  To find such a gain 80% of the time, each page needs ${needed} visitors.`);
