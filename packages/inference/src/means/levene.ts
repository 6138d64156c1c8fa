/** Levene's test as Brown and Forsythe (1974) have it: an analysis of variance of the distances from each group's median. */
import { momentsOfDifferences } from "../moments/differences";
import { extended } from "../moments/extended";
import { hasNoSpread, type Moments } from "../moments/moments";
import { checkOptions, type MissingOption, refuse } from "../shared/options";
import { readGroups, type Sample } from "../shared/samples";
import { type AnovaResult, classicalAnova } from "./anova";

/** Random data need about 2 ln n partitions. After this many, sorting the rest bounds the cost. */
const MAX_PARTITIONS = 64;

/** Rearranges the values so that the one at `rank` is in its sorted place, with none larger before it (Hoare, 1961). */
function select(values: Float64Array, rank: number): number {
  let [from, to] = [0, values.length - 1];
  for (let round = 0; round < MAX_PARTITIONS && from < to; round++) {
    const pivot = values[rank];
    let [i, j] = [from, to];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const moved = values[i];
      values[i++] = values[j];
      values[j--] = moved;
    }
    if (j < rank) from = i;
    if (i > rank) to = j;
  }
  if (from < to) values.subarray(from, to + 1).sort();
  return values[rank];
}

function largestOf(values: Float64Array): number {
  let largest = values[0];
  for (let i = 1; i < values.length; i++) if (values[i] > largest) largest = values[i];
  return largest;
}

/**
 * The moments of the distances from the median, which lies halfway between two values and need not be a double. So
 * each distance is taken to the farther of those two, which adds half their gap to all alike.
 */
function momentsOfDistances(values: Float64Array): Moments {
  const half = values.length >> 1;
  const upper = select(values, half);
  const lower = values.length % 2 === 1 ? upper : largestOf(values.subarray(0, half));
  const tops = values.slice().fill(upper, 0, half);
  const bottoms = values.fill(lower, half);
  const { n, sum, squares } = momentsOfDifferences(tops, bottoms);
  return {
    n,
    sum: sum.minus(
      extended(upper)
        .minus(extended(lower))
        .times(n / 2),
    ),
    squares,
  };
}

/** Tests whether two or more independent groups, each of at least two finite values, have the same spread. */
export function leveneTest(groups: ArrayLike<Sample>, options: MissingOption = {}): AnovaResult {
  const owner = "leveneTest";
  checkOptions(owner, options, ["missing"]);
  const distances = readGroups(owner, groups, options, { atLeast: 2 }).map(momentsOfDistances);
  if (distances.every(hasNoSpread)) {
    refuse(owner, "in every group the distance from the median is constant, as it is for equal values or only two");
  }
  return { ...classicalAnova(owner, distances), test: "Levene's test", method: "asymptotic" };
}
