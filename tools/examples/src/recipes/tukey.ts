import { StudentizedRange } from "@dist/continuous";

// R's PlantGrowth data: three groups of 10, with means 5.032, 4.661 and 5.526, and a residual variance of 0.3886.
const error = Math.sqrt(0.3886 / 10);
const range = new StudentizedRange({ groups: 3, df: 27 });
const critical = range.quantile(0.95); // => 3.50642612335415…
const margin = critical * error; // => 0.691…
const pValue = range.sf((5.526 - 4.661) / error); // => 0.0120…

console.log("What is Tukey's 95% point for 3 groups and 27 df, and which of R's PlantGrowth means differ?");
console.log(
  `  ${critical.toFixed(14)}, so those over ${margin.toFixed(3)} apart: the two treatments, with p = ${pValue.toFixed(4)}`,
);
