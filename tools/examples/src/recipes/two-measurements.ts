import { fitMultivariateNormal } from "@dist/multivariate";

// Each row is a height in centimetres and a weight in kilograms.
const { distribution } = fitMultivariateNormal([
  [160, 55],
  [165, 63],
  [170, 64],
  [172, 72],
  [178, 74],
  [183, 85],
  [188, 82],
]);
const tallAndHeavy = distribution.probability([180, 80], [Infinity, Infinity]); // => 0.166624985…
const weightAt180 = distribution.conditional({ 0: 180 }).marginal(0);
const [low, high] = weightAt180.quantile([0.05, 0.95]); // => [72.56…, 81.95…]

console.log("Height and weight rise together. How many people are over both 180 cm and 80 kg?");
console.log(
  `  ${(100 * tallAndHeavy).toFixed(1)}%. Of those who are 180 cm tall, nine in ten weigh ${low.toFixed(0)} to ${high.toFixed(0)} kg.`,
);
