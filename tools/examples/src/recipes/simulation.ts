import { Gamma } from "@dist/continuous";
import { createRng } from "@dist/core";
import { Poisson } from "@dist/discrete";

const rng = createRng(2026);
const claimSize = new Gamma({ shape: 2, scale: 2 });
const claimCounts = new Poisson({ mean: 3 }).sampleMany(10_000, rng);
const totals = claimCounts.map((count) => claimSize.sampleMany(count, rng).reduce((sum, x) => sum + x, 0));
const badYears = totals.filter((total) => total > 40).length; // => 46

console.log("In how many of 10,000 simulated years do an insurer's claims pass 40?");
console.log(`  ${badYears}, on every run`);
