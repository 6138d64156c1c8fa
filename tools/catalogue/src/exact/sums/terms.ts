/** What the formulas for sums and products share. */
import type { BigFloat } from "@dist/testing";
import type { Law } from "../law";
import { linearized } from "../linearized";
import { hp } from "../precision";

/** A parameter that is an array, or one number for every term. */
export type Vector = number | ArrayLike<number>;

/** Arrays recycled against each other, as one record for each term. */
export function termsOf<Name extends string>(vectors: Record<Name, Vector>): Record<Name, number>[] {
  const columns = Object.entries<Vector>(vectors).map(
    ([name, vector]) => [name, typeof vector === "number" ? [vector] : Array.from(vector)] as const,
  );
  const length = Math.max(...columns.map(([, values]) => values.length));
  const recordAt = (i: number) =>
    Object.fromEntries(columns.map(([name, values]) => [name, values[i % values.length]]));
  return Array.from({ length }, (_, i) => recordAt(i) as Record<Name, number>);
}

export const sum = (values: readonly BigFloat[]): BigFloat => values.reduce((total, value) => total.add(value));
export const product = (values: readonly BigFloat[]): BigFloat => values.reduce((total, value) => total.mul(value));

/** The first `count` probabilities of a Poisson variable. */
export function poissonShares(mean: BigFloat, count: number): BigFloat[] {
  const shares = [mean.neg().exp()];
  for (let j = 1; j < count && !mean.isZero(); j++) shares.push(shares[j - 1].mul(mean).div(j));
  return shares;
}

/** A density, and the tail on one side with enough bits for its complement. */
export interface Values {
  readonly pdf: BigFloat;
  readonly tail: BigFloat;
  readonly isUpper: boolean;
}

/** A law from one costly function of x, which is called once for each point. */
export function lawFrom(support: Law["support"], valuesAt: (x: BigFloat) => Values): Law {
  let last: { x: BigFloat; values: Values } | undefined;
  const at = (x: BigFloat): Values => {
    if (!last?.x.eq(x)) last = { x, values: valuesAt(x) };
    return last.values;
  };
  const logTail = (upper: boolean) => (x: BigFloat) => {
    const { tail, isUpper } = at(x);
    return isUpper === upper ? hp(tail).log() : hp(tail).neg().log1p();
  };
  return linearized({ support, logpdf: (x) => hp(at(x).pdf).log(), logcdf: logTail(false), logsf: logTail(true) }, 0);
}

/** The summaries from the first four cumulants. Those that cross zero are held to the spread. */
export function fromCumulants([mean, variance, third, fourth]: readonly BigFloat[]) {
  return {
    mean: { value: mean, size: variance.sqrt() },
    variance,
    skewness: { value: third.div(variance.pow(1.5)), size: 1 },
    kurtosisExcess: { value: fourth.div(variance.square()), size: 1 },
  };
}

/** A table from its cases, each with its points. */
export function tableOf<Params>(cases: readonly [params: Params, xs: number[]][]) {
  const points = new Map(cases);
  return { cases: [...points.keys()], points: (params: Params) => points.get(params) ?? [] };
}

/** The suite's sizes for a law that takes an integral for each value. Long arrays are the costliest check. */
export const COSTLY_SIZES = { runs: 1, sampleSize: 300, longArrays: { count: 0 } };
