import { entry } from "../entry";
import { productOfPowersLaw } from "../exact/sums/logs";
import { COSTLY_SIZES, tableOf, termsOf, type Vector } from "../exact/sums/terms";

type Params = { df: Vector; ncp?: Vector; pow?: Vector };

export default entry<Params>({
  name: "ProductChiSquaredPower",
  package: "upsilon",
  group: "Sums and products",
  about: "A product of powers of chi-squares: Π χ²(dfᵢ, ncpᵢ)^powᵢ.",
  limits: "Up to 1000 factors with finite powers of either sign, a df from 1e-6 and an ncp from 0, each up to 1e9.",
  page: "sums-and-products.md",
  create: "from R functions",
  r: { stem: "prodchisqpow", args: ({ df, ...options }) => [df, options] },
  elsewhere: {
    rPackage: "sadists::pprodchisqpow(x, df, ncp, pow)",
    traps: ["The R package sadists uses a series, so its numbers differ, most of all in the tails."],
  },

  law: ({ df, ncp = 0, pow = 1 }) => productOfPowersLaw(termsOf({ weights: pow, df, ncp })),
  table: tableOf<Params>([
    [{ df: [9, 4] }, [1e-140, 0.003, 27, 400, 5000]],
    [{ df: [3.3, 5], ncp: [0, 2.5], pow: [-1.7, 0.37] }, [0.002, 0.4, 1e7, 1e280]],
  ]),
  suite: { ...COSTLY_SIZES, budget: { max: 64, mean: 8 }, examples: [{ df: [30, 14], pow: [1, 0.5] }] },
});
