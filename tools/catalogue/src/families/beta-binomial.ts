import type { BetaBinomialParams } from "@dist/discrete";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { countsAround, logChoose, medium } from "../exact/counts";
import { fromRawMoments, hp, type Law, logComplement, nearZero, summedEntropy } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

/** Γ(x + k) / Γ(x), as a logarithm. */
const logRising = (x: BigFloat, k: number): BigFloat => x.add(k).logGamma().sub(x.logGamma());

/** P[X = k + 1] / P[X = k]. */
function ratio({ trials, alpha, beta }: BetaBinomialParams, k: BigFloat): BigFloat {
  const left = k.neg().add(trials);
  return left.mul(k.add(alpha)).div(k.add(1).mul(left.sub(1).add(beta)));
}

function logMass({ trials, alpha, beta }: BetaBinomialParams, k: number): BigFloat {
  const real = Math.max(alpha, beta) > 1e30 || Math.min(alpha, beta) < 1e-30 ? hp : medium;
  const choices = k === 0 || k === trials ? 0 : logChoose(trials, k);
  const rising = logRising(real(alpha), k).add(logRising(real(beta), trials - k));
  return hp(rising.sub(logRising(real(alpha).add(beta), trials)).add(choices));
}

/** log P[X ≤ k], mass by mass. With α ≥ 1, masses that have become negligible only fall further. */
function logLower(params: BetaBinomialParams, k: number): BigFloat {
  let [term, sum] = [medium(1), medium(1)];
  for (let j = k - 1; j >= 0 && (params.alpha < 1 || term.exponent > sum.exponent - 200); j--) {
    term = term.div(ratio(params, medium(j)));
    sum = sum.add(term);
  }
  return logMass(params, k).add(sum.log());
}

function betaBinomialLaw(params: BetaBinomialParams): Law {
  const { trials, alpha, beta } = params;
  const mean = trials / (1 + beta / alpha);
  const tail = (k: number, upper: boolean): BigFloat => {
    if (k === trials) return hp(upper ? -Infinity : 0);
    // The side that is quicker to add up: away from a narrow peak, or else towards the nearer end.
    const addsUpper = k + 0.5 > (Math.min(alpha, beta) > 1000 || trials < 100 ? mean : trials / 2);
    const log = addsUpper ? logLower({ trials, alpha: beta, beta: alpha }, trials - 1 - k) : logLower(params, k);
    return addsUpper === upper ? log : logComplement(log);
  };
  return {
    support: [0, trials],
    logpdf: (k) => logMass(params, k.toNumber()),
    logcdf: (k) => tail(k.toNumber(), false),
    logsf: (k) => tail(k.toNumber(), true),
  };
}

/** From the factorial moments E X (X − 1) … (X − r + 1), which are products. */
function moments({ trials, alpha, beta }: BetaBinomialParams): ReturnType<typeof fromRawMoments> {
  const factor = (i: number): BigFloat =>
    hp(alpha)
      .add(i)
      .mul(trials - i)
      .div(hp(alpha).add(beta).add(i));
  const [a, b, c, d] = [1, 2, 3, 4].map((r) =>
    [0, 1, 2, 3]
      .slice(0, r)
      .map(factor)
      .reduce((all, next) => all.mul(next)),
  );
  return fromRawMoments([a, b.add(a), c.add(b.mul(3)).add(a), d.add(c.mul(6)).add(b.mul(7)).add(a)]);
}

const members = (...lists: number[][]): BetaBinomialParams[] => sets(["trials", "alpha", "beta"], ...lists);

export default entry<BetaBinomialParams>({
  name: "BetaBinomial",
  package: "discrete",
  group: "Counts",
  about: "The successes in trials that share one chance, itself drawn from a beta distribution.",
  limits: "Up to 10,000,000 trials, and shapes from 1e-300 to 1e300.",
  page: "choices.md",
  r: { stem: "betabinom", args: ({ trials, alpha, beta }) => [trials, alpha, beta] },
  elsewhere: {
    rPackage: "extraDistr::pbbinom(x, trials, alpha, beta)",
    scipy: "betabinom(trials, alpha, beta)",
    traps: ["VGAM's pbetabinom takes a mean chance and a correlation; its pbetabinom.ab takes the shapes."],
  },

  law: betaBinomialLaw,
  summaries(params, law) {
    const all = moments(params);
    const isShort = params.trials < 1000 && [params.alpha, params.beta].every((shape) => shape >= 1 && shape < 1e9);
    return {
      ...all,
      skewness: params.alpha === params.beta ? 0 : all.skewness,
      kurtosisExcess: nearZero(all.kurtosisExcess, 3),
      entropy: isShort ? summedEntropy(law, 0, (k) => ratio(params, k)) : undefined,
    };
  },
  table: {
    // biome-ignore format: one line for ordinary parameters, and one for extreme ones
    cases: members(
      [1, 2, 3], [10, 0.3, 0.6], [47, 3.3, 12.1], [600, 410.7, 0.02], [4100, 2.7, 1.4],
      [1000, 5e18, 5e18], [30, 1e-20, 2e-13], [25, 1e300, 7], [1e7, 1.3e4, 2.1e8],
    ),
    points(params, inputs, law) {
      const { mean = hp(0), variance = hp(0) } = moments(params);
      return countsAround(inputs, law, mean.toNumber(), variance.toNumber());
    },
  },
  suite: {
    runs: 6,
    sampleSize: 2000,
    longArrays: { count: 2, length: 5000, where: ({ trials }) => trials < 100 },
    budget: { max: 8, mean: 1 },
    examples: members([12, 2, 5], [40, 0.4, 0.7], [300, 80, 9.5]),
    extremes: members([3e5, 1e300, 1e300], [9, 1e-300, 1e-300], [200, 1e-300, 1e300]),
    randomParams: (draw) => ({
      trials: Math.round(draw.logUniform(1, draw.oneOf(300, 1e5))),
      alpha: anyPositive(draw),
      beta: anyPositive(draw),
    }),
  },

  sameBits: members([20, 0.5, 3], [50_000, 7.5, 2]),
  plot: { view: [0, 20], curves: members([20, 0.5, 0.5], [20, 2, 5], [20, 30, 30]) },
  explorer: { x: 8, controls: { trials: control.count(20), alpha: control.positive(2), beta: control.positive(3) } },
});
