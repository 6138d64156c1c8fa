/** The power of one-way analysis of variance, from the F distribution with the non-centrality groups × n × f². */
import { FisherF, NoncentralF } from "@dist/continuous";
import { MAX_NCP, outcomeAbove, outcomeAtLevel, outcomeWithin } from "./noncentral";
import { checkFields, from, MAX_SIZE, MIN_GROUP, type PowerFields, solvePower } from "./solve";

const OWNER = "anovaPower";

/** A one-way analysis of variance with groups of one size, and its power. */
export interface AnovaPower extends PowerFields {
  /** The number of groups, at least 2. It is not rounded. */
  readonly groups: number;
  /** The size of each group. It is at least 1.25, and is not rounded. */
  readonly n: number;
  /** Cohen's f: the root mean square of the true means about their average, over the standard deviation within groups. */
  readonly effect: number;
}

/**
 * The power of `anova`, or the `groups`, `n`, `effect` or `alpha` that gives a power. Leave one of the five out, and get
 * the whole record.
 */
export function anovaPower(options: Partial<AnovaPower>): AnovaPower {
  checkFields(OWNER, options, ["groups", "n", "effect"]);
  const ranges = {
    groups: { weakest: 2, strongest: 1e6 },
    n: { weakest: MIN_GROUP, strongest: MAX_SIZE },
    effect: { weakest: 0, strongest: MAX_SIZE },
  };
  return solvePower<keyof typeof ranges>(OWNER, options, {
    domains: { groups: from(2), n: from(MIN_GROUP), effect: from(0) },
    range: (unknown) => ranges[unknown],
    outcome: ({ groups, n, effect, alpha }) => {
      const df = { df1: groups - 1, df2: groups * (n - 1) };
      return outcomeWithin(OWNER, groups * n * effect * effect, MAX_NCP, (ncp) => {
        const statistic = new NoncentralF({ ...df, ncp });
        return outcomeAtLevel(new FisherF(df), alpha, (critical) => outcomeAbove(statistic, critical));
      });
    },
  });
}
