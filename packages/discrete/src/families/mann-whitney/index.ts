import type { ParamsOf } from "@dist/core";
import {
  type DensityOf,
  defineDiscreteFamily,
  densityOf,
  mustBe,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { withEmptySamples } from "../../shared/ranks/empty-sample";
import { MannWhitneyLaw } from "./law";

/** The most pairs, as in two samples of 500. Their orderings, nearly 2^995, can still be counted in a double. */
const MAX_PAIRS = 250000;

const SAMPLE_SIZE = { low: 1, high: MAX_PAIRS, whole: true };

/** The descriptor of `MannWhitney`. */
export const mannWhitney = /* @__PURE__ */ defineDiscreteFamily({
  name: "MannWhitney",
  r: "wilcox",
  params: {
    /** The size of the first sample: a whole number from 1 up, with m n at most 250,000. */
    m: { domain: SAMPLE_SIZE },
    /** The size of the second sample. */
    n: { domain: SAMPLE_SIZE },
  },
  law: (m: number, n: number) =>
    m * n <= MAX_PAIRS
      ? new MannWhitneyLaw(Math.min(m, n), Math.max(m, n))
      : mustBe("m × n", `at most ${MAX_PAIRS}`, m * n),
});

/** The parameters of `MannWhitney`. */
export type MannWhitneyParams = ParamsOf<typeof mannWhitney>;

/** The Mann–Whitney U of two samples from one continuous law: the pairs, from 0 to m n, in which the first is larger. */
export class MannWhitney extends /* @__PURE__ */ builtInClassOf(mannWhitney) {}

const anyMannWhitney = /* @__PURE__ */ withEmptySamples(mannWhitney);

/** The mass of the Mann–Whitney U, for sample sizes whose product is at most 250,000. */
export const dwilcox: DensityOf<typeof anyMannWhitney> = /* @__PURE__ */ densityOf(anyMannWhitney);
/** The tail probability of the Mann–Whitney U, for sample sizes whose product is at most 250,000. */
export const pwilcox: TailOf<typeof anyMannWhitney> = /* @__PURE__ */ probabilityOf(anyMannWhitney);
/** The quantile of the Mann–Whitney U, rounded up, for sample sizes whose product is at most 250,000. */
export const qwilcox: TailOf<typeof anyMannWhitney> = /* @__PURE__ */ quantileOf(anyMannWhitney);
/** Draws of the Mann–Whitney U, for sample sizes whose product is at most 250,000. */
export const rwilcox: RandomOf<typeof anyMannWhitney> = /* @__PURE__ */ randomOf(anyMannWhitney);
