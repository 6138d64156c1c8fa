/** How many values a sum of scores may take from each group of ties, and the binomial weight of each such choice. */
import { exp, log, type Wide, wide } from "@dist/special-functions/kernels";
import type { Tilt } from "../approximate/saddlepoint";
import type { Selection } from "../score-sum";

/** A choice is dropped if the logarithm of its tilted weight is this far below the heaviest. That is 2e-24. */
const LOG_CUTOFF = 54.5;

/** A group from which `fewest` values are always taken, and up to `free` more. */
export interface Choices {
  readonly size: number;
  readonly score: number;
  readonly fewest: number;
  readonly free: number;
  readonly logOdds: Wide;
  /** The logarithm of the number that the weights are divided by, in units of the weight of the fewest. */
  readonly logScale: number;
}

/** The choices in one group. Without a tilt they are all kept, and their weights are plain counts. */
export function choicesOf({ sizes, scores }: Selection, g: number, tilt: Tilt | undefined): Choices {
  const [size, score] = [sizes[g], scores[g]];
  if (tilt === undefined) return { size, score, fewest: 0, free: size, logOdds: wide(0), logScale: 0 };
  const logOdds = wide(tilt.slope).times(score).plus(tilt.intercept);
  const logRise = (j: number): number => logOdds.high + log((size - j) / (j + 1));
  const mode = Math.min(size, Math.floor((size + 1) / (1 + exp(-logOdds.high))));
  let [fewest, most, logScale] = [mode, mode, 0];
  while (fewest > 0 && logScale + logRise(fewest - 1) < LOG_CUTOFF) logScale += logRise(--fewest);
  for (let fall = 0; most < size && fall - logRise(most) < LOG_CUTOFF; most++) fall -= logRise(most);
  return { size, score, fewest, free: most - fewest, logOdds, logScale };
}

/** The weights C(size, j) odds^j of the choices, from the fewest up. With a tilt, the heaviest is about 1. */
export function weightsOf({ size, fewest, free, logOdds, logScale }: Choices): Float64Array {
  const odds = logOdds.exp();
  const weights = new Float64Array(free + 1);
  let weight = wide(-logScale).exp();
  for (let j = 0; j <= free; j++) {
    weights[j] = weight.high;
    weight = weight
      .times(odds)
      .times(size - fewest - j)
      .over(fewest + j + 1);
  }
  return weights;
}

/** The groups that leave a choice, and the number and the sum of the values that are always taken. */
export function freeChoices(
  selection: Selection,
  tilt: Tilt | undefined,
): { groups: Choices[]; forcedCount: number; forcedSum: number } {
  const groups: Choices[] = [];
  let [forcedCount, forcedSum] = [0, 0];
  for (let g = 0; g < selection.sizes.length; g++) {
    const choices = choicesOf(selection, g, tilt);
    forcedCount += choices.fewest;
    forcedSum += choices.fewest * choices.score;
    if (choices.free > 0) groups.push(choices);
  }
  return { groups, forcedCount, forcedSum };
}

/** How many groups leave a choice under a tilt, at least. It is far cheaper than finding the choices. */
export function countFreeGroups({ scores }: Selection, { intercept, slope }: Tilt): number {
  let count = 0;
  for (let g = 0; g < scores.length; g++) if (Math.abs(intercept + slope * scores[g]) < LOG_CUTOFF) count++;
  return count;
}
