import { Gamma, logpdfGradient } from "@dist/continuous";

const model = new Gamma({ shape: 1, scale: 100 });
const terms = logpdfGradient(model, [3, 18, 43, 91, 130, 487]);
const sum = (column: Float64Array) => column.reduce((total, term) => total + term);
const logLikelihood = sum(terms.value); // => -35.351…
const inShape = sum(terms.shape); // => -0.850…
const inScale = sum(terms.scale); // => 0.017…

console.log("What is the log likelihood of six waiting times under Gamma(1, 100), and which way is up?");
console.log(
  `  ${logLikelihood.toFixed(4)}, with slopes of ${inShape.toFixed(4)} in the shape and ${inScale.toFixed(4)} in the scale`,
);
