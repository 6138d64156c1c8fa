import { type Distribution, DomainError, mustBe, type Problem, readArray, wrongType } from "@dist/core";
import { type Estimates, euclideanLength, type Sample, sampleMean } from "@dist/special-functions/internal";
import { MIN_NORMAL } from "@dist/special-functions/kernels";

/** A maximum-likelihood fit. */
export interface Fit<D extends Distribution, Name extends string> {
  /** The distribution under which the data are most likely. */
  readonly distribution: D;
  /** The sum of its `logpdf` over the data. */
  readonly logLikelihood: number;
  /** The asymptotic standard error of each parameter, from the inverse of the Fisher information. */
  readonly standardErrors: Readonly<Record<Name, number>>;
}

/**
 * Throws if a direct fit was given options, which it would otherwise ignore. A number is let through, because
 * `groups.map(fitNormal)` passes an index, and so is an empty object, which asks for nothing.
 */
export function refuseOptions(owner: string, className: string, options: unknown): void {
  if (typeof options !== "object" || options === null || Object.keys(options).length === 0) return;
  throw new TypeError(
    `${owner} takes the data alone; for weights, censoring or fixed parameters, use fit(${className}, data, options) from @dist/models`,
  );
}

/** The data as a sample, once it is clear that each passes `check` and that they vary. */
export function checkData(
  owner: string,
  data: ArrayLike<number>,
  check: (name: string, value: number) => Problem | undefined,
): Sample {
  if (!(typeof data === "object" && Number.isInteger(data?.length))) {
    throw wrongType(owner, "data", "an array of numbers", data);
  }
  if (readArray(owner, "data", data).length <= 0) throw new DomainError(`${owner}: the data are empty`);
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < data.length; i++) {
    if (check("data", data[i])) throw new DomainError(`${owner}: ${check(`data[${i}]`, data[i])}`);
    least = Math.min(least, data[i]);
    greatest = Math.max(greatest, data[i]);
  }
  if (least < greatest) return { values: data, count: data.length, least, greatest };
  throw new DomainError(`${owner}: the data are constant (every value is ${least}), so the likelihood has no maximum`);
}

/** Throws if a fitted scale has left the doubles that hold all their digits. */
export function checkScale(owner: string, name: string, value: number): void {
  if (value >= MIN_NORMAL && value < Infinity) return;
  const problem = mustBe(`the fitted ${name}`, "within the normal doubles", value);
  throw new DomainError(`${owner}: ${problem}; give the data in another unit`);
}

/** The result for a fitted distribution. */
export function fitOf<D extends Distribution, Name extends string>(
  sample: Sample,
  distribution: D,
  estimates: Estimates<Name>,
): Fit<D, Name> {
  const logLikelihood = sample.count * sampleMean(sample, (x) => distribution.logpdf(x)).high;
  const standardErrors = {} as Record<Name, number>;
  for (const name in estimates) standardErrors[name] = euclideanLength(estimates[name].loadings);
  return { distribution, logLikelihood, standardErrors };
}
