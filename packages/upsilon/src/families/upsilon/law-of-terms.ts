/** What the families `Upsilon` and `LambdaPrime` share. */
import { type ContinuousLaw, type Problem, readNumber } from "@dist/core";
import { type ChosenMethod, methodProblem, orderProblem } from "../../shared/expansions/method";
import { UpsilonLaw, UpsilonSeriesLaw } from "./law";
import type { Term } from "./terms";

/** The law of some valid terms by a method, or what is wrong with the method. */
export type LawOfTerms = (terms: readonly Term[], chosen: ChosenMethod) => ContinuousLaw | Problem;

/** A new law. */
export const freshLaw: LawOfTerms = (terms, chosen) => {
  const exact = new UpsilonLaw(terms);
  return methodProblem(chosen) ?? (chosen.method === "exact" ? exact : new UpsilonSeriesLaw(exact, chosen));
};

let last:
  | { readonly terms: readonly Term[]; readonly chosen: ChosenMethod; readonly law: ReturnType<LawOfTerms> }
  | undefined;

/** The same for the d/p/q functions. It keeps the last law, so that a loop over x prepares its lines only once. */
export const recentLaw: LawOfTerms = (terms, chosen) => {
  const isSame =
    last?.chosen.method === chosen.method &&
    last.chosen.orderMax === chosen.orderMax &&
    last.terms.length === terms.length &&
    last.terms.every(({ df, t }, i) => df === terms[i].df && t === terms[i].t);
  if (last === undefined || !isSame) last = { terms, chosen, law: freshLaw(terms, chosen) };
  return last.law;
};

/** The first `order` cumulants of a member of either family, from its name and evaluator. */
export function cumulantsOf(
  name: string,
  { law, rules }: { readonly law: object; readonly rules: { reject(problem: Problem): number } },
  order: number,
): Float64Array {
  const problem = orderProblem("order", readNumber(name, "order", order), 1);
  if (problem) return Float64Array.of(rules.reject(problem));
  const isValid = law instanceof UpsilonLaw || law instanceof UpsilonSeriesLaw;
  return isValid ? law.cumulants(order) : new Float64Array(order).fill(NaN);
}
