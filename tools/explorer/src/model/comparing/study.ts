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

/** Whether a signed-rank statistic, the sum of the positive differences' ranks, is above its mean under no difference. */
export function leansPositive(statistic: number, differences: readonly number[]): boolean {
  const count = differences.filter((difference) => difference !== 0).length;
  return statistic > (count * (count + 1)) / 4;
}
