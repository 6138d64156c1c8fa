/** The options by which a user chooses between the exact method and a series in the cumulants. */
import { mustBe, type Problem, readChoice, readNumber } from "@dist/core";

/** How densities, probabilities and quantiles are computed. */
export type Method = "exact" | "edgeworth" | "gram-charlier";

/** The choice between the exact method and the expansions. */
export interface MethodOptions {
  /** `"exact"` by default, or `"edgeworth"` if `orderMax` is given. */
  readonly method?: Method;
  /** How many cumulants an expansion uses: a whole number from 2 to 20, and 6 by default. */
  readonly orderMax?: number;
}

/** `MethodOptions` with the defaults filled in. The exact method has no `orderMax`. */
export type ChosenMethod = MethodOptions & { readonly method: Method };

/** The most cumulants that are given or used. */
export const MAX_ORDER = 20;

/** The number of cumulants that an expansion uses unless told otherwise. */
export const DEFAULT_ORDER = 6;

/** The options with their defaults, or a `TypeError`. */
export function readMethod(owner: string, method: unknown, orderMax: unknown): ChosenMethod {
  const chosen = readChoice<Method>(owner, "method", method, ["exact", "edgeworth", "gram-charlier"]);
  if (orderMax === undefined)
    return chosen === "exact" ? { method: chosen } : { method: chosen, orderMax: DEFAULT_ORDER };
  return { method: method === undefined ? "edgeworth" : chosen, orderMax: readNumber(owner, "orderMax", orderMax) };
}

/** A problem unless `order` is a count of cumulants from `least` up. */
export function orderProblem(name: string, order: number, least: number): Problem | undefined {
  if (Number.isInteger(order) && order >= least && order <= MAX_ORDER) return undefined;
  return mustBe(name, `a whole number from ${least} to ${MAX_ORDER}`, order);
}

/** A problem unless the order suits the method. */
export function methodProblem({ method, orderMax }: ChosenMethod): Problem | undefined {
  if (orderMax === undefined) return undefined;
  if (method === "exact") return mustBe("orderMax", 'left out when method is "exact"', orderMax);
  return orderProblem("orderMax", orderMax, 2);
}
