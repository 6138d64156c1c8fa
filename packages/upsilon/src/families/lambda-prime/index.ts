import type { DensityOptions, Numbers, Policy, RandomFunction, RFunction, TailOptions } from "@dist/core";
import { classOf, defineFamily, densityOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import { type ChosenMethod, type MethodOptions, readMethod } from "../../shared/expansions/method";
import { cumulantsOf, freshLaw, type LawOfTerms, recentLaw } from "../upsilon/law-of-terms";
import { spreadProblem, TERM_DF, TERM_T } from "../upsilon/terms";

function describe(lawOfTerms: LawOfTerms) {
  return defineFamily({
    name: "LambdaPrime",
    r: "lambdap",
    params: {
      df: { domain: TERM_DF },
      t: { domain: TERM_T },
      method: { domain: "setting" },
      orderMax: { domain: "setting" },
    },
    law(df: number, t: number, method: unknown, orderMax: unknown) {
      const chosen = readMethod("lambdap", method, orderMax);
      return spreadProblem("t", { df, t }) ?? lawOfTerms([{ df, t }], chosen);
    },
  });
}

/** The parameters of `LambdaPrime`. */
export interface LambdaPrimeParams extends MethodOptions {
  /** The degrees of freedom, from 0.5 to Infinity. */
  readonly df: number;
  /** The coefficient: at most 1000 √max(df, 1), and at most 1e9, in size. */
  readonly t: number;
}

/** Lecoutre's lambda-prime distribution: Z + t √(χ² / df), the upsilon distribution of one term. */
export class LambdaPrime extends /* @__PURE__ */ classOf(
  /* @__PURE__ */ describe(freshLaw),
  ({ df, t, method, orderMax }): LambdaPrimeParams & ChosenMethod => ({
    df,
    t,
    ...readMethod("LambdaPrime", method, orderMax),
  }),
) {
  /** The number of cumulants that the expansion uses; none for the exact method. */
  declare readonly orderMax: number | undefined;

  // It gives `method` and `orderMax` their types.
  constructor(params: LambdaPrimeParams, policy?: Policy) {
    super(params, policy);
  }

  /** The first `order` cumulants, from the mean on, for a whole order from 1 to 20. */
  cumulants(order: number): Float64Array {
    return cumulantsOf(this.name, this.evaluator, order);
  }
}

const family = /* @__PURE__ */ describe(recentLaw);

type Term = [df: Numbers, t: Numbers];
type LambdaPrimeFunction<Flags> = RFunction<Term, never, MethodOptions & Flags>;

/** The lambda-prime density, for `df` and `t` as for `LambdaPrime`. */
export const dlambdap: LambdaPrimeFunction<DensityOptions> = /* @__PURE__ */ densityOf(family);
/** The lambda-prime tail probability, for `df` and `t` as for `LambdaPrime`. */
export const plambdap: LambdaPrimeFunction<TailOptions> = /* @__PURE__ */ probabilityOf(family);
/** The lambda-prime quantile, for `df` and `t` as for `LambdaPrime`. */
export const qlambdap: LambdaPrimeFunction<TailOptions> = /* @__PURE__ */ quantileOf(family);
/** Draws from the lambda-prime distribution, for `df` and `t` as for `LambdaPrime`. */
export const rlambdap: RandomFunction<Term> = /* @__PURE__ */ randomOf(family);
