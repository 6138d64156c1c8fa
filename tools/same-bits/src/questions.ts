/** The questions of `@dist/models` in the sample. */
import { Beta, Gamma, LogNormal, Normal } from "@dist/continuous";
import { createRng } from "@dist/core";
import { Poisson } from "@dist/discrete";
import { Empirical, kernelDensity, mixture } from "@dist/models";

/** The arguments of some calls of each question, on continuous laws, counts, a mixture and data. */
export function questionCalls(): Record<string, unknown[][]> {
  const data = new LogNormal().sampleMany(500, createRng("questions"));
  const laws = [
    new Gamma({ shape: 3 }),
    new Beta({ alpha: 0.5, beta: 7 }),
    new Poisson({ mean: 3 }),
    mixture([new Normal(), new Normal({ mean: 5, sd: 0.3 })]),
    new Empirical({ values: data }),
    kernelDensity(data),
  ];
  return {
    chanceGreater: laws.map((law, i) => [law, laws[(i + 1) % laws.length]]),
    highestDensityInterval: laws.map((law) => [law, 0.9]),
    expectedShortfall: laws.flatMap((law) => [0.1, 0.99].map((p) => [law, p])),
    expectation: laws.map((law) => [law, (x: number) => Math.sqrt(1 + x * x)]),
  };
}
