import {
  classOf,
  type DensityOf,
  defineFamily,
  densityOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { RATIO_PARAMS } from "../../shared/products/chi-squared-ratio";
import { DoublyNoncentralFLaw } from "./law";

const doublyNoncentralF = /* @__PURE__ */ defineFamily({
  name: "DoublyNoncentralF",
  r: "dnf",
  params: RATIO_PARAMS,
  law: (df1: number, df2: number, ncp1: number, ncp2: number) => new DoublyNoncentralFLaw({ df1, df2, ncp1, ncp2 }),
});

/** The parameters of `DoublyNoncentralF`. */
export type DoublyNoncentralFParams = ParamsOf<typeof doublyNoncentralF>;

/** The doubly non-central F distribution: χ²(df1, ncp1) / df1 over an independent χ²(df2, ncp2) / df2. */
export class DoublyNoncentralF extends /* @__PURE__ */ classOf(doublyNoncentralF) {}

/** The doubly non-central F density, for df from 1e-6 and ncp from 0, each to 1e9. */
export const ddnf: DensityOf<typeof doublyNoncentralF> = /* @__PURE__ */ densityOf(doublyNoncentralF);
/** The doubly non-central F tail probability, for parameters as for `ddnf`. */
export const pdnf: TailOf<typeof doublyNoncentralF> = /* @__PURE__ */ probabilityOf(doublyNoncentralF);
/** The doubly non-central F quantile, for parameters as for `ddnf`. */
export const qdnf: TailOf<typeof doublyNoncentralF> = /* @__PURE__ */ quantileOf(doublyNoncentralF);
/** Draws from the doubly non-central F distribution, for parameters as for `ddnf`. */
export const rdnf: RandomOf<typeof doublyNoncentralF> = /* @__PURE__ */ randomOf(doublyNoncentralF);
