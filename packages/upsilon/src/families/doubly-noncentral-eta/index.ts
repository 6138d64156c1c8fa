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
import { MonotoneLaw } from "@dist/special-functions/internal";
import { type Scaled, scaled, type Wide, wide } from "@dist/special-functions/kernels";
import { DF, NCP, SHIFT } from "../../shared/domains";
import { lawOfT } from "../../shared/ratios/doubly-noncentral";

/** This far out, a tail of the doubly non-central t is a pure power. */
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
  params: {
    df: { domain: DF },
    /** The shift of the normal variable above the line, from -1e5 to 1e5. */
    ncp1: { domain: SHIFT },
    /** The non-centrality of the chi-square below the line, from 0 to 1e9. */
    ncp2: { domain: NCP },
  },
  law: etaLaw,
});

/** The density of W / √(W² + X), for W = Z + ncp1 and X = χ²(df, ncp2), with a finite df and otherwise as for `ddnt`. */
export const ddneta: DensityOf<typeof doublyNoncentralEta> = /* @__PURE__ */ densityOf(doublyNoncentralEta);
/** The doubly non-central eta tail probability, for parameters as for `ddneta`. */
export const pdneta: TailOf<typeof doublyNoncentralEta> = /* @__PURE__ */ probabilityOf(doublyNoncentralEta);
/** The doubly non-central eta quantile, for parameters as for `ddneta`. */
export const qdneta: TailOf<typeof doublyNoncentralEta> = /* @__PURE__ */ quantileOf(doublyNoncentralEta);
/** Draws from the doubly non-central eta distribution, for parameters as for `ddneta`. */
export const rdneta: RandomOf<typeof doublyNoncentralEta> = /* @__PURE__ */ randomOf(doublyNoncentralEta);
