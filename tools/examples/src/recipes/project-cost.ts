import { Gamma, LogNormal, Triangular } from "@dist/continuous";
import { createRng } from "@dist/core";
import { Empirical } from "@dist/models";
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
const budget = new Empirical({ values: totals }).quantile(0.95); // => 372.4…

console.log("What budget covers a project's three correlated costs 95 times in 100?");
console.log(`  ${budget.toFixed(0)}`);
