import { qbeta, qgamma } from "@dist/continuous";

const chanceInterval = (k: number, n: number) => [qbeta(0.025, k, n - k + 1), qbeta(0.975, k + 1, n - k)];
const meanInterval = (k: number) => [qgamma(0.025, k), qgamma(0.975, k + 1)];

const sevenOf20 = chanceInterval(7, 20); // => [0.1539…, 0.5921…]
const noneOf20 = chanceInterval(0, 20); // => [0, 0.1684…]
const noEvents = meanInterval(0); // => [0, 3.6888…]

const span = (ends: number[]): string => ends.map((end) => Number(end.toFixed(4))).join(" to ");
console.log("A treatment works for 7 of 20 patients. What is the exact 95% interval for its chance?");
console.log(
  `  ${span(sevenOf20)}. For 0 of 20 it is ${span(noneOf20)}, and for a Poisson count of 0, ${span(noEvents)}.`,
);
