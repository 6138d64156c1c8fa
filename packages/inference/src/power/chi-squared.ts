/** The large-sample power of chi-squared tests, from the chi-squared distribution with the non-centrality n w². */
import { ChiSquared, NoncentralChiSquared } from "@dist/continuous";
import { MAX_NCP, outcomeAbove, outcomeWithin } from "./noncentral";
import { between, checkFields, from, MAX_SIZE, type PowerFields, solvePower } from "./solve";

const OWNER = "chiSquaredPower";

/** A chi-squared test and its power. */
export interface ChiSquaredPower extends PowerFields {
  /** The degrees of freedom, at least 1. They are not rounded. */
  readonly df: number;
  /** The total of the counts. It is not rounded. */
  readonly n: number;
  /** Cohen's w: the square root of the sum, over the cells, of (true chance − null chance)² / null chance. */
  readonly effect: number;
}

/**
 * The power of `chiSquaredTest` or `chiSquaredFitTest`, or the `df`, `n`, `effect` or `alpha` that gives a power. Leave
 * one of the five out, and get the whole record.
 */
export function chiSquaredPower(options: Partial<ChiSquaredPower>): ChiSquaredPower {
  checkFields(OWNER, options, ["df", "n", "effect"]);
  const ranges = {
    df: { weakest: 1e6, strongest: 1 },
    n: { weakest: 1, strongest: MAX_SIZE },
    effect: { weakest: 0, strongest: MAX_SIZE },
  };
  return solvePower<keyof typeof ranges>(OWNER, options, {
    domains: { df: from(1), n: between(0, Infinity), effect: from(0) },
    range: (unknown) => ranges[unknown],
    outcome: ({ df, n, effect, alpha }) => {
      const critical = new ChiSquared({ df }).isf(alpha);
      return outcomeWithin(OWNER, n * effect * effect, MAX_NCP, (ncp) =>
        outcomeAbove(new NoncentralChiSquared({ df, ncp }), critical),
      );
    },
  });
}
