import { atLeast, type Interval, type Problem, within } from "@dist/core";

/** One summand t √(χ²/df) of an upsilon variable. */
export interface Term {
  readonly df: number;
  readonly t: number;
}

/** The degrees of freedom of a term. */
export const TERM_DF: Interval = { low: 0.5, high: Infinity, text: "at least 0.5" };

/** The most terms in a sum. */
export const MAX_TERMS = 1000;

/** The largest size of a coefficient, at any df. */
export const MAX_T = 1e9;

/** The limit on t / √df. At a small df the density has a corner of width 1, and the cost grows with its spread. */
const MAX_SPREAD = 1000;

/** The coefficient of a term, at any df. */
export const TERM_T: Interval = { low: -MAX_T, high: MAX_T };

/** A problem unless the coefficient suits the df. `name` is how the message calls it. */
export function spreadProblem(name: string, { df, t }: Term): Problem | undefined {
  const limit = Math.min(MAX_SPREAD * Math.sqrt(Math.max(df, 1)), MAX_T);
  return within(name, t, -limit, limit);
}

/** A problem unless one term is within the limits. */
export function termProblem(df: number, t: number): Problem | undefined {
  return atLeast("df", df, TERM_DF.low) ?? spreadProblem("t", { df, t });
}

/** Whether a term equals t for all that a double can tell: from here on, t² / df is under 1e-22. */
export function isConstant({ df, t }: Term): boolean {
  return t === 0 || df >= 1e40;
}
