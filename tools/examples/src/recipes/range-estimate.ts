import { LogNormal } from "@dist/continuous";
import { fromQuantiles } from "@dist/models";

const days = fromQuantiles(LogNormal, [
  [0.05, 5],
  [0.95, 20],
]);
const expected = days.mean(); // => 10.92…
const overrun = days.sf(15); // => 0.16…

console.log("A job is 90% sure to take 5 to 20 days. What should we plan for?");
console.log(`  ${expected.toFixed(1)} days on average, with a ${(100 * overrun).toFixed(0)}% chance of more than 15`);
