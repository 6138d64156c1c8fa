import { Gamma, LogNormal, Triangular } from "@dist/continuous";
import { createRng } from "@dist/core";
import { copula } from "@dist/multivariate";

const design = new Triangular({ min: 20, mode: 30, max: 70 });
const building = new LogNormal({ meanlog: 5, sdlog: 0.3 });
const testing = new Gamma({ shape: 3, scale: 15 });
const correlation = [
  [1, 0.5, 0.3],
  [0.5, 1, 0.6],
  [0.3, 0.6, 1],
];
const costs = copula([design, building, testing], { correlation });

const rng = createRng(2026);
const totals = Float64Array.from({ length: 10_000 }, () => costs.sample(rng).reduce((sum, cost) => sum + cost));
const budget = totals.sort()[9500]; // => 372.5…

console.log("What budget covers a project's three correlated costs 95 times in 100?");
console.log(`  ${budget.toFixed(0)}`);
