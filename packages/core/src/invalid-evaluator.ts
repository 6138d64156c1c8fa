import { Evaluator, type Rules } from "./evaluator";
import type { Law } from "./law";

const nan = (): number => NaN;

/** Stands in for bad parameters under `domainError: "nan"`: every answer is NaN. */
export class InvalidEvaluator extends Evaluator {
  constructor(rules: Rules) {
    // The methods below stand in for the rest of the law.
    const law = {
      low: NaN,
      high: NaN,
      sample: nan,
      mean: nan,
      variance: nan,
      skewness: nan,
      kurtosisExcess: nan,
      mode: nan,
      entropy: nan,
    };
    super(law as Partial<Law> as Law, rules);
  }

  density = nan;
  tail = nan;
  inverse = nan;
  probability = nan;

  protected pointProblem(): undefined {}
}
