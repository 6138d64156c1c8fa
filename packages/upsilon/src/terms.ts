import { atLeast, mustBe, type Problem, within } from "@dist/core";

/** One summand t √(χ²/df) of an upsilon variable. */
export interface Term {
  readonly df: number;
  readonly t: number;
}

const MIN_DF = 0.5;

/** The most terms in a sum. */
export const MAX_TERMS = 1000;

/** The largest size of a coefficient, at any df. */
export const MAX_T = 1e9;

/** At a small df the density has a corner of width 1 in a spread of t / √df, and the cost grows with their ratio. */
const MAX_SPREAD = 1000;

/** A problem unless the term is within the limits. `suffix` follows the names in the message. */
export function termProblem(df: number, t: number, suffix = ""): Problem | undefined {
  const limit = Math.min(MAX_SPREAD * Math.sqrt(Math.max(df, 1)), MAX_T);
  return atLeast(`df${suffix}`, df, MIN_DF) ?? within(`t${suffix}`, t, -limit, limit);
}

/** A problem unless the arrays describe terms within the limits. */
export function termsProblem(df: readonly number[], t: readonly number[]): Problem | undefined {
  if (t.length !== df.length) return mustBe("the length of t", `that of df, ${df.length}`, t.length);
  if (df.length > MAX_TERMS) return mustBe("the number of terms", `at most ${MAX_TERMS}`, df.length);
  for (let i = 0; i < df.length; i++) {
    const problem = termProblem(df[i], t[i], `[${i}]`);
    if (problem) return problem;
  }
  return undefined;
}

/** Whether a term equals t for all that a double can tell: from here on, t² / df is under 1e-22. */
export function isConstant({ df, t }: Term): boolean {
  return t === 0 || df >= 1e40;
}
