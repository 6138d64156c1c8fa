import type { Problem } from "../domains";
import type { Law } from "../law";
import type { Family } from "./family";
import { type Interval, intervalOf, outside } from "./parameter";

/** A value of a parameter: a number, an array, or nothing if it is optional. A setting may be anything. */
export type Value = number | readonly number[] | undefined;

/** Checks values against their domains, in the family's order, and makes their law. */
export class LawMaker {
  readonly intervals: readonly (Interval | undefined)[];

  /** `names` are how messages call the parameters. */
  constructor(
    private readonly family: Family,
    private readonly names: readonly string[],
  ) {
    this.intervals = Object.values(family.params).map(intervalOf);
  }

  /** The law of the values, or what is wrong with them. */
  make(values: readonly Value[]): Law | Problem {
    for (let i = 0; i < this.intervals.length; i++) {
      const interval = this.intervals[i];
      const value = values[i];
      const problem = interval !== undefined && value !== undefined && outside(this.names[i], value, interval);
      if (problem) return problem;
    }
    return this.family.law(...values);
  }
}
