import type { ProductNormalParams } from "@dist/upsilon";
import { entry } from "../entry";
import { fromRawMoments, hp, nearZero } from "../exact/index";
import { productNormalLaw } from "../exact/sums/product-normal";
import { COSTLY_SIZES, product, tableOf, termsOf } from "../exact/sums/terms";
import { control } from "../shorthand";

export default entry<ProductNormalParams>({
  name: "ProductNormal",
  package: "upsilon",
  group: "Sums and products",
  about: "A product of independent normal variables, such as an indirect effect in mediation analysis.",
  limits: "Up to 1000 factors, each with a positive sd, and a mean of at most a million times that in size.",
  page: "sums-and-products.md",
  r: { stem: "prodnormal", args: ({ mean, sd }) => [mean, sd] },
  elsewhere: {
    rPackage: "sadists::pprodnormal(x, mean, sd)",
    traps: ["The R package sadists uses a series, which has no pole at 0, so its numbers differ."],
  },

  law: (params) => productNormalLaw(termsOf(params)),
  summaries(params) {
    const moments = termsOf(params).map(({ mean, sd }) => {
      const [m, v] = [hp(mean), hp(sd).square()];
      const square = m.square();
      return [m, square.add(v), m.mul(square.add(v.mul(3))), square.mul(square.add(v.mul(6))).add(v.square().mul(3))];
    });
    const summaries = fromRawMoments([0, 1, 2, 3].map((order) => product(moments.map((own) => own[order]))));
    return { ...summaries, skewness: nearZero(summaries.skewness), mode: 0 };
  },
  table: tableOf<ProductNormalParams>([
    [{ mean: [-1.3, 3.8], sd: [0.5, 1.35] }, [-70, -4.6, -0.02, 0.3, 33]],
    [{ mean: [9, 22], sd: [1, 2] }, [-5, 0.1, 40, 196, 520]],
    [{ mean: [0.4, -2, -1.1], sd: [1, 0.7, 0.9] }, [-200, -1.5, 0.33, 12, 300]],
  ]),
  suite: { ...COSTLY_SIZES, budget: { max: 64, mean: 8 }, examples: [{ mean: [0, 1.5], sd: [1, 0.5] }] },

  sameBits: [{ mean: [1, -2], sd: [1, 0.5] }],
  plot: {
    view: [-6, 14, 0.6],
    curves: [
      { mean: [0, 0], sd: [1, 1] },
      { mean: [2, 3], sd: [0.5, 1] },
      { mean: [1, 2, 2], sd: [0.5, 0.5, 0.5] },
    ],
  },
  explorer: { x: 4, controls: { mean: control.list(2, 3), sd: control.list(0.5, 1) } },
});
