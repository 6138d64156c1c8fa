import type { ParamsOf } from "@dist/core";
import {
  type DensityOf,
  defineFamily,
  densityOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { KolmogorovSmirnovLaw } from "./law";

const kolmogorovSmirnov = /* @__PURE__ */ defineFamily({
  name: "KolmogorovSmirnov",
  r: "ks",
  params: {
    /** The size of the sample: a whole number from 1 to 2500. */
    n: { domain: { low: 1, high: 2500, whole: true } },
  },
  law: (n: number) => new KolmogorovSmirnovLaw(n),
});

/** The parameters of `KolmogorovSmirnov`. */
export type KolmogorovSmirnovParams = ParamsOf<typeof kolmogorovSmirnov>;

/** The Kolmogorov–Smirnov statistic D on [1/(2n), 1]: the largest gap between the cdf of n values and their true cdf. */
export class KolmogorovSmirnov extends /* @__PURE__ */ builtInClassOf(kolmogorovSmirnov) {}

/** The density of the Kolmogorov–Smirnov statistic D, for a sample of 1 to 2500. */
export const dks: DensityOf<typeof kolmogorovSmirnov> = /* @__PURE__ */ densityOf(kolmogorovSmirnov);
/** The tail probability of the Kolmogorov–Smirnov statistic D, for a sample of 1 to 2500. */
export const pks: TailOf<typeof kolmogorovSmirnov> = /* @__PURE__ */ probabilityOf(kolmogorovSmirnov);
/** The quantile of the Kolmogorov–Smirnov statistic D, for a sample of 1 to 2500. */
export const qks: TailOf<typeof kolmogorovSmirnov> = /* @__PURE__ */ quantileOf(kolmogorovSmirnov);
/** Draws of the Kolmogorov–Smirnov statistic D, for a sample of 1 to 2500. */
export const rks: RandomOf<typeof kolmogorovSmirnov> = /* @__PURE__ */ randomOf(kolmogorovSmirnov);
