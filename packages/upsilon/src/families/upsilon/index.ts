import type { DensityOptions, Numbers, Policy, TailOptions } from "@dist/core";
import { checkNames, classOf, defineFamily, densityOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import { type MethodOptions, readMethod } from "../../shared/expansions/method";
import { readVector, recycle, type VectorFunction, type VectorRandomFunction } from "../../shared/vectors";
import { cumulantsOf, freshLaw, type LawOfTerms, recentLaw } from "./law-of-terms";
import { MAX_TERMS, spreadProblem, TERM_DF, TERM_T } from "./terms";

function describe(lawOfTerms: LawOfTerms) {
  return defineFamily({
    name: "Upsilon",
    params: {
      df: { domain: TERM_DF, vector: true },
      t: { domain: TERM_T, vector: true },
      method: { domain: "setting" },
      orderMax: { domain: "setting" },
    },
    law(df: number[], t: number[], method: unknown, orderMax: unknown) {
      const chosen = readMethod("upsilon", method, orderMax);
      const terms = recycle({ df, t }, MAX_TERMS);
      if (typeof terms === "string") return terms;
      return (
        terms.map((term, i) => spreadProblem(`t[${i % t.length}]`, term)).find(Boolean) ?? lawOfTerms(terms, chosen)
      );
    },
  });
}

/** The parameters of `Upsilon`: two arrays of up to 1000 numbers, which are recycled against each other. */
export interface UpsilonParams extends MethodOptions {
  /** The degrees of freedom of each term, from 0.5 to Infinity. */
  readonly df: ArrayLike<number>;
  /** The coefficient of each term: at most 1000 √max(df, 1), and at most 1e9, in size. */
  readonly t: ArrayLike<number>;
}

/** Pav's upsilon distribution: Z + Σ tᵢ √(χ²ᵢ / dfᵢ), with Z standard normal and all terms independent. */
export class Upsilon extends /* @__PURE__ */ classOf(
  /* @__PURE__ */ describe(freshLaw),
  ({ df, t, method, orderMax }) => ({ df, t, ...readMethod("Upsilon", method, orderMax) }),
) {
  /** The number of cumulants that the expansion uses; none for the exact method. */
  declare readonly orderMax: number | undefined;

  constructor(params: UpsilonParams, policy?: Policy) {
    checkNames("Upsilon", "the parameters", params, ["df", "t", "method", "orderMax"]);
    const { method, orderMax } = params;
    // Unlike other arrays of parameters, these may not be bare numbers.
    super(
      { df: readVector("Upsilon", "df", params.df), t: readVector("Upsilon", "t", params.t), method, orderMax },
      policy,
    );
  }

  /** The first `order` cumulants, from the mean on, for a whole order from 1 to 20. */
  cumulants(order: number): Float64Array {
    return cumulantsOf(this.name, this.evaluator, order);
  }
}

const family = /* @__PURE__ */ describe(recentLaw);

type Terms = [df: Numbers, t: Numbers];

/** The upsilon density. `df` and `t` are as for `Upsilon`, and are not recycled against x. */
export const dupsilon: VectorFunction<Terms, MethodOptions & DensityOptions> = /* @__PURE__ */ densityOf(family);
/** The upsilon tail probability. `df` and `t` are as for `Upsilon`, and are not recycled against x. */
export const pupsilon: VectorFunction<Terms, MethodOptions & TailOptions> = /* @__PURE__ */ probabilityOf(family);
/** The upsilon quantile. `df` and `t` are as for `Upsilon`, and are not recycled against p. */
export const qupsilon: VectorFunction<Terms, MethodOptions & TailOptions> = /* @__PURE__ */ quantileOf(family);
/** Draws from the upsilon distribution. `df` and `t` are as for `Upsilon`. */
export const rupsilon: VectorRandomFunction<Terms> = /* @__PURE__ */ randomOf(family);
