import type { SkellamParams } from "@dist/discrete";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { countMedian, countsAround, logFactorial, medium } from "../exact/counts";
import { hp, type Law, logComplement, special } from "../exact/index";
import { COUNT_SIZES, control, sets } from "../shorthand";

const logPoisson = (n: BigFloat, mean: number): BigFloat => n.mul(medium(mean).log()).sub(mean).sub(logFactorial(n));

/** A Poisson count of this mean is above this with a chance under 1e-50. */
const ceilingOf = (mean: number): number => Math.ceil(mean + 16 * Math.sqrt(mean) + 50);

/** log Σ P[N₁ = k + n] P[N₂ = n], for k ≥ 0. */
function logMass(k: BigFloat, mean1: number, mean2: number): BigFloat {
  const product = medium(mean1).mul(mean2);
  let [term, rest] = [medium(1), medium(0)];
  for (let n = 1; n === 1 || term.exponent > rest.exponent - 200; n++) {
    term = term.mul(product).div(k.add(n).mul(n));
    rest = rest.add(term);
  }
  return hp(logPoisson(k, mean1).sub(mean2).add(rest.log1p()));
}

/** log Σ P[N₁ > k + n] P[N₂ = n], added from the largest n down, so that the tails of N₁ only grow. */
function logAbove(k: BigFloat, mean1: number, mean2: number): BigFloat {
  const top = ceilingOf(mean2);
  const logUnit = logPoisson(k.add(top), mean1);
  let tail = medium(special.logGammaP(k.add(top + 1), mean1))
    .sub(logUnit)
    .exp();
  let [mass, weight, sum] = [medium(1), medium(1), medium(0)];
  for (let n = top; n >= 0; n--) {
    sum = sum.add(tail.mul(weight));
    tail = tail.add(mass);
    mass = mass.mul(k.add(n)).div(mean1);
    weight = weight.mul(n).div(mean2);
  }
  return hp(sum.log().add(logUnit)).add(logPoisson(medium(top), mean2));
}

function skellamLaw({ mean1, mean2 }: SkellamParams): Law {
  const tail = (k: BigFloat, upper: boolean): BigFloat => {
    const addsUpper = k.add(0.5).gt(mean1 - mean2);
    const log = addsUpper ? logAbove(medium(k), mean1, mean2) : logAbove(medium(k).neg().sub(1), mean2, mean1);
    return addsUpper === upper ? log : logComplement(log);
  };
  return {
    support: [-Infinity, Infinity],
    logpdf: (k) => (k.ge(0) ? logMass(medium(k), mean1, mean2) : logMass(medium(k).neg(), mean2, mean1)),
    logcdf: (k) => tail(k, false),
    logsf: (k) => tail(k, true),
  };
}

/** The mode and the entropy, from every mass that counts. */
function modeAndEntropy({ mean1, mean2 }: SkellamParams, law: Law): { mode: number; entropy: BigFloat } {
  const low = -ceilingOf(mean2);
  const logs = Array.from({ length: ceilingOf(mean1) - low }, (_, i) => medium(law.logpdf(hp(low + i))));
  return {
    mode: low + logs.reduce((best, log, i) => (log.ge(logs[best]) ? i : best), 0),
    entropy: logs.reduce((sum, log) => sum.sub(log.exp().mul(log)), medium(0)),
  };
}

const members = (...lists: number[][]): SkellamParams[] => sets(["mean1", "mean2"], ...lists);

export default entry<SkellamParams>({
  name: "Skellam",
  package: "discrete",
  group: "Counts",
  about: "The difference of two independent Poisson counts.",
  limits: "Means from 0 to 1e13.",
  page: "more-counts.md",
  r: { stem: "skellam", args: ({ mean1, mean2 }) => [mean1, mean2] },
  elsewhere: { rPackage: "skellam::pskellam(x, mean1, mean2)", scipy: "skellam(mean1, mean2)" },

  law: skellamLaw,
  summaries(params, law) {
    const [mean, variance] = [hp(params.mean1).sub(params.mean2), hp(params.mean1).add(params.mean2)];
    return {
      mean,
      variance,
      skewness: mean.div(variance.pow(1.5)),
      kurtosisExcess: hp(1).div(variance),
      median: countMedian(law, mean.toNumber()),
      ...(variance.lt(50) && modeAndEntropy(params, law)),
    };
  },
  table: {
    // biome-ignore format: one line for ordinary parameters, and one for extreme ones
    cases: members(
      [1.6, 1.1], [0.3, 24.7], [9.5, 9.5], [260.3, 0.05], [117.2, 70.9], [900.5, 1300.25],
      [1e-200, 3e-180], [2e-9, 1e-12], [1e-30, 4.2], [1e-320, 3], [3e-310, 1e-315], [2e-307, 0.7],
    ),
    points: ({ mean1, mean2 }, inputs, law) => [
      -1,
      0,
      1,
      3e17,
      ...countsAround(inputs, law, mean1 - mean2, mean1 + mean2),
    ],
  },
  suite: {
    ...COUNT_SIZES,
    runs: 12,
    sampleSize: 10_000,
    budget: { max: 8, mean: 1 },
    examples: members([1.6, 1.1], [0.3, 24.7], [900, 1300], [0, 3.5], [3.5, 0]),
    extremes: members([1e13, 1e13], [1e13, 1e-300], [5e-324, 5e-324]),
    longArrays: { count: 2, length: 10_000 },
    randomParams: (draw) => {
      const mean = () => draw.logUniform(draw.oneOf(1e-300, 0.01), draw.oneOf(1e3, 1e13));
      return { mean1: mean(), mean2: mean() };
    },
  },

  sameBits: members([1.6, 1.1], [300, 7000], [4e9, 3e9]),
  plot: { view: [-10, 15], curves: members([1, 1], [6, 2.5], [2, 5]) },
  explorer: { x: 1, controls: { mean1: control.positive(3), mean2: control.positive(2) } },
});
