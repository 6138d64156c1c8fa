import {
  ContinuousEvaluator,
  type ContinuousLaw,
  type DensityOptions,
  densityFunction,
  type Numbers,
  probabilityFunction,
  quantileFunction,
  type RFamily,
  randomFunction,
  readNumber,
  type TailOptions,
} from "@dist/core";
import { DEFAULT_ORDER, type MethodOptions } from "../method";
import type { VectorFunction, VectorRandomFunction } from "../vectors";
import { PowerSumLaw, readPowerTerms } from "./law";

/** The optional parameters of Σ wtsᵢ Xᵢ^powᵢ. They are recycled against `wts` and `df`, and never against x. */
export interface SumChiSquaredPowerOptions {
  /** The non-centrality of each chi-square, from 0 (the default) to 1e15. */
  readonly ncp?: Numbers;
  /** The power of each chi-square, from -100 to 100; 1 by default. */
  readonly pow?: Numbers;
}

/** Draws need no cumulants, and so are given even where those do not exist. */
const drawnFamily: RFamily<ContinuousLaw> = {
  name: "sumchisqpow",
  evaluator: ContinuousEvaluator,
  required: ["wts", "df"],
  optional: ["ncp", "pow"],
  vectors: true,
  law: powerSumLaw,
};

function powerSumLaw(wts: number[], df: number[], ncp?: number[], pow?: number[], orderMax: unknown = DEFAULT_ORDER) {
  const order = readNumber("sumchisqpow", "orderMax", orderMax);
  const terms = readPowerTerms(wts, df, ncp, pow);
  return typeof terms === "string" ? terms : new PowerSumLaw(terms, order);
}

const family: RFamily<ContinuousLaw> = /* @__PURE__ */ (() => ({
  ...drawnFamily,
  settings: ["orderMax"],
  law(...values: Parameters<typeof powerSumLaw>) {
    const law = powerSumLaw(...values);
    return typeof law === "string" ? law : (law.seriesProblem() ?? law);
  },
}))();

type Terms = [wts: Numbers, df: Numbers];
type Expanded<Flags> = VectorFunction<Terms, SumChiSquaredPowerOptions & Pick<MethodOptions, "orderMax"> & Flags>;

/** The approximate density of Σ wtsᵢ Xᵢ^powᵢ for chi-squares Xᵢ with df from 1e-6 to 1e15, by Edgeworth's series. */
export const dsumchisqpow: Expanded<DensityOptions> = /* @__PURE__ */ densityFunction(family);
/** The approximate tail probability of Σ wtsᵢ Xᵢ^powᵢ, by Edgeworth's series. It is exact outside the support. */
export const psumchisqpow: Expanded<TailOptions> = /* @__PURE__ */ probabilityFunction(family);
/** The approximate quantile of Σ wtsᵢ Xᵢ^powᵢ, by Cornish and Fisher's series, kept within the support. */
export const qsumchisqpow: Expanded<TailOptions> = /* @__PURE__ */ quantileFunction(family);
/** Exact draws of Σ wtsᵢ Xᵢ^powᵢ. */
export const rsumchisqpow: VectorRandomFunction<Terms, SumChiSquaredPowerOptions> =
  /* @__PURE__ */ randomFunction(drawnFamily);
