import { Beta } from "@dist/continuous";
import { chanceGreater, expectation } from "@dist/models";

// A converted 120 of 1000 visitors, and B 150. Adding 1 to each count makes all rates equally likely beforehand.
const a = new Beta({ alpha: 120 + 1, beta: 880 + 1 });
const b = new Beta({ alpha: 150 + 1, beta: 850 + 1 });
const bIsBetter = chanceGreater(b, a); // => 0.97506783681214…

// lossAt is the mean of max(A - rate, 0). It uses that x times a's density is a's mean times next's density.
const next = new Beta({ alpha: a.alpha + 1, beta: a.beta });
const lossAt = (rate: number) => a.mean() * next.sf(rate) - rate * a.sf(rate);
const expectedLoss = expectation(b, lossAt); // => 0.00014417785511…

console.log("Page A converts 120 of 1000 visitors, and page B 150. How likely is it that B is better?");
console.log(
  `  ${(100 * bIsBetter).toFixed(1)}%, and choosing B risks ${(100 * expectedLoss).toFixed(3)} points on average`,
);
