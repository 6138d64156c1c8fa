import { entry } from "../entry";
import { hp } from "../exact/index";
import { productOfPowersLaw } from "../exact/sums/logs";
import { COSTLY_SIZES, product, tableOf, termsOf, type Vector } from "../exact/sums/terms";

type Params = Record<"df1" | "df2" | "ncp1" | "ncp2", Vector>;

export default entry<Params>({
  name: "ProductDoublyNoncentralF",
  package: "upsilon",
  group: "Sums and products",
  about: "A product of independent doubly non-central F variables.",
  limits: "Up to 1000 factors, each with both df from 1e-6 and both ncp from 0, all up to 1e9.",
  page: "sums-and-products.md",
  create: "from R functions",
  r: { stem: "proddnf", args: ({ df1, df2, ncp1, ncp2 }) => [df1, df2, ncp1, ncp2] },
  elsewhere: {
    rPackage: "sadists::pproddnf(x, df1, df2, ncp1, ncp2)",
    traps: ["The R package sadists uses a series, so its numbers differ, most of all in the tails."],
  },

  law(params) {
    const ratios = termsOf(params);
    const terms = ratios.flatMap(({ df1, df2, ncp1, ncp2 }) => [
      { weights: 1, df: df1, ncp: ncp1 },
      { weights: -1, df: df2, ncp: ncp2 },
    ]);
    return productOfPowersLaw(terms, product(ratios.map(({ df1, df2 }) => hp(df2).div(df1))));
  },
  table: tableOf<Params>([
    [{ df1: [3, 4.4], df2: [21, 11.7], ncp1: [1.5, 0], ncp2: [0, 0.6] }, [1e-150, 1e-4, 0.9, 3, 700, 1e40]],
  ]),
  suite: { ...COSTLY_SIZES, budget: { max: 64, mean: 8 }, examples: [{ df1: [30, 44], df2: 50, ncp1: 0, ncp2: 0 }] },
});
