/** Masses and tails for R's functions where counts pass 2^53, so that their sums and differences are no doubles. */
import { normalTailDivisor } from "@dist/special-functions/internal";
import { carried, deviance, NORMAL_PEAK, type Wide, wide } from "@dist/special-functions/kernels";
import { type Chance, chance } from "./chance";
import { peakWidth, timesPoisson } from "./poisson-terms";

/** From this variance up, `findNearNormalTail` is good to an eps. */
export const NEAR_NORMAL_VARIANCE = 1e21;

/** A count in a product of Poisson masses. */
export interface Cell {
  readonly count: Wide;
  readonly mean: Wide;
  /** mean - count, formed without rounding either. */
  readonly gap: Wide;
}

function devianceOf({ count, mean, gap }: Cell): Wide {
  const t = gap.high / count.high;
  if (Math.abs(t) < 1e-4) {
    // The series of count (t - log(1 + t)).
    const series = wide(0.5).minus(t * (1 / 3 - t * (1 / 4 - t * (1 / 5 - t / 6))));
    return gap.over(count).times(gap).times(series);
  }
  const ofHighWord = carried(deviance(count.high, mean.high, mean.low));
  return count.low === 0 ? ofHighWord : ofHighWord.plus(count.log().minus(mean.log()).times(count.low));
}

/** Multiplies `chance` by the Poisson mass of each cell at its mean. */
export function timesCells(cells: readonly Cell[]): Chance {
  for (const cell of cells) {
    const { count, mean } = cell;
    if (count.high <= Number.MAX_SAFE_INTEGER) timesPoisson(count.high, mean.high, mean.low);
    else {
      const drop = devianceOf(cell);
      chance.factor /= peakWidth(count.high);
      chance.timesExp(-drop.high, -drop.low - 1 / (12 * count.high));
    }
  }
  return chance;
}

/**
 * The smaller tail at the count that the cells stand for, which is at or above the mean if `isUpper`. It is a normal
 * tail with their exponent, and the first corrections for skewness and for continuity (Lugannani and Rice, 1980).
 */
export function findNearNormalTail(
  cells: readonly Cell[],
  isUpper: boolean,
  deviation: number,
  skewness: number,
): Chance {
  const drop = cells.reduce((sum, cell) => sum.plus(devianceOf(cell)), wide(0));
  const divisor = normalTailDivisor(2 * Math.sqrt(0.5 * Math.min(drop.high, Number.MAX_VALUE)));
  const correction = (skewness / 6 + 0.5 / deviation) * NORMAL_PEAK * divisor;
  const exponent = drop.negated().plus(isUpper ? -correction : correction);
  return chance.set(1, exponent.high, exponent.low).extend(1 / divisor, isUpper);
}
