/**
 * Short stand-ins for long data. A sketch keeps some evenly spaced quantiles, and serves for rough work. Condensing
 * replaces each run of neighbouring values by its two-point Gauss rule, which sums any cubic over the run exactly.
 */
import { sumOf } from "@dist/special-functions/internal";
import { firstAtLeast, type Group, mapGroups, type Observations, select } from "./observations";

/**
 * A run of values is at most this share of those between it and the nearer extreme, where a density may be singular.
 * Comparing places for a kink needs fewer digits than the answer does.
 */
const RUN_SHARE = { answering: 1 / 256, comparing: 1 / 12 };

type WeightedPoint = readonly [value: number, weight: number];

/**
 * A stand-in for tallied observations: of each kind, about `size` quantiles, and the extremes, which bound a support.
 */
export function sketch(observations: Observations, size: number): Observations {
  return mapGroups((kind) => {
    const group = observations[kind];
    const { weights } = group;
    const last = weights.length - 1;
    if (last < size) return group;
    const share = sumOf(weights.subarray(1, last)) / size;
    const chosen = new Map([[0, weights[0]]]);
    for (let i = 1, passed = 0, taken = 0; i < last; i++) {
      passed += weights[i];
      const due = Math.round(passed / share);
      if (due > taken) chosen.set(i, (due - taken) * share);
      taken = due;
    }
    return select(group, chosen.set(last, weights[last]));
  });
}

/** Two weighted points with the same total, mean, variance and skewness as a run of rising values: its Gauss rule. */
function gaussRule(values: Float64Array, weights: Float64Array): WeightedPoint[] {
  const [first, last] = [values[0], values[values.length - 1]];
  const total = sumOf(weights);
  const moment = (order: number, centre: number): number => {
    let sum = 0;
    for (let i = 0; i < values.length; i++) {
      const t = (values[i] - first) / (last - first) - centre;
      sum += weights[i] * (order === 1 ? t : order === 2 ? t * t : t * t * t);
    }
    return sum / total;
  };
  const mean = moment(1, 0);
  const variance = moment(2, mean);
  // The points are the roots of the quadratic that is orthogonal to every line under these weights.
  const offset = moment(3, mean) / variance / 2;
  const halfGap = Math.sqrt(variance + offset * offset);
  return [-1, 1].map((side) => [
    first + (last - first) * (mean + offset + side * halfGap),
    (total * (1 - (side * offset) / halfGap)) / 2,
  ]);
}

/** The values of a group from one index up to another, and the weighted points that stand in for them. */
interface Run {
  readonly from: number;
  readonly to: number;
  readonly points: readonly WeightedPoint[];
}

function runOf(group: Group, from: number, to: number): Run {
  const [values, weights] = [group.values.subarray(from, to), group.weights.subarray(from, to)];
  const points =
    values.length > 2 ? gaussRule(values, weights) : Array.from(values, (x, i): WeightedPoint => [x, weights[i]]);
  return { from, to, points };
}

function runsOf(group: Group, share: number): Run[] {
  const runs: Run[] = [];
  for (let from = 0; from < group.values.length; from = runs[runs.length - 1].to) {
    const length = Math.floor(share * Math.min(from, group.values.length - from));
    runs.push(runOf(group, from, from + Math.max(length, 1)));
  }
  return runs;
}

function groupOf(runs: readonly Run[]): Group {
  const points = runs.flatMap((run) => run.points);
  return { values: Float64Array.from(points, ([x]) => x), weights: Float64Array.from(points, ([, weight]) => weight) };
}

/**
 * A far closer stand-in, for a continuous law: a million values become 8000, over which a smooth log density has the
 * same sum to about twelve digits. Intervals are kept as they are.
 */
export function condense(observations: Observations): Observations {
  return mapGroups((kind) =>
    kind === "intervals" ? observations[kind] : groupOf(runsOf(observations[kind], RUN_SHARE.answering)),
  );
}

/**
 * Condenses exact data for a density that has a kink, wherever that is. The run that holds the kink is cut in two
 * there, so the log density is smooth over every run. That is close enough to tell which datum is the best place for
 * the kink.
 */
export function condenserAround(data: Group): (kink: number) => Group {
  const runs = runsOf(data, RUN_SHARE.comparing);
  return (kink) => {
    const cut = firstAtLeast(data.values, kink);
    const isCut = ({ from, to }: Run): boolean => from < cut && cut < to;
    return groupOf(runs.flatMap((run) => (isCut(run) ? [runOf(data, run.from, cut), runOf(data, cut, run.to)] : run)));
  };
}
