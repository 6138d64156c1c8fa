/** The probability of a box in more than three variables, by tilted draws on a lattice unless they form a chain. */
import type { RandomSource } from "@dist/core";
import type { Matrix } from "../../linear-algebra/matrix";
import { type Interval, WHOLE_LINE } from "../interval";
import type { BoxEstimate } from "./estimate";
import { withFactors } from "./factors";
import { type CubeIntegrand, normalIntegrand, studentIntegrand } from "./integrand";
import { LatticeRule } from "./lattice";
import { markovChainProbability } from "./markov-chain";

const MAX_FACTORS = 3;

/** Above e to this power, a probability may be found faster without a tilt. */
const LOG_BULK = -3;

/** Other weights are tried only while the error is this many times the tolerance, since a trial has its cost. */
const WORTH_A_TRIAL = 5;

/** An estimate under the t, or under the normal if df is infinite. */
export function largeBoxProbability(
  sides: readonly Interval[],
  correlation: Matrix,
  df: number,
  tolerance: number,
  source: RandomSource,
): BoxEstimate {
  const ofChain = df === Infinity ? markovChainProbability(sides, correlation, tolerance) : undefined;
  if (ofChain) return ofChain;

  const integrandOf = (box: readonly Interval[], matrix: Matrix): CubeIntegrand =>
    df === Infinity ? normalIntegrand(box, matrix, true) : studentIntegrand(box, matrix, df);
  let best = new LatticeRule(integrandOf(sides, correlation), source);
  let isCompared = false;
  const isSlow = (): boolean => best.estimate.relativeError > WORTH_A_TRIAL * tolerance;
  const compare = (integrand: CubeIntegrand): void => {
    const trial = new LatticeRule(integrand, source);
    if (trial.estimate.relativeError < best.estimate.relativeError) best = trial;
    isCompared = true;
  };
  for (let count = 1; count <= MAX_FACTORS && isSlow(); count++) {
    const joint = withFactors(correlation, count);
    if (joint) compare(integrandOf([...new Array<Interval>(count).fill(WHOLE_LINE), ...sides], joint));
  }
  if (df === Infinity && best.estimate.logValue > LOG_BULK && isSlow())
    compare(normalIntegrand(sides, correlation, false));
  // The winner's error looks smaller than it is, for having been chosen. So it starts again, with new shifts.
  return (isCompared ? new LatticeRule(best.integrand, source) : best).refine(tolerance);
}
