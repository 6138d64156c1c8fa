import { adjustPValues } from "@dist/inference";

const pValues = [0.001, 0.012, 0.021, 0.04, 0.3];
const adjusted = adjustPValues(pValues); // => [0.005, 0.048, 0.063, 0.08, 0.3]

const passing = (values: ArrayLike<number>): number => Array.from(values).filter((p) => p < 0.05).length;
console.log(
  `${passing(pValues)} of five metrics changed with p below 0.05. How many count, once we allow for five tries?`,
);
console.log(`  ${passing(adjusted)}, since the adjusted p-values are ${adjusted.join(", ")}`);
