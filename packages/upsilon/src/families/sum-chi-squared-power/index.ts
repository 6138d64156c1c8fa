import type { DensityOptions, Numbers, ParameterList, Problem, TailOptions } from "@dist/core";
import { defineFamily, densityOf, probabilityOf, quantileOf, randomOf, readNumber, warn } from "@dist/core";
import { DEFAULT_ORDER, type MethodOptions } from "../../shared/expansions/method";
import { recycle, type VectorFunction, type VectorRandomFunction } from "../../shared/vectors";
import { MAX_QUADRATIC_TERMS, QUADRATIC_DF, QUADRATIC_NCP } from "../generalized-chi-squared/domains";
import { exactLaw } from "./exact";
import { PowerSumLaw } from "./law";

/** The optional parameters of Σ wtsᵢ Xᵢ^powᵢ. They are recycled against `wts` and `df`, and never against x. */
export interface SumChiSquaredPowerOptions {
  /** The non-centrality of each chi-square, from 0 (the default) to 1e15. */
  readonly ncp?: Numbers;
  /** The power of each chi-square, from -100 to 100; 1 by default. */
  readonly pow?: Numbers;
}

const UNTRUSTED =
  "sumchisqpow: these powers have no exact law here, so Edgeworth's series is used, and its tails cannot be trusted. " +
  "Give orderMax to choose the series without this warning";

function powerSumLaw(wts: number[], df: number[], ncp: number[], pow: number[], order: number): PowerSumLaw | Problem {
  const terms = recycle({ wts, df, ncp, pow }, MAX_QUADRATIC_TERMS);
  if (typeof terms === "string") return terms;
  return new PowerSumLaw(
    terms.map(({ wts, df, ncp, pow }) => ({ weight: wts, df, ncp, pow })),
    order,
  );
}

const params = {
  wts: { domain: "real", vector: true },
  df: { domain: QUADRATIC_DF, vector: true },
  ncp: { domain: QUADRATIC_NCP, vector: true, default: 0 },
  pow: { domain: { low: -100, high: 100 }, vector: true, default: 1 },
} as const satisfies ParameterList;

/** Draws need no cumulants, and so are given even where those do not exist. */
const drawnFamily = /* @__PURE__ */ defineFamily({
  name: "sumchisqpow",
  params,
  law: (wts: number[], df: number[], ncp: number[], pow: number[]) => powerSumLaw(wts, df, ncp, pow, DEFAULT_ORDER),
});

const family = /* @__PURE__ */ (() =>
  defineFamily({
    name: "sumchisqpow",
    params: { ...params, orderMax: { domain: "setting" } },
    // Arrays describe one law together, so this runs, and warns, once a call.
    law(wts: number[], df: number[], ncp: number[], pow: number[], orderMax: unknown) {
      const order = orderMax === undefined ? DEFAULT_ORDER : readNumber("sumchisqpow", "orderMax", orderMax);
      const series = powerSumLaw(wts, df, ncp, pow, order);
      if (typeof series === "string") return series;
      const law = (orderMax === undefined ? exactLaw(series.terms, series.shift) : undefined) ?? series.seriesProblem();
      if (law === undefined && orderMax === undefined) warn(UNTRUSTED);
      return law ?? series;
    },
  }))();

type Terms = [wts: Numbers, df: Numbers];
type Expanded<Flags> = VectorFunction<Terms, SumChiSquaredPowerOptions & Pick<MethodOptions, "orderMax"> & Flags>;

/**
 * The density of Σ wtsᵢ Xᵢ^powᵢ, for chi-squares Xᵢ with df above 0 and up to 1e15. It is exact if every power is 1,
 * or there is one term. Otherwise it is Edgeworth's series, with a warning. `orderMax` chooses the series in any case.
 */
export const dsumchisqpow: Expanded<DensityOptions> = /* @__PURE__ */ densityOf(family);
/** The tail probability of Σ wtsᵢ Xᵢ^powᵢ: exact where `dsumchisqpow` is, and else by Edgeworth's series. */
export const psumchisqpow: Expanded<TailOptions> = /* @__PURE__ */ probabilityOf(family);
/** The quantile of Σ wtsᵢ Xᵢ^powᵢ: exact where `dsumchisqpow` is, and else by Cornish and Fisher's series. */
export const qsumchisqpow: Expanded<TailOptions> = /* @__PURE__ */ quantileOf(family);
/** Exact draws of Σ wtsᵢ Xᵢ^powᵢ. */
export const rsumchisqpow: VectorRandomFunction<Terms, SumChiSquaredPowerOptions> =
  /* @__PURE__ */ randomOf(drawnFamily);
