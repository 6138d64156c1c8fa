import type { DoublyNoncentralFParams } from "@dist/upsilon";
import { entry } from "../entry";
import { fromRawMoments, hp } from "../exact/index";
import { oddsValues } from "../exact/sums/doubly-noncentral-beta";
import { powerMean } from "../exact/sums/logs";
import { COSTLY_SIZES, lawFrom, tableOf } from "../exact/sums/terms";
import { control, sets } from "../shorthand";

export default entry<DoublyNoncentralFParams>({
  name: "DoublyNoncentralF",
  package: "upsilon",
  group: "Non-central",
  about: "The F statistic when its denominator, too, has a non-central chi-square.",
  limits: "Both df from 1e-6 and both ncp from 0, all up to 1e9.",
  page: "sums-and-products.md",
  r: { stem: "dnf", args: ({ df1, df2, ncp1, ncp2 }) => [df1, df2, ncp1, ncp2] },
  elsewhere: {
    rPackage: "sadists::pdnf(x, df1, df2, ncp1, ncp2)",
    traps: ["The R package sadists uses a series, so its numbers differ, most of all in the tails."],
  },

  law: (params) =>
    lawFrom([0, Infinity], (x) => {
      const values = oddsValues(params, x.mul(params.df1).div(params.df2));
      return { ...values, pdf: values.pdf.div(x) };
    }),
  summaries({ df1, df2, ncp1, ncp2 }) {
    const orders = [1, 2, 3, 4].filter((order) => 2 * order < df2).map((order) => hp.withBits(256)(order));
    return fromRawMoments(
      orders.map((k) =>
        powerMean(df1, ncp1, k)
          .mul(powerMean(df2, ncp2, k.neg()))
          .mul(hp(df2).div(df1).pow(k)),
      ),
    );
  },
  table: tableOf<DoublyNoncentralFParams>([
    [{ df1: 4, df2: 1, ncp1: 18.4, ncp2: 3 }, [1e-130, 0.002, 1.7, 3e4, 1e290]],
    [{ df1: 0.3, df2: 236, ncp1: 2.1, ncp2: 0.14 }, [1e-300, 1e-5, 4.9, 90, 2e4]],
    [{ df1: 5, df2: 12.5, ncp1: 900, ncp2: 0 }, [1e-9, 0.4, 11, 190, 1e12]],
    [{ df1: 1e5, df2: 9, ncp1: 0, ncp2: 40 }, [0.012, 0.19, 3, 1e30]],
  ]),
  suite: {
    ...COSTLY_SIZES,
    budget: { max: 64, mean: 8 },
    examples: [{ df1: 7, df2: 25, ncp1: 3, ncp2: 0.5 }],
    randomParams: (draw) => ({
      df1: draw.logUniform(0.1, 1e3),
      df2: draw.logUniform(0.1, 1e3),
      ncp1: draw.uniform(0, 20),
      ncp2: 0,
    }),
  },

  plot: { view: [0, 6], curves: sets(["df1", "df2", "ncp1", "ncp2"], [5, 20, 0, 0], [5, 20, 8, 0], [5, 20, 8, 15]) },
  explorer: {
    x: 2,
    controls: {
      df1: control.count(5),
      df2: control.count(20),
      ncp1: control.between(8, 0, 30, 0.5),
      ncp2: control.between(3, 0, 30, 0.5),
    },
  },
});
