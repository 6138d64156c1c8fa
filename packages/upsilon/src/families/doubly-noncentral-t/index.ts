/** The doubly non-central t, and the doubly non-central eta, which is a map of it. */

import { Normal } from "@dist/continuous";
import {
  type ContinuousLaw,
  classOf,
  defineFamily,
  densityOf,
  lawOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  randomOf,
} from "@dist/core";
import { MonotoneLaw } from "@dist/special-functions/internal";
import { type Scaled, scaled, type Wide, wide } from "@dist/special-functions/kernels";
import { DF, NCP } from "../../shared/products/domains";
import { DF_OR_INFINITY, gapProblem, MAX_SHIFT } from "../../shared/ratios/domains";
import type { Ratio } from "../../shared/ratios/moments";
import { RatioLaw } from "../../shared/ratios/ratio-law";
import { mixturePointAt } from "./student-mixture";

const noncentralities = {
  /** The shift of the normal variable above the line, from -1e5 to 1e5. */
  ncp1: { domain: { low: -MAX_SHIFT, high: MAX_SHIFT } },
  /** The non-centrality of the chi-square below the line, from 0 to 1e9. */
  ncp2: { domain: NCP },
} as const;

/** The law of a doubly non-central t over `stretch`, for a finite df. */
function lawOfT(df: number, ncp1: number, ncp2: number, stretch?: Wide): RatioLaw {
  const ratio: Ratio = { shift: wide(ncp1), topDf: Infinity, df, ncp: ncp2, dfName: "df" };
  return new RatioLaw(ratio, (y) => mixturePointAt(y, ratio), stretch);
}

const doublyNoncentralT = /* @__PURE__ */ defineFamily({
  name: "DoublyNoncentralT",
  r: "dnt",
  params: {
    /** The degrees of freedom: from 1e-6 to 1e9, or Infinity. */
    df: { domain: DF_OR_INFINITY },
    ...noncentralities,
  },
  law: (df: number, ncp1: number, ncp2: number) =>
    gapProblem("df", df) ?? (df < Infinity ? lawOfT(df, ncp1, ncp2) : lawOf<ContinuousLaw>(new Normal({ mean: ncp1 }))),
});

/** The parameters of `DoublyNoncentralT`. */
export type DoublyNoncentralTParams = ParamsOf<typeof doublyNoncentralT>;

/** The doubly non-central t distribution: (Z + ncp1) / √(χ²(df, ncp2) / df), a t statistic of unequal means. */
export class DoublyNoncentralT extends /* @__PURE__ */ classOf(doublyNoncentralT) {}

/** The doubly non-central t density, for df from 1e-6 to 1e9 or Infinity, |ncp1| up to 1e5 and ncp2 from 0 to 1e9. */
export const ddnt = /* @__PURE__ */ densityOf(doublyNoncentralT);
/** The doubly non-central t tail probability, for parameters as for `ddnt`. */
export const pdnt = /* @__PURE__ */ probabilityOf(doublyNoncentralT);
/** The doubly non-central t quantile, for parameters as for `ddnt`. */
export const qdnt = /* @__PURE__ */ quantileOf(doublyNoncentralT);
/** Draws from the doubly non-central t distribution, for parameters as for `ddnt`. */
export const rdnt = /* @__PURE__ */ randomOf(doublyNoncentralT);

/** Far enough out for a tail to be a power. */
const FAR = 1e100;

/** W / √(W² + X) is the sine of the angle whose tangent is W / √X, which is the doubly non-central t over √df. */
function etaLaw(df: number, ncp1: number, ncp2: number): MonotoneLaw {
  const tangent = lawOfT(df, ncp1, ncp2, wide(df).sqrt());
  const cosine = (x: number): Wide => wide(1).minus(x).times(wide(1).plus(x)).sqrt();
  // With 2 df, a tail is c / y² far out, which is c (1 - x²) / x².
  const densityAtTwo = (isHigh: boolean): Scaled => tangent.smallerTail(isHigh ? FAR : -FAR).size.times(2 * FAR * FAR);
  return new MonotoneLaw(tangent, {
    low: -1,
    high: 1,
    forward: (y) => (Math.abs(y) > FAR ? Math.sign(y) : wide(y).over(wide(y).times(y).plus(1).sqrt()).high),
    backward: (x) => wide(x).over(cosine(x)),
    jacobian: (x) => scaled(1, cosine(x).log().times(-3)),
    densityAtEnd: (isHigh) => (df === 2 ? densityAtTwo(isHigh) : scaled(df < 2 ? Infinity : 0)),
  });
}

const doublyNoncentralEta = /* @__PURE__ */ defineFamily({
  name: "dneta",
  params: { df: { domain: DF }, ...noncentralities },
  law: etaLaw,
});

/** The density of W / √(W² + X), for W = Z + ncp1 and X = χ²(df, ncp2), with a finite df and otherwise as for `ddnt`. */
export const ddneta = /* @__PURE__ */ densityOf(doublyNoncentralEta);
/** The doubly non-central eta tail probability, for parameters as for `ddneta`. */
export const pdneta = /* @__PURE__ */ probabilityOf(doublyNoncentralEta);
/** The doubly non-central eta quantile, for parameters as for `ddneta`. */
export const qdneta = /* @__PURE__ */ quantileOf(doublyNoncentralEta);
/** Draws from the doubly non-central eta distribution, for parameters as for `ddneta`. */
export const rdneta = /* @__PURE__ */ randomOf(doublyNoncentralEta);
