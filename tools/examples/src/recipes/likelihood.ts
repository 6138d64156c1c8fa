import { Gamma, logpdfGradient } from "@dist/continuous";

const model = new Gamma({ shape: 1, scale: 100 });
const terms = [3, 18, 43, 91, 130, 487].map((x) => logpdfGradient(model, x));
const logLikelihood = terms.reduce((sum, term) => sum + term.value, 0); // => -35.351…
const inShape = terms.reduce((sum, term) => sum + term.shape, 0); // => -0.850…
const inScale = terms.reduce((sum, term) => sum + term.scale, 0); // => 0.017…

console.log("What is the log likelihood of six waiting times under Gamma(1, 100), and which way is up?");
console.log(
  `  ${logLikelihood.toFixed(4)}, with slopes of ${inShape.toFixed(4)} in the shape and ${inScale.toFixed(4)} in the scale`,
);
