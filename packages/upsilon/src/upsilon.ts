import {
  ContinuousDistribution,
  ContinuousEvaluator,
  type ContinuousLaw,
  checkNames,
  type DensityOptions,
  densityFunction,
  type Numbers,
  type Policy,
  type Problem,
  probabilityFunction,
  quantileFunction,
  type RFamily,
  randomFunction,
  readNumber,
  type TailOptions,
} from "@dist/core";
import { type ChosenMethod, type Method, type MethodOptions, methodProblem, orderProblem, readMethod } from "./method";
import { termsProblem } from "./terms";
import { UpsilonLaw } from "./upsilon-law";
import { readVector, type VectorFunction, type VectorRandomFunction } from "./vectors";

let last: { readonly key: readonly unknown[]; readonly law: UpsilonLaw } | undefined;

/** The law of the terms, or what is wrong with them or with the method. */
export function upsilonLaw(df: readonly number[], t: readonly number[], chosen: ChosenMethod): UpsilonLaw | Problem {
  const problem = termsProblem(df, t) ?? methodProblem(chosen);
  if (problem) return problem;
  const terms = df.map((_, i) => ({ df: df[i], t: t[i] }));
  return new UpsilonLaw(terms, chosen);
}

/** `upsilonLaw` for the d/p/q functions. It keeps the last law, so that a loop over x prepares its lines only once. */
export function recentLaw(df: readonly number[], t: readonly number[], chosen: ChosenMethod): UpsilonLaw | Problem {
  const key = [chosen.method, chosen.orderMax, df.length, ...df, ...t];
  if (last?.key.length === key.length && last.key.every((value, i) => value === key[i])) return last.law;
  const law = upsilonLaw(df, t, chosen);
  if (typeof law !== "string") last = { key, law };
  return law;
}

/** What `Upsilon` and `LambdaPrime` share. */
export abstract class UpsilonFamily<Params extends object> extends ContinuousDistribution<Params & ChosenMethod> {
  declare readonly method: Method;
  /** The number of cumulants that the expansion uses; none for the exact method. */
  declare readonly orderMax: number | undefined;

  /** The first `order` cumulants, from the mean on, for a whole order from 1 to 20. */
  cumulants(order: number): Float64Array {
    const { law, rules } = this.evaluator;
    const problem = orderProblem("order", readNumber(this.name, "order", order), 1);
    if (problem) return Float64Array.of(rules.reject(problem));
    return law instanceof UpsilonLaw ? law.cumulants(order) : new Float64Array(order).fill(NaN);
  }
}

/** The parameters of `Upsilon`: two arrays of one length, from 0 to 1000. */
export interface UpsilonParams extends MethodOptions {
  /** The degrees of freedom of each term, from 0.5 to Infinity. */
  readonly df: ArrayLike<number>;
  /** The coefficient of each term: at most 1000 √max(df, 1), and at most 1e9, in size. */
  readonly t: ArrayLike<number>;
}

/** Pav's upsilon distribution: Z + Σ tᵢ √(χ²ᵢ / dfᵢ), with Z standard normal and all terms independent. */
export class Upsilon extends UpsilonFamily<{ readonly df: readonly number[]; readonly t: readonly number[] }> {
  declare readonly df: readonly number[];
  declare readonly t: readonly number[];

  constructor(params: UpsilonParams, policy?: Policy) {
    checkNames("Upsilon", "the parameters", params, ["df", "t", "method", "orderMax"]);
    const df = readVector("Upsilon", "df", params.df);
    const t = readVector("Upsilon", "t", params.t);
    const chosen = readMethod("Upsilon", params.method, params.orderMax);
    super("Upsilon", { df, t, ...chosen }, upsilonLaw(df, t, chosen), policy);
  }
}

const family: RFamily<ContinuousLaw> = {
  name: "upsilon",
  evaluator: ContinuousEvaluator,
  required: ["df", "t"],
  settings: ["method", "orderMax"],
  vectors: true,
  law: (df: number[], t: number[], method: unknown, orderMax: unknown) =>
    recentLaw(df, t, readMethod("upsilon", method, orderMax)),
};

type Terms = [df: Numbers, t: Numbers];

/** The upsilon density. `df` and `t` are as for `Upsilon`, and are not recycled against x. */
export const dupsilon: VectorFunction<Terms, MethodOptions & DensityOptions> = /* @__PURE__ */ densityFunction(family);
/** The upsilon tail probability. `df` and `t` are as for `Upsilon`, and are not recycled against x. */
export const pupsilon: VectorFunction<Terms, MethodOptions & TailOptions> = /* @__PURE__ */ probabilityFunction(family);
/** The upsilon quantile. `df` and `t` are as for `Upsilon`, and are not recycled against p. */
export const qupsilon: VectorFunction<Terms, MethodOptions & TailOptions> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the upsilon distribution. `df` and `t` are as for `Upsilon`. */
export const rupsilon: VectorRandomFunction<Terms> = /* @__PURE__ */ randomFunction(family);
