import { Evaluator, type Rules } from "./evaluator";
import type { ContinuousLaw } from "./law";

const nan = (): number => NaN;

const NO_LAW: ContinuousLaw = {
  low: NaN,
  high: NaN,
  pdf: nan,
  logpdf: nan,
  tail: nan,
  logTail: nan,
  inverse: nan,
  inverseLog: nan,
  sample: nan,
  mean: nan,
  variance: nan,
  skewness: nan,
  kurtosisExcess: nan,
  mode: nan,
  entropy: nan,
};

/** Stands in for bad parameters under `domainError: "nan"`: every answer is NaN. */
export class InvalidEvaluator extends Evaluator {
  constructor(rules: Rules) {
    super(NO_LAW, rules);
  }

  density = nan;
  tail = nan;
  inverse = nan;
  probability = nan;

  protected pointProblem(): undefined {}
}
