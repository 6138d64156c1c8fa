/** What a user writes under `strict`. `types.sweep.ts` compiles it, and nothing runs it. */
import { Gamma, LogNormal, LogUniform, logpdfGradient, Normal, StudentT, Weibull } from "@dist/continuous";
import { Binomial, Poisson } from "@dist/discrete";
import { compareFits, fit, fitMixture, locationScale, profileInterval, truncate } from "@dist/models";

const data = [1, 2, 3];
const numbers = (...values: number[]) => values;

const built = fit(({ mean, low }) => truncate(new Poisson({ mean }), { low }), data, {
  start: { mean: 1 },
  fixed: { low: 1 },
  domains: { mean: "positive" },
});
numbers(built.params.mean, built.params.low, built.covariance.mean.mean, built.distribution.pmf(1), built.bic);
// @ts-expect-error A fixed parameter has no error.
built.standardErrors.low;
// @ts-expect-error The start lacks sd.
fit(({ mean, sd }) => new Normal({ mean, sd }), data, { start: { mean: 1 } });
// @ts-expect-error There is no such parameter.
fit(({ mean }) => new Normal({ mean }), data, { start: { mean: 1 }, domains: { sd: "positive" } });
const named = (params: { mean: number; sd: number }) => new Normal(params);
numbers(fit(named, data, { start: { mean: 0, sd: 1 }, domains: { sd: { low: 0.1 } } }).distribution.sd);

const gamma = fit(Gamma, data, { leftTruncated: [0, 0, 1] });
numbers(gamma.params.shape, gamma.params.scale, fit(Binomial, data, { fixed: { trials: 5 } }).params.trials);
numbers(...profileInterval(gamma, "scale"), ...profileInterval(gamma, (d) => d.shape, { level: 0.9 }));
// @ts-expect-error There is no such parameter.
profileInterval(gamma, "mean");

const t = fit(locationScale(StudentT), data, { fixed: { df: 4 } });
numbers(t.params.df, t.distribution.scale, t.standardErrors.location, ...profileInterval(t, "location"));
numbers(logpdfGradient(t.distribution, 1).location);
const shifted = fit(locationScale(Gamma), data);
numbers(shifted.params.scale, shifted.params.location, shifted.standardErrors.shape);
numbers(new (locationScale(Weibull))({ shape: 2, location: 1 }).location);
numbers(new (locationScale(LogUniform))({ min: 1, max: 2, location: 1 }).min);
// @ts-expect-error A normal has its location in mean.
fit(locationScale(Normal), data).params.location;
// @ts-expect-error A log-normal has its scale in meanlog.
fit(locationScale(LogNormal), data).params.scale;
// @ts-expect-error Counts have no location and scale.
locationScale(Poisson);

const mixed = fitMixture(Normal, 2, data);
numbers(
  mixed.components[0].sd,
  mixed.weights[1],
  mixed.standardErrors["sd[1]"],
  ...profileInterval(mixed, "weight[0]"),
);
numbers(fitMixture(Binomial, 2, data, { fixed: { trials: 5 } }).distribution.pmf(1));
// @ts-expect-error There is no such parameter.
mixed.params["rate[0]"];

for (const entry of compareFits([Weibull, Gamma, locationScale(StudentT)], data, { rightCensored: [4] })) {
  if (entry.fit) numbers(entry.fit.aic, ...profileInterval(entry.fit, (d) => d.median()));
  else entry.error.message.concat(entry.family.name);
  // @ts-expect-error The family may have been refused.
  entry.fit.aic;
}
