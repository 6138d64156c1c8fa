import type { NoncentralHypergeometricParams as Params } from "@dist/discrete";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { countsAround, logChoose, medium } from "../exact/counts";
import { hp, type Law, logComplement } from "../exact/index";
import { weightedSummaries } from "../exact/weighted";
import { COUNT_SIZES, control, sets } from "../shorthand";

const MAX = Number.MAX_SAFE_INTEGER;

const supportOf = ({ defective: r, sampleCount: n, total }: Params) =>
  [Math.max(0, n - (total - r)), Math.min(r, n)] as const;

/** P[X = k + 1] / P[X = k]. */
const ratio = ({ defective: r, sampleCount: n, total, odds }: Params, k: number): BigFloat =>
  medium(odds)
    .mul(r - k)
    .mul(n - k)
    .div(k + 1)
    .div(total - r - n + k + 1);

function modeOf(params: Params): number {
  let [low, high] = supportOf(params);
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    [low, high] = ratio(params, middle).ge(1) ? [middle + 1, high] : [low, middle];
  }
  return low;
}

/** The masses beyond k on one side, over that at k, for as long as they count. */
function beyond(params: Params, k: number, side: 1 | -1): BigFloat[] {
  const terms: BigFloat[] = [];
  const end = supportOf(params)[side === 1 ? 1 : 0];
  for (let j = k, term = medium(1); j !== end && term.exponent > (terms[0] ?? term).exponent - 140; j += side) {
    term = side === 1 ? term.mul(ratio(params, j)) : term.div(ratio(params, j - 1));
    terms.push(term);
  }
  return terms;
}

const logOnePlus = (terms: BigFloat[]): BigFloat => terms.reduce((sum, term) => sum.add(term), medium(0)).log1p();

function fisherLaw(params: Params): Law {
  const { defective: r, sampleCount: n, total, odds } = params;
  const [support, mode] = [supportOf(params), modeOf(params)];
  const logWeight = (k: number): BigFloat =>
    logChoose(r, k)
      .add(logChoose(total - r, n - k))
      .add(medium(odds).log().mul(k));
  let logTotal: BigFloat | undefined;
  const logMass = (k: number): BigFloat => {
    logTotal ??= logOnePlus([...beyond(params, mode, 1), ...beyond(params, mode, -1)]);
    return hp(logWeight(k).sub(logWeight(mode)).sub(logTotal));
  };
  const tail = (k: number, upper: boolean): BigFloat => {
    if (k === support[1]) return hp(upper ? -Infinity : 0);
    const [first, side] = k >= mode ? ([k + 1, 1] as const) : ([k, -1] as const);
    const log = logMass(first).add(logOnePlus(beyond(params, first, side)));
    return k >= mode === upper ? log : logComplement(log);
  };
  return {
    support,
    logpdf: (k) => logMass(k.toNumber()),
    logcdf: (k) => tail(k.toNumber(), false),
    logsf: (k) => tail(k.toNumber(), true),
  };
}

const members = (...lists: number[][]): Params[] => sets(["defective", "sampleCount", "total", "odds"], ...lists);

export default entry<Params>({
  name: "NoncentralHypergeometric",
  package: "discrete",
  group: "Counts",
  about: "The first count of a 2 × 2 table with given margins and a given odds ratio, after Fisher.",
  limits: "Whole numbers, with a total of up to 2^53 − 1, and odds from 1e-250 to 1e250.",
  page: "more-counts.md",
  r: {
    stem: "nchyper",
    args: ({ defective, sampleCount, total, odds }) => [defective, total - defective, sampleCount, odds],
  },
  elsewhere: {
    rPackage: "BiasedUrn::pFNCHypergeo(x, defective, total - defective, sampleCount, odds)",
    scipy: "nchypergeom_fisher(total, defective, sampleCount, odds)",
    traps: ["Wallenius's distribution, of biased draws made one after another, has the same name but other values."],
  },

  law: fisherLaw,
  summaries(params) {
    const mode = modeOf(params);
    const below = beyond(params, mode, -1).reverse();
    return weightedSummaries([...below, medium(1), ...beyond(params, mode, 1)], mode - below.length);
  },
  table: {
    // biome-ignore format: ordinary parameters, then each side of every change of method, then extreme ones
    cases: members(
      [1, 1, 2, 3], [18, 30, 110, 2.5], [70, 75, 115, 0.04], [350, 900, 21000, 11.3],
      [7300, 7000, 15000, 1.9], [8000, 9100, 17000, 0.6], [9e4, 1.1e5, 2.3e5, 3.3],
      [40, 25, 90, 1e-250], [40, 25, 90, 3e100], [4e15, 3e15, MAX, 1.7e-29], [MAX - 123456, 900, MAX, 2e-11],
    ),
    points(params, inputs, law) {
      const mode = modeOf(params);
      return countsAround(inputs, law, mode, (beyond(params, mode, 1).length / 14) ** 2);
    },
  },
  suite: {
    ...COUNT_SIZES,
    runs: 12,
    budget: { max: 8, mean: 1 },
    examples: members([1, 1, 2, 3], [18, 30, 110, 2.5], [350, 900, 21000, 11.3]),
    extremes: members([4e15, 3e15, MAX, 0.3], [40, 25, 90, 1e250]),
    longArrays: { count: 2, length: 10_000, where: ({ total }) => total < 1e5 },
    randomParams: (draw) => {
      const total = Math.floor(draw.logUniform(2, draw.oneOf(1e4, MAX)));
      const few = () => Math.floor(draw.logUniform(1, total));
      const part = () => draw.oneOf(few(), total - few());
      const odds = draw.oneOf(draw.logUniform(0.01, 100), draw.logUniform(1e-250, 1e250));
      return { defective: part(), sampleCount: part(), total, odds };
    },
  },

  sameBits: members([20, 30, 80, 2.5], [9e4, 1.1e5, 2.3e5, 3.3]),
  plot: { view: [0, 30], curves: members([50, 30, 100, 0.2], [50, 30, 100, 1.5], [50, 30, 100, 10]) },
  explorer: {
    x: 10,
    controls: {
      defective: control.count(50, 200),
      sampleCount: control.count(30, 200),
      total: control.count(200, 500),
      odds: control.positive(2),
    },
  },
});
