import { binomialTest, poissonTest } from "@dist/inference";

const sevenOf20 = binomialTest(7, 20).confidenceInterval; // => [0.1539…, 0.5921…]
const noneOf20 = binomialTest(0, 20).confidenceInterval; // => [0, 0.1684…]
const noEvents = poissonTest(0).confidenceInterval; // => [0, 3.6888…]

const span = (ends: number[]): string => ends.map((end) => Number(end.toFixed(4))).join(" to ");
console.log("A treatment works for 7 of 20 patients. What is the exact 95% interval for its chance?");
console.log(
  `  ${span(sevenOf20)}. For 0 of 20 it is ${span(noneOf20)}, and for a Poisson count of 0, ${span(noEvents)}.`,
);
