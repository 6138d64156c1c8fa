import { Normal } from "@dist/continuous";
import {
  type ContinuousLaw,
  classOf,
  type DensityOf,
  defineFamily,
  densityOf,
  lawOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { DF_OR_INFINITY, gapProblem, NCP, SHIFT } from "../../shared/domains";
import { lawOfT } from "../../shared/ratios/doubly-noncentral";

const doublyNoncentralT = /* @__PURE__ */ defineFamily({
  name: "DoublyNoncentralT",
  r: "dnt",
  params: {
    /** The degrees of freedom: from 1e-6 to 1e9, or Infinity. */
    df: { domain: DF_OR_INFINITY },
    /** The shift of the normal variable above the line, from -1e5 to 1e5. */
    ncp1: { domain: SHIFT },
    /** The non-centrality of the chi-square below the line, from 0 to 1e9. */
    ncp2: { domain: NCP },
  },
  law: (df: number, ncp1: number, ncp2: number) =>
    gapProblem("df", df) ?? (df < Infinity ? lawOfT(df, ncp1, ncp2) : lawOf<ContinuousLaw>(new Normal({ mean: ncp1 }))),
});

/** The parameters of `DoublyNoncentralT`. */
export type DoublyNoncentralTParams = ParamsOf<typeof doublyNoncentralT>;

/** The doubly non-central t distribution: (Z + ncp1) / √(χ²(df, ncp2) / df), a t statistic of unequal means. */
export class DoublyNoncentralT extends /* @__PURE__ */ classOf(doublyNoncentralT) {}

/** The doubly non-central t density, for df from 1e-6 to 1e9 or Infinity, |ncp1| up to 1e5 and ncp2 from 0 to 1e9. */
export const ddnt: DensityOf<typeof doublyNoncentralT> = /* @__PURE__ */ densityOf(doublyNoncentralT);
/** The doubly non-central t tail probability, for parameters as for `ddnt`. */
export const pdnt: TailOf<typeof doublyNoncentralT> = /* @__PURE__ */ probabilityOf(doublyNoncentralT);
/** The doubly non-central t quantile, for parameters as for `ddnt`. */
export const qdnt: TailOf<typeof doublyNoncentralT> = /* @__PURE__ */ quantileOf(doublyNoncentralT);
/** Draws from the doubly non-central t distribution, for parameters as for `ddnt`. */
export const rdnt: RandomOf<typeof doublyNoncentralT> = /* @__PURE__ */ randomOf(doublyNoncentralT);
