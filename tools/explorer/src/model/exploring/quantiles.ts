/** The calculator's quantiles, each labelled by the problem that it solves. */
import type { Distribution } from "@dist/core";
import { type Answer, ask } from "./answers";

/** The way that a rounding goes. `isLow` tells whether the quantile is below the median. */
function directionOf(rounding: string, isLow: boolean): string {
  if (rounding === "outwards") return isLow ? "down" : "up";
  if (rounding === "inwards") return isLow ? "up" : "down";
  return rounding;
}

function countQuantile(distribution: Distribution, isUpper: boolean, p: number, rounding: string): Answer {
  const direction = directionOf(rounding, isUpper ? p > 0.5 : p < 0.5);
  const tailAt = (x: number | string): string => `P[X ${isUpper ? ">" : "≤"} ${x}]`;
  const sign = (direction === "up") === isUpper ? "≤" : "≥";
  const label =
    direction === "nearest"
      ? `x with ${tailAt("x")} nearest ${p}`
      : `${direction === "up" ? "smallest" : "largest"} x with ${tailAt("x")} ${sign} ${p}`;
  const answer = ask(distribution, isUpper ? "isf" : "quantile", label, p);
  const { value } = answer;
  if (typeof value !== "number" || !Number.isSafeInteger(value)) return answer;

  const reached = isUpper ? distribution.sf(value) : distribution.cdf(value);
  const equation = `${tailAt(value)} = ${Number(reached.toPrecision(4))}`;
  const isUnmet = direction === "down" && value === distribution.support()[0] && (isUpper ? reached < p : reached > p);
  return { ...answer, remark: isUnmet ? `There is none, so this is the least possible x: ${equation}` : equation };
}

/** The points that cut off the probability p in each tail. Counts have a `rounding`. */
export function quantiles(distribution: Distribution, p: number, rounding?: string): Answer[] {
  if (rounding) return [false, true].map((isUpper) => countQuantile(distribution, isUpper, p, rounding));
  return [
    ask(distribution, "quantile", `x with P[X ≤ x] = ${p}`, p),
    ask(distribution, "isf", `x with P[X > x] = ${p}`, p),
  ];
}
