import {
  ContinuousEvaluator,
  type ContinuousLaw,
  checkNames,
  type DensityOptions,
  densityFunction,
  type Numbers,
  type Policy,
  probabilityFunction,
  quantileFunction,
  type RandomFunction,
  type RFamily,
  type RFunction,
  randomFunction,
  readNumber,
  type TailOptions,
} from "@dist/core";
import { type MethodOptions, readMethod } from "./method";
import { termProblem } from "./terms";
import { recentLaw, UpsilonFamily, upsilonLaw } from "./upsilon";

/** The parameters of `LambdaPrime`. */
export interface LambdaPrimeParams extends MethodOptions {
  /** The degrees of freedom, from 0.5 to Infinity. */
  readonly df: number;
  /** The coefficient: at most 1000 √max(df, 1), and at most 1e9, in size. */
  readonly t: number;
}

/** Lecoutre's lambda-prime distribution: Z + t √(χ² / df), the upsilon distribution of one term. */
export class LambdaPrime extends UpsilonFamily<LambdaPrimeParams> {
  declare readonly df: number;
  declare readonly t: number;

  constructor(params: LambdaPrimeParams, policy?: Policy) {
    checkNames("LambdaPrime", "the parameters", params, ["df", "t", "method", "orderMax"]);
    const df = readNumber("LambdaPrime", "df", params.df);
    const t = readNumber("LambdaPrime", "t", params.t);
    const chosen = readMethod("LambdaPrime", params.method, params.orderMax);
    super("LambdaPrime", { df, t, ...chosen }, termProblem(df, t) ?? upsilonLaw([df], [t], chosen), policy);
  }
}

const family: RFamily<ContinuousLaw> = {
  name: "lambdap",
  evaluator: ContinuousEvaluator,
  required: ["df", "t"],
  settings: ["method", "orderMax"],
  law(df: number, t: number, method: unknown, orderMax: unknown) {
    const chosen = readMethod("lambdap", method, orderMax);
    return termProblem(df, t) ?? recentLaw([df], [t], chosen);
  },
};

type Term = [df: Numbers, t: Numbers];
type LambdaPrimeFunction<Flags> = RFunction<Term, never, MethodOptions & Flags>;

/** The lambda-prime density, for `df` and `t` as for `LambdaPrime`. */
export const dlambdap: LambdaPrimeFunction<DensityOptions> = /* @__PURE__ */ densityFunction(family);
/** The lambda-prime tail probability, for `df` and `t` as for `LambdaPrime`. */
export const plambdap: LambdaPrimeFunction<TailOptions> = /* @__PURE__ */ probabilityFunction(family);
/** The lambda-prime quantile, for `df` and `t` as for `LambdaPrime`. */
export const qlambdap: LambdaPrimeFunction<TailOptions> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the lambda-prime distribution, for `df` and `t` as for `LambdaPrime`. */
export const rlambdap: RandomFunction<Term> = /* @__PURE__ */ randomFunction(family);
