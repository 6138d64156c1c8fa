/** The calls of `@dist/multivariate` in the sample. They have a generator of their own, so they move no other call's input. */
import { Gamma } from "@dist/continuous";
import { createRng } from "@dist/core";
import { Poisson } from "@dist/discrete";
import type * as multivariate from "@dist/multivariate";

type Package = typeof multivariate;

/** The correlations of a chain, in which each variable has `rho` with the next. */
function chain(size: number, rho: number): number[][] {
  const powers = [1];
  while (powers.length < size) powers.push(rho * powers[powers.length - 1]);
  return powers.map((_, i) => powers.map((_, j) => powers[Math.abs(i - j)]));
}

/** Answers by name. `use` gives an export, and notes that it was called. */
export function multivariateAnswers(use: (name: string) => unknown): [name: string, answer: unknown][] {
  const take = <Name extends keyof Package>(name: Name): Package[Name] => use(name) as Package[Name];
  const rng = createRng("multivariate");
  const scale = chain(3, 0.8);
  const normal = new (take("MultivariateNormal"))({ mean: [1, 2, 3], covariance: scale });
  const dirichlet = new (take("Dirichlet"))({ alpha: [0.3, 2, 50] });
  const parts = [new Gamma({ shape: 2 }), new Poisson({ mean: 3 })];
  const laws = [
    normal,
    dirichlet,
    new (take("MultivariateT"))({ df: 0.7, scale }),
    new (take("Multinomial"))({ trials: 1e9, p: [0.1, 0.2, 0.7] }),
    new (take("Wishart"))({ df: 3.5, scale }),
    new (take("InverseWishart"))({ df: 7, scale }),
    take("copula")(parts, { correlation: chain(2, -0.5), df: 4 }),
  ];
  const answers = laws.map((law): [string, unknown] => {
    const draws = law.sampleMany(30, rng);
    return [law.name, [draws, law.logpdfMany(draws)]];
  });

  for (const [size, df] of [
    [2, Infinity],
    [3, Infinity],
    [8, Infinity],
    [2, 3],
    [5, 3],
  ]) {
    const law = new (take("MultivariateT"))({ df, scale: chain(size, 0.8) });
    const low = Array.from({ length: size }, () => 3 * rng());
    const high = low.map((end, i) => (i % 2 === 0 ? Infinity : end + rng()));
    answers.push([`a box of ${size} at df ${df}`, law.estimateProbability(low, high)]);
  }
  const decaying = chain(6, 0).map((row, i) => row.map((_, j) => 1 / (1 + Math.abs(i - j))));
  const unchained = new (take("MultivariateNormal"))({ covariance: decaying });
  answers.push(["a box that is no chain", unchained.cdf([0, 1, -1, 0, 2, 1])]);
  answers.push(["a long array of points", normal.logpdfMany(normal.sampleMany(1400, rng)).slice(0, 30)]);
  const rowsOf = (law: multivariate.VectorDistribution): number[][] =>
    Array.from({ length: 50 }, () => law.sample(rng));
  return [
    ...answers,
    ["conditional", normal.conditional({ 1: 0.1 }).params],
    ["fitMultivariateNormal", take("fitMultivariateNormal")(rowsOf(normal)).params],
    ["fitDirichlet", take("fitDirichlet")(rowsOf(dirichlet)).params],
  ];
}
