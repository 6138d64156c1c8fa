/** A user's program. The install check compiles it as an ES module, as CommonJS and for a bundler, and runs each. */
import { Gamma, pgamma } from "@dist/continuous";
import { createRng, Distribution, DomainError, setWarningHandler } from "@dist/core";
import { dpois, fisherExact, Hypergeometric, Poisson } from "@dist/discrete";
import { formatTest, tTest } from "@dist/inference";
import { fit, truncate } from "@dist/models";
import { copula, MultivariateNormal } from "@dist/multivariate";
import { gamma } from "@dist/special-functions";
import { exp } from "@dist/special-functions/kernels";
import { LambdaPrime } from "@dist/upsilon";

function expect(what: string, holds: boolean): void {
  if (!holds) throw new Error(`Expected ${what}`);
}

const isNear = (actual: number, expected: number): boolean => Math.abs(actual / expected - 1) < 1e-13;

const waiting = new Gamma({ shape: 2, scale: 3 });
const tails: Float64Array = waiting.sf([3, 6]);
expect("sf(6) = 3/e²", isNear(tails[1], 3 * Math.exp(-2)));
expect("pgamma(1, 1) = 1 − 1/e", isNear(pgamma(1, 1), -Math.expm1(-1)));
expect("Γ(5) = 24", gamma(5) === 24);
expect("exp(1) = e", isNear(exp(1), Math.E));
expect("a seed to fix the draw", waiting.sample(createRng(1)) === waiting.sampleMany(1, createRng(1))[0]);

const tea = new Hypergeometric({ defective: 4, sampleCount: 4, total: 8 });
expect("four cups of four once in 70", isNear(tea.pmf(4), 1 / 70));

const symmetric = new LambdaPrime({ df: 5, t: 0 });
expect("half of the mass below 0", isNear(symmetric.cdf(0), 0.5));

const forgetful = truncate(new Gamma({ shape: 1 }), { low: 800 });
expect("an exponential to forget its age", isNear(forgetful.mean(), 801));
const rate: number = fit(Poisson, [1, 2, 6]).distribution.params.mean;
expect("the mean count as the estimate", isNear(rate, 3));

// With one degree of freedom, Student's distribution is Cauchy's.
const { pValue, confidenceInterval } = tTest([0, 2], { level: 0.5 });
const high: number = confidenceInterval[1];
expect("t = 1 to leave a quarter in each tail", isNear(pValue, 0.5) && isNear(high, 2));
const cups = [
  [3, 1],
  [1, 3],
];
expect("a report of another package's test", formatTest(fisherExact(cups)).includes("p = 0.4857"));

const correlation = [
  [1, 0.5],
  [0.5, 1],
];
const quadrant: number = new MultivariateNormal({ covariance: correlation }).cdf([0, 0]);
expect("a third of the mass in a quadrant", isNear(quadrant, 1 / 3));
const means: number[] = copula([waiting, tea], { correlation }).mean();
expect("a copula to keep the means of other packages' laws", isNear(means[0], 6) && isNear(means[1], 2));

// All packages share one copy of the core: its classes, and its warning handler.
expect(
  "one Distribution",
  [waiting, tea, symmetric, forgetful].every((d) => d instanceof Distribution),
);
let refusal: unknown;
try {
  tea.quantile(2);
} catch (error) {
  refusal = error;
}
expect("one DomainError", refusal instanceof DomainError);
let warnings = 0;
setWarningHandler(() => warnings++);
pgamma(1, -1);
dpois(1, -1);
expect("one warning handler", warnings === 2);

// @ts-expect-error: types that had decayed to `any` would accept this.
export const wrong: string = waiting.cdf(1);
