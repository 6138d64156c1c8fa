/** Where a call's parameters lie, by the mathematics alone. Nothing here asks the code under test. */
import type { Call } from "./call";

const POSITIONAL: Readonly<Record<string, readonly string[]>> = {
  beta: ["shape1", "shape2"],
  binom: ["size", "prob"],
  chisq: ["df"],
  f: ["df1", "df2"],
  gamma: ["shape"],
  geom: ["prob"],
  hyper: ["m", "n", "k"],
  nbinom: ["size", "prob"],
  pois: ["lambda"],
  signrank: ["n"],
  t: ["df"],
  tukey: ["nmeans", "df"],
  weibull: ["shape"],
  wilcox: ["m", "n"],
};

const LOCATIONS = ["mean", "meanlog", "location", "min", "max"];

/** Each parameter by its name in R. */
export function byName({ stem, positional, named }: Call): Record<string, number> {
  return { ...Object.fromEntries(positional.map((value, i) => [POSITIONAL[stem][i], value])), ...named };
}

/** The parameters that count something. */
export function countsOf({ stem, positional }: Call): readonly number[] {
  if (stem === "binom" || stem === "tukey") return [positional[0]];
  return ["hyper", "wilcox", "signrank"].includes(stem) ? positional : [];
}

/** Whether a count is further from a whole number than arithmetic would leave it. */
export const isFractional = (count: number): boolean => Math.abs(count - Math.round(count)) > 1e-7;

const isSigned = (call: Call, name: string): boolean =>
  LOCATIONS.includes(name) || (call.stem === "t" && name === "ncp");

/** Whether a parameter is beyond its domain, and not just at its edge. */
export function isInvalid(call: Call): boolean {
  const all = byName(call);
  const isBad = ([name, value]: [string, number]) => Number.isNaN(value) || (value < 0 && !isSigned(call, name));
  if (call.stem === "tukey" && (all.nmeans < 2 || all.df < 0.5)) return true;
  return Object.entries(all).some(isBad) || all.prob > 1 || all.min > all.max || all.k > all.m + all.n;
}

/** Whether the law is a limit that has gathered at one or two points, which may be infinite. */
export function isDegenerate(call: Call): boolean {
  const all = byName(call);
  const isAtEdge = ([name, value]: [string, number]): boolean => {
    if (value === 0 && call.stem === "chisq") return name === "df" && !(all.ncp > 0);
    if (value === 0) return !isSigned(call, name) && name !== "ncp" && call.stem !== "hyper";
    if (name.startsWith("df") && call.stem !== "chisq") return all.df1 === Infinity && all.df2 === Infinity;
    return Math.abs(value) === Infinity && !(name === "size" && "mu" in all);
  };
  const isFlat = call.stem === "unif" && all.min === all.max;
  return !isInvalid(call) && (Object.entries(all).some(isAtEdge) || all.prob === 1 || isFlat);
}

/** Whether the call is of a proper law, so that there is one right answer. */
export const isProper = (call: Call): boolean =>
  !isInvalid(call) && !isDegenerate(call) && !countsOf(call).some(isFractional);
