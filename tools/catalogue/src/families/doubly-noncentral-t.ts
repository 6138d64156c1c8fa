import type { DoublyNoncentralTParams } from "@dist/upsilon";
import { entry } from "../entry";
import { hp } from "../exact/index";
import { type Ratio, ratioSummaries, ratioValues } from "../exact/ratios";
import { lawFrom, tableOf } from "../exact/sums/terms";
import { control, sets } from "../shorthand";

const ratioOf = ({ df, ncp1, ncp2 }: DoublyNoncentralTParams): Ratio => ({
  shift: hp(ncp1),
  topDf: Infinity,
  df,
  ncp: ncp2,
});

export default entry<DoublyNoncentralTParams>({
  name: "DoublyNoncentralT",
  package: "upsilon",
  group: "Non-central",
  about: "A t statistic whose observations differ in their means.",
  limits: "A df from 1e-6 to 1e9, or Infinity; an ncp1 from −1e5 to 1e5; and an ncp2 from 0 to 1e9.",
  page: "ratios.md",
  r: { stem: "dnt", args: ({ df, ncp1, ncp2 }) => [df, ncp1, ncp2] },
  elsewhere: {
    rPackage: "sadists::pdnt(x, df, ncp1, ncp2)",
    traps: [
      "ncp1 is a shift, as for the non-central t, but ncp2 is a sum of squared shifts, as for the chi-squared.",
      "The R package sadists uses a series, so its numbers can differ from ours in the first digit.",
    ],
  },

  law: (params) => lawFrom([-Infinity, Infinity], (x) => ratioValues(ratioOf(params), x)),
  summaries: (params) => ratioSummaries(ratioOf(params)),
  table: tableOf<DoublyNoncentralTParams>([
    [{ df: 0.003, ncp1: 1.3, ncp2: 0.4 }, [-4e200, -0.7, 1e-9, 1e55]],
    [{ df: 1e-5, ncp1: 3, ncp2: 0 }, [-3, 7e120]],
    [{ df: 4.3, ncp1: -2.2, ncp2: 6.1 }, [-1e60, -31, -1.2, 0.4, 9e20]],
    [{ df: 11.7, ncp1: 9, ncp2: 0.02 }, [-2, 0.6, 700]],
    [{ df: 1021.3, ncp1: 0.6, ncp2: 3 }, [-52, 0.9, 47]],
    [{ df: 7.1, ncp1: 0.1, ncp2: 590 }, [-2.9, 0.07]],
  ]),
  suite: {
    budget: { max: 32, mean: 4 },
    runs: 1,
    sampleSize: 1000,
    longArrays: { count: 1, length: 5000, where: ({ df }) => df === 11.7 },
    examples: [{ df: 12, ncp1: 1.5, ncp2: 2 }],
    extremes: sets(["df", "ncp1", "ncp2"], [0.02, -3, 0.5], [1e9, 1e5, 0], [Infinity, 2, 5]),
    randomParams: (draw) => ({
      df: draw.logUniform(0.1, 1e9),
      ncp1: draw.oneOf(-1, 1) * draw.logUniform(1e-3, 10),
      ncp2: draw.logUniform(1e-6, 10),
    }),
  },

  sameBits: sets(["df", "ncp1", "ncp2"], [3.3, -0.7, 2], [60, 4, 900]),
  plot: { view: [-3, 8], curves: sets(["df", "ncp1", "ncp2"], [5, 0, 0], [5, 3, 0], [5, 3, 5], [5, 3, 20]) },
  explorer: { x: 2, controls: { df: control.count(10), ncp1: control.signed(2), ncp2: control.positive(3) } },
});
