import { checkNames, type Policy, readNumber } from "@dist/core";
import { copyVector, refuseExtra } from "../../shared/arguments";
import { VectorDistribution } from "../../shared/distribution";
import { multinomialLaw } from "./law";

/** The parameters of `Multinomial`. */
export interface MultinomialParams {
  /** How many trials there are: a whole number up to 2^53 - 1. */
  readonly trials: number;
  /** The chance of each outcome. Their sum must be within 1e-8 of 1, and they are divided by it. */
  readonly p: ArrayLike<number>;
}

/** How often each outcome occurs in independent trials. */
export class Multinomial extends VectorDistribution<MultinomialParams> {
  /** @internal The name by which `fromRecord` finds this class, which no minifier changes. */
  static get "~family"(): string {
    return "Multinomial";
  }

  declare readonly trials: number;
  declare readonly p: readonly number[];

  constructor(params: MultinomialParams, policy?: Policy) {
    const name = "Multinomial";
    checkNames(name, "the parameters", params, ["trials", "p"]);
    const trials = readNumber(name, "trials", params.trials);
    const p = copyVector(name, "p", params.p);
    super(
      { name, params: { trials, p }, dimension: p.length, law: multinomialLaw(trials, p), isDiscrete: true },
      policy,
    );
  }

  /** The probability of these counts, which must be whole and sum to `trials`. It is the same as `pdf`. */
  pmf(counts: ArrayLike<number>): number;
  pmf(counts: ArrayLike<number>, ...extra: unknown[]): number {
    refuseExtra(this.name, "pmf(counts)", extra, "logpmf gives the logarithm");
    return this.pdf(counts);
  }

  /** The logarithm of `pmf`, also where that underflows. It is the same as `logpdf`. */
  logpmf(counts: ArrayLike<number>): number {
    return this.logpdf(counts);
  }
}
