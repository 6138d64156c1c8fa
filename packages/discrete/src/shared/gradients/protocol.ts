/** What `logpmfGradient` asks of a law: its score, which is the derivatives of its log mass in its real parameters. */
import type { DiscreteDistribution, Family } from "@dist/core";

/** The score at a count that has some probability, in the order of the distribution's `params`. */
export type Score = (k: number) => number[];

/** A count whose mass is 0 but has a partial that is not, because the parameter at `index` is at the edge of its domain. */
export interface EmptyCount {
  readonly count: number;
  readonly index: number;
  readonly partial: number;
}

/** What a family's `gradient.ts` exports, for the list in `families/gradients.ts`. */
export interface FamilyGradient<D extends DiscreteDistribution = DiscreteDistribution> {
  /** The descriptor. A name would not identify the family, since a user's law may take any name. */
  readonly family: Family;
  /** The score of one member. */
  score(d: D): Score;
  /** Its empty counts, which matter in a truncation or a mixture. By default, only a point mass has one. */
  emptyCounts?(d: D): EmptyCount[];
}
