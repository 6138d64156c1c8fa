import { dhyper, type HypergeometricParams, phyper, qhyper } from "@dist/discrete";
import { entry } from "../entry";
import { countsAround } from "../exact/counts";
import { hypergeometricLaw, hypergeometricSummaries } from "../exact/hypergeometric";
import { COUNT_SIZES, control, sets } from "../shorthand";

const MAX = Number.MAX_SAFE_INTEGER;

const urn = ([defective, sampleCount, total]: number[]): HypergeometricParams => ({ defective, sampleCount, total });

export default entry<HypergeometricParams>({
  name: "Hypergeometric",
  package: "discrete",
  group: "Counts",
  about: "The defective items in a sample drawn without replacement.",
  limits: "Whole numbers, with a total of up to 2^53 − 1.",
  page: "hypergeometric.md",
  r: { stem: "hyper", args: ({ defective, sampleCount, total }) => [defective, total - defective, sampleCount] },
  elsewhere: {
    r: "phyper(x, defective, total - defective, sampleCount)",
    scipy: "hypergeom(total, defective, sampleCount)",
    boost: "hypergeometric(defective, sampleCount, total)",
    jStat: "hypgeom(total, defective, sampleCount)",
    stdlib: "hypergeometric(total, defective, sampleCount)",
    excel: "HYPGEOM.DIST(x, sampleCount, defective, total, TRUE)",
    traps: [
      "The libraries order the parameters differently, and R counts the good items where the others count the total.",
    ],
  },

  law: ({ defective, sampleCount, total }) => hypergeometricLaw(defective, sampleCount, total),
  summaries: ({ defective, sampleCount, total }) => hypergeometricSummaries(defective, sampleCount, total),
  table: {
    // On each side of every change of method.
    // biome-ignore format: several sets to a line
    cases: sets(["defective", "sampleCount", "total"],
      [18, 30, 110], [50, 49, 100], [350, 900, 21000], [16000, 15000, 32767],
      [7000, 7300, 14600], [370000, 12000, 390000], [950, 3e12, 7e14], [2100, 5e12, 1e13],
      [8000, 1e6, 1e9], [1300, 1e9, 1.1e9], [9.3e5, 2.1e6, 5e6], [2 ** 48, 12, 3 * 2 ** 47],
      [1, 1, MAX], [MAX - 4000, MAX - 17, MAX], [MAX - 123456, 4e15, MAX], [6e8, 4e15, MAX],
    ),
    points({ defective: r, sampleCount: n, total }, inputs, law) {
      const mean = (r * n) / total;
      return countsAround(inputs, law, mean, mean * (1 - r / total) * (1 - n / total));
    },
  },
  suite: {
    ...COUNT_SIZES,
    budget: { max: 8, mean: 1 },
    examples: [
      [1, 1, 2],
      [2, 1, 3],
      [50, 49, 100],
      [8000, 1e6, 1e9],
      [2 ** 48, 12, 3 * 2 ** 47],
      [350, 900, 21000],
      [2e6, 3e6, 9e6],
    ].map(urn),
    extremes: [
      [4e14, 3e14, 1e15],
      [2 ** 52, 2 ** 52 - 1, MAX],
      [MAX - 4e8, MAX - 3e8, MAX],
      [MAX - 1e6, 4e15, MAX],
    ].map(urn),
    randomParams: (draw) => {
      const total = Math.floor(draw.logUniform(2, MAX));
      const few = () => Math.floor(draw.logUniform(1, total));
      const part = () => draw.oneOf(few(), total - few(), Math.floor(draw.uniform(1, total)));
      return urn([part(), part(), total]);
    },
  },

  sameBits: [urn([20, 30, 80]), urn([4000, 900, 50_000]), urn([3e10, 2e10, 1e11])],
  plot: { view: [0, 40], curves: [urn([20, 20, 100]), urn([50, 30, 100]), urn([50, 60, 100])] },
  explorer: {
    x: 10,
    controls: {
      defective: control.count(50, 200),
      sampleCount: control.count(30, 200),
      total: control.count(200, 500),
    },
  },
  bench: {
    cases: [urn([18, 30, 110]), urn([350, 900, 21_000])],
    vary: (nudge, ...params) => params.map((count) => Math.round(nudge(count))),
    functions: {
      pdf: (k, r, n, total) => dhyper(k, r, total - r, n),
      cdf: (k, r, n, total) => phyper(k, r, total - r, n),
      quantile: (p, r, n, total) => qhyper(p, r, total - r, n),
    },
    libR: (R) => ({
      pdf: (k, r, n, total) => R.dhyper(k, r, total - r, n),
      cdf: (k, r, n, total) => R.phyper(k, r, total - r, n),
      quantile: (p, r, n, total) => R.qhyper(p, r, total - r, n),
      sample: (r, n, total) => R.rhyperOne(r, total - r, n),
    }),
    peers: ["jStat", "stdlib"],
  },
});
