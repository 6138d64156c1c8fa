/** What the tests of groups are given, and what they give back. */
import type { TestResult } from "@dist/inference";
import { shows } from "../code";
import type { Group } from "../paste/groups";

/** Groups, and the user's settings for their tests. */
export interface Study {
  readonly groups: Group[];
  readonly isPaired: boolean;
  /** The confidence level. */
  readonly level: number;
  /** The value that a single group is tested against. */
  readonly mu: number;
}

/** The result of one procedure, in words and as code. */
export interface Finding {
  readonly sentences: string[];
  /** The statistic, the degrees of freedom and the p-value. */
  readonly figures?: string;
  /** A table, whose first row is its header. */
  readonly table?: string[][];
  /** Lines that repeat it in a program that has the array `samples`. */
  readonly code: string[];
}

/** A test, or a set of comparisons. */
export interface Procedure {
  readonly title: string;
  /** What it takes for granted. */
  readonly assumes: string;
  /** The names that it imports from `@dist/inference`. */
  readonly imports: string[];
  /** A line of code that it needs first, and may share with others. */
  readonly setUp?: string;
  /** What the library's messages mean by `x` and `y`. */
  readonly subjects?: { readonly x: string; readonly y?: string };
  /** Runs it. The library may refuse, or warn. */
  run(): Finding;
}

/** The lines that keep a call's result in a constant, and show its numbers. */
export function resultLines(name: string, call: string, result: TestResult): string[] {
  const fields = (["estimate", "confidenceInterval", "statistic", "pValue"] as const).flatMap((field) => {
    const value = result[field];
    return value === undefined ? [] : [shows(`${name}.${field}`, value)];
  });
  return [`const ${name} = ${call};`, ...fields];
}

/** The number of decimals in the shortest form of a number. */
function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Math.max((digits.split(".")[1]?.length ?? 0) - Number(exponent), 0);
}

/** Subtraction, as a function and as code. */
export interface Subtraction {
  of(a: number, b: number): number;
  code(a: string, b: string): string;
}

/**
 * Subtraction that is rounded to the decimals of the data. In doubles 0.3 − 0.1 is not 0.2, and a rank test would miss
 * that tie. Data that use nearly all of a double's digits are not rounded.
 */
export function subtractionFor(values: readonly number[]): Subtraction {
  const decimals = values.reduce((most, value) => Math.max(most, decimalsOf(value)), 0);
  const size = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (decimals === 0 || decimals > 100 || size * 10 ** decimals > 1e14) {
    return { of: (a, b) => a - b, code: (a, b) => `${a} - ${b}` };
  }
  return {
    of: (a, b) => Number((a - b).toFixed(decimals)),
    code: (a, b) => `Number((${a} - ${b}).toFixed(${decimals}))`,
  };
}
