import type { DoublyNoncentralTParams } from "@dist/upsilon";
import { entry } from "../entry";
import { hp } from "../exact/index";
import { scaledRatioValues } from "../exact/ratios";
import { lawFrom, tableOf } from "../exact/sums/terms";

export default entry<DoublyNoncentralTParams>({
  name: "DoublyNoncentralEta",
  package: "upsilon",
  group: "Non-central",
  about: "W / √(W² + X), the correlation that goes with a doubly non-central t statistic.",
  limits: "A df from 1e-6 to 1e9, an ncp1 from −1e5 to 1e5, and an ncp2 from 0 to 1e9.",
  page: "ratios.md",
  create: "from R functions",
  r: { stem: "dneta", args: ({ df, ncp1, ncp2 }) => [df, ncp1, ncp2] },
  elsewhere: {
    rPackage: "sadists::pdneta(x, df, ncp1, ncp2)",
    traps: ["The R package sadists uses a series, so its numbers can differ from ours in the first digit."],
  },

  law: ({ df, ncp1, ncp2 }) =>
    lawFrom([-1, 1], (x) => {
      const cosine = hp(1).sub(x.square()).sqrt();
      const ratio = { shift: hp(ncp1), topDf: Infinity, df, ncp: ncp2 };
      const values = scaledRatioValues(ratio, x.div(cosine), hp(df).pow(-0.5));
      return { ...values, pdf: values.pdf.div(cosine.pow(3)) };
    }),
  table: tableOf<DoublyNoncentralTParams>([
    [{ df: 1.4, ncp1: -1.1, ncp2: 0.7 }, [-1 + 2 ** -40, -0.6, 1e-30, 0.93]],
    [{ df: 900.7, ncp1: 2, ncp2: 1.5 }, [-0.8, 0.06, 0.85]],
  ]),
  suite: {
    budget: { max: 32, mean: 4 },
    runs: 0,
    sampleSize: 1000,
    longArrays: { count: 0 },
    examples: [{ df: 9, ncp1: 1, ncp2: 0.5 }],
    extremes: [{ df: 0.05, ncp1: -2, ncp2: 0 }],
  },
});
