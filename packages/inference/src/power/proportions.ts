/**
 * The power of the pooled z test of two proportions, by the normal approximation of R's `power.prop.test`: the test's
 * critical value uses the pooled variance, and the difference varies with the two groups' own.
 */
import { Normal } from "@dist/continuous";
import { type AlternativeOption, readAlternative, refuse } from "../shared/options";
import type { Alternative } from "../shared/result";
import { between, checkFields, type Domain, MAX_SIZE, type Outcome, type PowerFields, solvePower } from "./solve";

const OWNER = "proportionPower";

const CHANCE: Domain = { phrase: "in [0, 1]", allows: (p) => p >= 0 && p <= 1 };

/** A test of two proportions and its power. */
export interface ProportionPower extends PowerFields {
  /** The size of each group. It is not rounded. */
  readonly n: number;
  /** The true chance of success in the first group. */
  readonly p1: number;
  /** The true chance of success in the second group. */
  readonly p2: number;
  /** `"greater"` says that p1 exceeds p2. Both tails of a two-sided test count towards its power. */
  readonly alternative: Alternative;
}

/** What `proportionPower` takes: all but one of the numbers. */
export interface ProportionPowerOptions extends Partial<Omit<ProportionPower, "alternative">>, AlternativeOption {}

function outcomeOf(alternative: Alternative, n: number, p1: number, p2: number, alpha: number): Outcome {
  // Equal chances are the null hypothesis. This also covers both being 0 or 1, where nothing varies.
  if (p1 === p2) return { rejects: () => alpha, misses: () => 1 - alpha };
  const normal = new Normal();
  const pooled = Math.sqrt(((p1 + p2) * (1 - p1 + (1 - p2))) / 2);
  const spread = Math.sqrt(p1 * (1 - p1) + p2 * (1 - p2));
  const shift = Math.sqrt(n) * (alternative === "less" ? p2 - p1 : p1 - p2);
  const critical = pooled * normal.isf(alternative === "two-sided" ? alpha / 2 : alpha);
  // Chances of 0 and 1 leave no spread, so 0 / 0 must be kept out.
  const standardized = (x: number): number => (x === shift ? 0 : (x - shift) / spread);
  const high = standardized(critical);
  const low = alternative === "two-sided" ? standardized(-critical) : -Infinity;
  return { rejects: () => normal.sf(high) + normal.cdf(low), misses: () => normal.probability(low, high) };
}

/**
 * The power of `proportionTest` with two groups of one size, or the `n`, `p1`, `p2` or `alpha` that gives a power. Leave
 * one of the five out, and get the whole record. A chance that is found has p1 < p2, unless the alternative is `"greater"`.
 */
export function proportionPower(options: ProportionPowerOptions): ProportionPower {
  checkFields(OWNER, options, ["n", "p1", "p2", "alternative"]);
  const alternative = readAlternative(OWNER, options);
  const endOfFirst = alternative === "greater" ? 1 : 0;
  const solved = solvePower<"n" | "p1" | "p2">(OWNER, options, {
    domains: { n: between(0, Infinity), p1: CHANCE, p2: CHANCE },
    range: (unknown, { p1, p2 }) => {
      if (unknown === "p1") return { weakest: p2, strongest: endOfFirst };
      if (unknown === "p2") return { weakest: p1, strongest: 1 - endOfFirst };
      if (p1 === p2) refuse(OWNER, `p1 and p2 are both ${p1}, so no n gives more power than alpha`);
      return { weakest: 1, strongest: MAX_SIZE };
    },
    outcome: ({ n, p1, p2, alpha }) => outcomeOf(alternative, n, p1, p2, alpha),
  });
  return { ...solved, alternative };
}
