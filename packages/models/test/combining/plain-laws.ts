/** Users' laws with plain formulas alone. */
import { Normal } from "@dist/continuous";
import { ContinuousDistribution, DiscreteDistribution, lawOf } from "@dist/core";
import { Poisson } from "@dist/discrete";

const REQUIRED = "pdf logpdf tail logTail sample mean variance skewness kurtosisExcess mode entropy".split(" ");

function stripped(distribution, ...more) {
  const law = lawOf(distribution);
  const methods = [...REQUIRED, ...more].map((name) => [name, law[name].bind(law)]);
  return { low: law.low, high: law.high, ...Object.fromEntries(methods) };
}

export const plainNormal = new ContinuousDistribution("Mine", {}, stripped(new Normal(), "inverse", "inverseLog"));
export const plainPoisson = new DiscreteDistribution("Mine", {}, stripped(new Poisson({ mean: 2 })));

/** The law of counts from 0 with these masses, which must be exact in binary. */
export function tabulated(masses) {
  const tail = (k, upper) => (upper ? masses.slice(k + 1) : masses.slice(0, k + 1)).reduce((a, b) => a + b, 0);
  return new DiscreteDistribution(
    "Mine",
    {},
    {
      ...stripped(new Poisson({ mean: 2 })),
      high: masses.length - 1,
      pdf: (k) => masses[k],
      logpdf: (k) => Math.log(masses[k]),
      tail,
      logTail: (k, upper) => Math.log(tail(k, upper)),
      mode: () => masses.indexOf(Math.max(...masses)),
    },
  );
}
