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
import { StudentizedRangeLaw } from "./law";

const studentizedRange = /* @__PURE__ */ defineFamily({
  name: "StudentizedRange",
  r: "tukey",
  params: {
    /** How many means are compared: a whole number from 2 to 1000. */
    groups: { domain: { low: 2, high: 1000, whole: true }, r: "nmeans" },
    /** The degrees of freedom of the estimated spread: from 0.5 to Infinity. */
    df: { domain: { low: 0.5, high: Infinity, text: "at least 0.5" } },
  },
  law: (groups: number, df: number) => new StudentizedRangeLaw(groups, df),
});

/** The parameters of `StudentizedRange`. */
export type StudentizedRangeParams = ParamsOf<typeof studentizedRange>;

/** Tukey's distribution on [0, ∞): the range of normal values, over an independent estimate of their spread. */
export class StudentizedRange extends /* @__PURE__ */ builtInClassOf(studentizedRange) {}

/** The density of the studentized range, for 2 to 1000 means and a df of at least 0.5. */
export const dtukey: DensityOf<typeof studentizedRange> = /* @__PURE__ */ densityOf(studentizedRange);
/** The tail probability of the studentized range, for 2 to 1000 means and a df of at least 0.5. */
export const ptukey: TailOf<typeof studentizedRange> = /* @__PURE__ */ probabilityOf(studentizedRange);
/** The quantile of the studentized range, for 2 to 1000 means and a df of at least 0.5. */
export const qtukey: TailOf<typeof studentizedRange> = /* @__PURE__ */ quantileOf(studentizedRange);
/** Draws of the studentized range, for 2 to 1000 means and a df of at least 0.5. */
export const rtukey: RandomOf<typeof studentizedRange> = /* @__PURE__ */ randomOf(studentizedRange);
