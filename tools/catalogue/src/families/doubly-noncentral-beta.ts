import { entry } from "../entry";
import { hp } from "../exact/index";
import { oddsValues, type Ratio } from "../exact/sums/doubly-noncentral-beta";
import { COSTLY_SIZES, lawFrom, tableOf } from "../exact/sums/terms";

export default entry<Ratio>({
  name: "DoublyNoncentralBeta",
  package: "upsilon",
  group: "Non-central",
  about: "X₁ / (X₁ + X₂), for independent non-central chi-squares X₁ and X₂.",
  limits: "Both df from 1e-6 and both ncp from 0, all up to 1e9.",
  page: "sums-and-products.md",
  create: "from R functions",
  r: { stem: "dnbeta", args: ({ df1, df2, ncp1, ncp2 }) => [df1, df2, ncp1, ncp2] },
  elsewhere: {
    rPackage: "sadists::pdnbeta(x, df1, df2, ncp1, ncp2)",
    traps: [
      "The parameters are degrees of freedom, which are twice the shapes of R's pbeta.",
      "The R package sadists uses a series, so its numbers can differ from ours in the first digit.",
    ],
  },

  law: (params) =>
    lawFrom([0, 1], (x) => {
      const values = oddsValues(params, x.div(hp(1).sub(x)));
      return { ...values, pdf: values.pdf.div(x.mul(hp(1).sub(x))) };
    }),
  table: tableOf<Ratio>([
    [{ df1: 3, df2: 30, ncp1: 5.5, ncp2: 1.2 }, [1e-190, 0.001, 0.2, 0.83, 1 - 2 ** -50]],
    [{ df1: 4000, df2: 5100, ncp1: 0, ncp2: 7 }, [0.21, 0.42, 0.44, 0.69]],
  ]),
  suite: { ...COSTLY_SIZES, budget: { max: 64, mean: 8 }, examples: [{ df1: 26, df2: 40, ncp1: 0, ncp2: 1 }] },
});
