import { StudentizedRange } from "@dist/continuous";
import { tukeyHsd } from "@dist/inference";

// R's PlantGrowth data, as a paper would report them. Arrays of the values work too.
const { comparisons } = tukeyHsd([
  { n: 10, mean: 5.032, sd: 0.5831 },
  { n: 10, mean: 4.661, sd: 0.7937 },
  { n: 10, mean: 5.526, sd: 0.4426 },
]);
const pValues = comparisons.map(({ pValue }) => pValue); // => [0.390…, 0.198…, 0.0120…]
const [low, high] = comparisons[2].confidenceInterval; // => [0.173…, 1.556…]
const critical = new StudentizedRange({ groups: 3, df: 27 }).quantile(0.95); // => 3.50642612335415…

console.log("What is Tukey's 95% point for 3 groups and 27 df, and which of R's PlantGrowth means differ?");
console.log(
  `  ${critical.toFixed(14)}. Only the two treatments differ, by ${low.toFixed(3)} to ${high.toFixed(3)}, with p = ${pValues[2].toFixed(4)}`,
);
