import { type Distribution, DomainError, mustBe, type Problem, readArray, wrongType } from "@dist/core";
import { carry, divideWide, MIN_NORMAL, normalize, sumError } from "@dist/special-functions/kernels";

/** A maximum-likelihood fit. */
export interface Fit<D extends Distribution, Name extends string> {
  /** The distribution under which the data are most likely. */
  readonly distribution: D;
  /** The sum of its `logpdf` over the data. */
  readonly logLikelihood: number;
  /** The asymptotic standard error of each parameter, from the inverse of the Fisher information. */
  readonly standardErrors: Readonly<Record<Name, number>>;
}

/** The least and the greatest of the data, once it is clear that each passes `check` and that they vary. */
export function checkData(
  owner: string,
  data: ArrayLike<number>,
  check: (name: string, value: number) => Problem | undefined,
): [least: number, greatest: number] {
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
  if (least < greatest) return [least, greatest];
  throw new DomainError(`${owner}: the data are constant (every value is ${least}), so the likelihood has no maximum`);
}

/** A fitted scale, unless it has left the doubles that hold all their digits. */
export function checkScale(owner: string, name: string, value: number): number {
  if (value >= MIN_NORMAL && value < Infinity) return value;
  const problem = mustBe(`the fitted ${name}`, "within the normal doubles", value);
  throw new DomainError(`${owner}: ${problem}; give the data in another unit`);
}

/** The mean of a term over the data, wide. The sum is compensated, so its error does not grow with their number. */
export function meanOf(data: ArrayLike<number>, term: (x: number) => number): number {
  let sum = 0;
  let low = 0;
  for (let i = 0; i < data.length; i++) {
    const value = term(data[i]);
    const next = sum + value;
    low += sumError(sum, value, next);
    sum = next;
  }
  return divideWide(normalize(sum, low), carry.low, data.length, 0);
}

/** The result for a fitted distribution. */
export function fitOf<D extends Distribution, Name extends string>(
  data: ArrayLike<number>,
  distribution: D,
  standardErrors: Record<Name, number>,
): Fit<D, Name> {
  return { distribution, logLikelihood: data.length * meanOf(data, (x) => distribution.logpdf(x)), standardErrors };
}
