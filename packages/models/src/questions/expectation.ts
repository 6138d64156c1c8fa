import { type AnyDistribution, wrongType } from "@dist/core";
import { readComponent } from "../combining/wrap";
import { average } from "./averaging/average";
import { naming } from "./subject";

const OWNER = "expectation";

/**
 * The mean of f(X), for a distribution of any kind, to about 14 digits of the mean of |f(X)|. It throws a
 * `ConvergenceError` where the mean diverges, or cannot be found to that accuracy. The function may have corners and
 * jumps, but a spike that is far narrower than the distribution can be overlooked.
 */
export function expectation(distribution: AnyDistribution, f: (x: number) => number): number {
  const component = readComponent(OWNER, "the first argument", distribution);
  if (typeof f !== "function") throw wrongType(OWNER, "f", "a function", f);
  if (Number.isNaN(component.low)) return NaN;
  const checked = (x: number): number => {
    const value = f(x);
    if (typeof value !== "number") throw wrongType(OWNER, `f(${x})`, "a number", value);
    return value;
  };
  // Many functions have a corner or a pole at 0.
  return naming(OWNER, () => average(component, checked, [0]).value);
}
