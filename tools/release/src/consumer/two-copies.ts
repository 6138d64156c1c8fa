/** A user's program that hands the values of a second copy of the packages to the first. It is only compiled. */
import { logpdfGradient, logpdfGradientByRow, Normal, quantileGradient } from "@dist/continuous";
import { type AnyDistribution, classOf, type Distribution, defineFamily, lawOf } from "@dist/core";
import { logpmfGradient, logpmfGradientByRow, Poisson } from "@dist/discrete";
import { goodnessOfFit, ksTest } from "@dist/inference";
import * as models from "@dist/models";
import { copula } from "@dist/multivariate";
import * as second from "./second/index.js";

const data = [1, 2, 6];
const gamma = new second.Gamma({ shape: 2, rate: 3 });
const binomial = new second.Binomial({ trials: 5, p: 0.5 });
export const either: AnyDistribution[] = [gamma, binomial, new Normal()];

// Combinations keep the kind of their parts.
const cut = models.truncate(gamma, { low: 1 });
const counts = models.mixture([binomial, new Poisson({ mean: 2 })]);
counts.pmf(1);
models.truncate(binomial, { low: 1 }).pmf(1);
models.affine(binomial, { shift: 1 }).pmf(1);
models.mixture([models.affine(gamma, { shift: 1 }), new Normal()]).pdf(1);
// @ts-expect-error: a continuous distribution has no masses.
cut.pmf(1);
// @ts-expect-error: the components must be of one kind.
models.mixture([binomial, new Normal()]);
// @ts-expect-error: it takes more than one method to be a distribution.
models.truncate({ cdf: (x: number) => x }, { low: 0 });

// Fits keep the names of the parameters.
export const estimates: number[] = [
  models.fit(second.Weibull, data, { fixed: { scale: 1 } }).params.shape,
  models.fit(({ m }) => new second.Normal({ mean: m }), data, { start: { m: 0 } }).params.m,
  models.fit(models.locationScale(second.StudentT), data).params.location,
  models.fitMixture(second.Poisson, 2, data).distribution.pmf(1),
  models.compareFits([second.Gamma, Normal], data).length,
  models.findParameter(second.Normal, "sd", { mean: 0 }, { x: 1, cdf: 0.9 }),
  models.fromQuantiles(second.Weibull, [[0.5, 1]], { scale: 2 }).shape,
  models.profileInterval(second.fit(second.Weibull, data), (d) => d.shape)[0],
  goodnessOfFit(second.Weibull, data, { rng: second.createRng(1) }).distribution.shape,
];
// @ts-expect-error: a function must not take a parameter that `start` lacks.
models.fit(({ m, s }) => new second.Normal({ mean: m, sd: s }), data, { start: { m: 0 } });
// @ts-expect-error: nor may `domains` name one.
models.fit(({ m }) => new second.Normal({ mean: m }), data, { start: { m: 0 }, domains: { s: "positive" } });

// So do gradients, through the combinations of either copy.
export const partials: number[] = [
  logpdfGradient(gamma, 1).rate,
  quantileGradient(cut, 0.5).of.rate,
  logpdfGradient(second.truncate(gamma, { low: 1 }), 2).of.shape,
  second.logpdfGradient(models.mixture([gamma, new Normal()]), 2).components[1].sd,
  logpdfGradientByRow(second.Gamma, data, { shape: 2, rate: data }).rate[0],
  logpmfGradient(counts, 1).components[0].p,
  logpmfGradientByRow(second.Poisson, data, { mean: data }).mean[0],
];
// @ts-expect-error: a whole number has no partial.
logpmfGradient(binomial, 1).trials;
// @ts-expect-error: this gamma was given a rate.
logpdfGradient(gamma, 1).scale;

export const answers: number[] = [
  models.expectation(gamma, (x) => x),
  models.expectedShortfall(binomial, 0.5),
  models.highestDensityInterval(gamma)[0],
  models.chanceGreater(gamma, new Normal({}, gamma.policy)),
  models.fromRecord(models.toRecord(gamma), [second.Gamma]).mean(),
  ksTest(data, gamma).pValue,
  copula([gamma, binomial], { correlation: [data] }).dimension,
  lawOf(gamma).low,
];

/** A law that is written on the second copy's kernels. */
class FlatLaw extends second.NumericLaw {
  density = () => second.scaled(1);
  smallerTail = (x: number) => new second.Tail(false, second.scaled(x));
}
export class Flat extends classOf(defineFamily({ name: "Flat", params: {}, law: () => new FlatLaw(0, 1) })) {}

/** A class that is known only as a `DistributionClass` still gives this copy's `Distribution`. */
export const fitted = (Family: models.DistributionClass): Distribution => models.fit(Family, data).distribution;
