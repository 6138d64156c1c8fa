/** What a user's program may and may not write about gradients. It is checked by the compiler, and never run. */
import { Cauchy, Gamma, logpdfGradient, logpdfGradientByRow, Normal, quantileGradient } from "@dist/continuous";
import { Binomial, Categorical, logpmfGradient, logpmfGradientByRow, Poisson } from "@dist/discrete";
import { affine, mixture, truncate } from "@dist/models";

const half = truncate(new Cauchy(), { low: 0 });
const nest = mixture([affine(half, { scale: 2 }), new Gamma({ shape: 2, rate: 3 })]);
const single = logpdfGradient(nest, 1);
const counts = logpmfGradient(
  mixture([truncate(new Binomial({ trials: 3, p: 0.5 }), { low: 1 }), new Poisson({ mean: 2 })]),
  1,
);
const alike = logpdfGradient(mixture([1, 2].map((mean) => new Normal({ mean }))), 1);

export const numbers: number[] = [
  single.components[0].of.of.scale,
  single.components[0].of.low,
  single.components[0].shift,
  single.components[1].rate,
  single.weights[0],
  counts.components[0].of.p,
  counts.components[1].mean,
  alike.components[1].sd,
];

export const columns: Float64Array[] = [
  quantileGradient(half, [0.5]).of.location,
  logpdfGradient(nest, [1]).weights[0],
  logpdfGradientByRow(Normal, [1], { mean: [0], sd: 2 }).sd,
  logpdfGradientByRow(Gamma, [1], { shape: [2], rate: 2 }).rate,
  logpdfGradientByRow(Gamma, [1], { shape: [2] }).scale,
  logpmfGradientByRow(Binomial, [1], { trials: [2], p: 0.5 }).p,
  logpmfGradientByRow(Categorical, [1], { weights: [1, [2]] }).weights[0],
];

export const mistakes: unknown[] = [
  // @ts-expect-error The second component was given a rate.
  single.components[1].scale,
  // @ts-expect-error Cauchy's law has no sd.
  logpdfGradient(half, 1).of.sd,
  // @ts-expect-error The bounds of counts are whole.
  counts.components[0].low,
  // @ts-expect-error So is the number of trials.
  counts.components[0].of.trials,
  // @ts-expect-error The normal has no scale.
  logpdfGradientByRow(Normal, [1], { scale: 1 }),
  // @ts-expect-error The mean is required.
  logpmfGradientByRow(Poisson, [1], {}),
];

// A variable may still hold combinations of different parts.
export let cut = truncate(new Normal(), { low: 0 });
cut = truncate(cut, { high: 2 });
export let mixed = mixture([new Normal()]);
mixed = mixture([mixed, cut, half]);
