import { StudentT } from "@dist/continuous";
import { affine, expectedShortfall } from "@dist/models";

// A day's loss in dollars has heavy tails, around a gain of 500.
const loss = affine(new StudentT({ df: 4 }), { shift: -500, scale: 10_000 });
const valueAtRisk = loss.quantile(0.99); // => 36969.47…
const shortfall = expectedShortfall(loss, 0.99); // => 51705.84…

console.log("How much can a portfolio lose in a day?");
console.log(
  `  On one day in a hundred, over $${valueAtRisk.toFixed(0)}; on such a day, $${shortfall.toFixed(0)} on average`,
);
