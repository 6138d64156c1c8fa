/** Null distributions by brute force and in whole numbers, straight from the definitions of the statistics. */
import { expect } from "vitest";
import { withWarnings } from "./collect-warnings";

export const ALTERNATIVES = ["two-sided", "less", "greater"] as const;

export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export const series = (n: number, f: (i: number) => number = (i) => i): number[] =>
  Array.from({ length: n }, (_, i) => f(i));

/** The values 0, 1, 2 and so on, each as often as its count says. */
export const levels = (...counts: number[]): number[] => counts.flatMap((count, level) => series(count, () => level));

export const midranks = (values: readonly number[]): number[] =>
  values.map((value) => total(values.map((other) => (other < value ? 1 : other === value ? 0.5 : 0))) + 0.5);

/** Every distinct order of the values. */
export function orders(values: readonly number[]): number[][] {
  if (values.length === 0) return [[]];
  return [...new Set(values)].flatMap((first) => {
    const rest = values.filter((_, i) => i !== values.indexOf(first));
    return orders(rest).map((order) => [first, ...order]);
  });
}

/** The p-value of `seen` among statistics that are equally likely. */
export function shareBeyond(all: readonly number[], seen: number, alternative: (typeof ALTERNATIVES)[number]): number {
  const less = all.filter((value) => value <= seen + 1e-9).length / all.length;
  const greater = all.filter((value) => value >= seen - 1e-9).length / all.length;
  return { less, greater, "two-sided": Math.min(1, 2 * less, 2 * greater) }[alternative];
}

/** The row of Pascal's triangle for n. */
export function binomials(n: number): bigint[] {
  const row = [1n];
  for (let k = 0; k < n; k++) row.push((row[k] * BigInt(n - k)) / BigInt(k + 1));
  return row;
}

/** The logarithm of a ratio of positive whole numbers that is below 1. */
export function logRatio(numerator: bigint, denominator: bigint): number {
  const shift = denominator.toString(2).length - numerator.toString(2).length;
  return Math.log(Number((numerator << BigInt(shift + 64)) / denominator) / 2 ** 64) - shift * Math.LN2;
}

export function expectClose(got: number, want: number, tolerance = 8 * Number.EPSILON): void {
  expect(got === want ? 0 : Math.abs(got / want - 1), `${got} against ${want}`).toBeLessThanOrEqual(tolerance);
}

/** The warnings that some work gives. */
export function warningsOf(work: () => unknown): string[] {
  return withWarnings(work)[1];
}
