import type { ZipfParams } from "@dist/discrete";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { countMedian } from "../exact/counts";
import { fromRawMoments, hp, type Law, nearZero } from "../exact/index";
import { logShare } from "../exact/weighted";
import { COUNT_SIZES, control, sets } from "../shorthand";

const MAX = Number.MAX_SAFE_INTEGER;

/** Enough bits for a difference of two sums at 2^53, differenced again in s beside its pole. */
const real = hp.withBits(400);

/** B₂ᵢ / (2i)! = ±2 ζ(2i) / (2π)²ⁱ, with π² = 6 ζ(2). Found at first use. */
const bernoulli: BigFloat[] = [];

function bernoulliRatio(i: number): BigFloat {
  bernoulli[i] ??= real(2 * i)
    .zeta()
    .mul(-2)
    .div(real(2).zeta().mul(-24).pow(i));
  return bernoulli[i];
}

/** Σ j⁻ˢ from a large x up, by Euler and Maclaurin's formula. Where that diverges, its differences still hold. */
function sumFrom(s: BigFloat, x: BigFloat): BigFloat {
  const power = x.pow(s.neg());
  let sum = s.sub(1).isZero() ? x.log().neg() : power.mul(x).div(s.sub(1));
  let derivative = power.mul(s).div(x);
  for (let i = 1; i <= 30; i++) {
    sum = sum.add(derivative.mul(bernoulliRatio(i)));
    derivative = derivative.mul(s.add(2 * i - 1).mul(s.add(2 * i))).div(x.square());
  }
  return sum.add(power.div(2));
}

/** Σ j⁻ˢ from `first` to `last`. */
function powerSum(s: BigFloat, first: BigFloat, last: number): BigFloat {
  let [sum, j] = [real(0), real(first)];
  for (; j.le(last) && j.lt(s.mul(2).add(60)); j = j.add(1)) sum = sum.add(j.pow(s.neg()));
  if (j.gt(last)) return sum;
  return sum.add(sumFrom(s, j)).sub(last < Infinity ? sumFrom(s, real(last).add(1)) : 0);
}

function zipfLaw({ exponent, max = Infinity }: ZipfParams): Law {
  const s = real(exponent);
  const upTo = (k: BigFloat): BigFloat => powerSum(s, real(1), k.toNumber());
  const above = (k: BigFloat): BigFloat => powerSum(s, k.add(1), max);
  return {
    support: [1, max],
    logpdf: (k) => hp(logShare(real(1), above(real(1)))).sub(k.log().mul(s)),
    logcdf: (k) => hp(logShare(upTo(k), above(k))),
    logsf: (k) => hp(logShare(above(k), upTo(k))),
  };
}

const members = (...lists: number[][]): ZipfParams[] => sets(["exponent", "max"], ...lists);
const unbounded = (...exponents: number[]): ZipfParams[] => exponents.map((exponent) => ({ exponent }));

export default entry<ZipfParams>({
  name: "Zipf",
  package: "discrete",
  group: "Counts",
  about: "A rank from 1, whose chance falls as a power of it.",
  limits: "An exponent from 0 to 1000, above 1 unless max is finite; a max of up to 2^53 − 1, or Infinity.",
  page: "more-counts.md",
  r: { stem: "zipf", args: ({ exponent, max }) => (max === undefined ? [exponent] : [exponent, { max }]) },
  elsewhere: {
    scipy: "zipfian(exponent, max)",
    traps: ["SciPy's zipf(exponent) is the law without a max."],
  },

  law: zipfLaw,
  summaries({ exponent, max = Infinity }, law) {
    const sumAt = (shift: number): BigFloat => powerSum(real(exponent).add(shift), real(1), max);
    const total = sumAt(0);
    const orders = [1, 2, 3, 4].filter((order) => max < Infinity || exponent > order + 1);
    const moments = fromRawMoments(orders.map((order) => sumAt(-order).div(total)));
    // The mean of log X is minus the derivative of the total's logarithm.
    const meanLog = sumAt(-1e-40).sub(sumAt(1e-40)).div(total).div(2e-40);
    return {
      ...moments,
      skewness: nearZero(moments.skewness),
      kurtosisExcess: nearZero(moments.kurtosisExcess),
      median: exponent > 1.2 || max < 1e4 ? countMedian(law, 1) : undefined,
      mode: 1,
      entropy: meanLog.mul(exponent).add(total.log()),
    };
  },
  table: {
    // biome-ignore format: finite ranges, and then infinite ones
    cases: [
      ...members([0.7, 2], [1, 19], [1.07, 50_000], [0.3, 3e9], [1e-9, 1000], [1, MAX], [1 - 1e-12, 4e12], [3, 1e6]),
      ...unbounded(1 + 1e-9, 1.003, 1.5, 2.4, 5.5, 130),
    ],
    points: ({ max = Infinity }, { logUniform }) => [
      ...[1, 2, 7, 17, 18, 19, 30, max - 1, max],
      ...[1e3, 1e6, 1e12, 1e16, 1e30, 1e300].map((size) => Math.round(logUniform(size / 10, size))),
      Math.round(0.6 * max),
    ],
  },
  suite: {
    ...COUNT_SIZES,
    runs: 15,
    budget: { max: 4, mean: 0.5 },
    examples: [...members([1.07, 500], [0, 10], [0.6, 3000]), ...unbounded(12)],
    extremes: [...members([0.5, MAX], [1, MAX], [1000, 5]), ...unbounded(1.05, 1000)],
    longArrays: { count: 2, length: 10_000 },
    randomParams: (draw) =>
      draw.oneOf<ZipfParams>(
        { exponent: 1 + draw.logUniform(0.02, 900) },
        { exponent: draw.logUniform(1e-3, 10), max: Math.floor(draw.logUniform(2, MAX)) },
      ),
  },

  sameBits: [...members([1.07, 500], [0.4, 1e14]), ...unbounded(1.1, 6)],
  plot: { view: [1, 15], curves: members([0.5, 15], [1.1, 15], [2, 15]) },
  explorer: { x: 3, controls: { exponent: control.between(1.1, 0, 5, 0.05), max: control.count(30, 200) } },
});
