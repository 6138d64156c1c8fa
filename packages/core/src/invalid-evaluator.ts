import { Evaluator, type Rules } from "./evaluator";
import type { Law } from "./law";

const nan = (): number => NaN;

/** Stands in for bad parameters under `domainError: "nan"`: every answer is NaN. */
export class InvalidEvaluator extends Evaluator {
  constructor(rules: Rules) {
    const summaries = { mean: nan, variance: nan, skewness: nan, kurtosisExcess: nan, mode: nan, entropy: nan };
    const law: Law = { low: NaN, high: NaN, pdf: nan, logpdf: nan, tail: nan, logTail: nan, sample: nan, ...summaries };
    super(law, rules);
  }

  density = nan;
  tail = nan;
  inverse = nan;
  probability = nan;

  protected pointProblem(): undefined {}
}
