import type { ParamsOf } from "@dist/core";
import {
  type DensityOf,
  defineDiscreteFamily,
  densityOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { withEmptySamples } from "../../shared/ranks/empty-sample";
import { MAX_RANKS, SignedRankLaw } from "./law";

/** The descriptor of `SignedRank`. */
export const signedRank = /* @__PURE__ */ defineDiscreteFamily({
  name: "SignedRank",
  r: "signrank",
  params: {
    /** The number of differences: a whole number from 1 to 2000. */
    n: { domain: { low: 1, high: MAX_RANKS, whole: true } },
  },
  law: (n: number) => new SignedRankLaw(n),
});

/** The parameters of `SignedRank`. */
export type SignedRankParams = ParamsOf<typeof signedRank>;

/** Wilcoxon's signed-rank statistic, from 0 to n (n + 1) / 2: the sum of the ranks whose fair sign is positive. */
export class SignedRank extends /* @__PURE__ */ builtInClassOf(signedRank) {}

const anySignedRank = /* @__PURE__ */ withEmptySamples(signedRank);

/** The mass of the signed-rank statistic, for 0 to 2000 differences. */
export const dsignrank: DensityOf<typeof anySignedRank> = /* @__PURE__ */ densityOf(anySignedRank);
/** The tail probability of the signed-rank statistic, for 0 to 2000 differences. */
export const psignrank: TailOf<typeof anySignedRank> = /* @__PURE__ */ probabilityOf(anySignedRank);
/** The quantile of the signed-rank statistic, rounded up, for 0 to 2000 differences. */
export const qsignrank: TailOf<typeof anySignedRank> = /* @__PURE__ */ quantileOf(anySignedRank);
/** Draws of the signed-rank statistic, for 0 to 2000 differences. */
export const rsignrank: RandomOf<typeof anySignedRank> = /* @__PURE__ */ randomOf(anySignedRank);
