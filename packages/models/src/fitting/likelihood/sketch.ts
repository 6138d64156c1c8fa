import { type Group, mapGroups, type Observations, select, totalOf } from "./observations";

/** A run of values is at most this share of those between it and the nearer extreme, where a density may be singular. */
const RUN_SHARE = 1 / 256;

/** A stand-in for tallied observations: of each kind, about `size` quantiles, and the extremes, which bound a support. */
export function sketch(observations: Observations, size: number): Observations {
  return mapGroups((kind) => {
    const group = observations[kind];
    const { weights } = group;
    const last = weights.length - 1;
    if (last < size) return group;
    const share = totalOf(weights.subarray(1, last)) / size;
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
function gaussRule(values: Float64Array, weights: Float64Array): [value: number, weight: number][] {
  const [first, last] = [values[0], values[values.length - 1]];
  const total = totalOf(weights);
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
  const lean = moment(3, mean) / variance / 2;
  const half = Math.sqrt(variance + lean * lean);
  return [-1, 1].map((side) => [
    first + (last - first) * (mean + lean + side * half),
    (total * (1 - (side * lean) / half)) / 2,
  ]);
}

function condenseGroup({ values, weights }: Group): Group {
  const points: [value: number, weight: number][] = [];
  for (let from = 0; from < values.length; ) {
    const length = Math.floor(RUN_SHARE * Math.min(from, values.length - from));
    const to = from + (length > 2 ? length : 1);
    if (length > 2) points.push(...gaussRule(values.subarray(from, to), weights.subarray(from, to)));
    else points.push([values[from], weights[from]]);
    from = to;
  }
  return { values: Float64Array.from(points, ([x]) => x), weights: Float64Array.from(points, ([, weight]) => weight) };
}

/**
 * A far closer stand-in, for a continuous law: a million values become 8000, over which a smooth log density has the
 * same sum to about twelve digits. Intervals are kept as they are.
 */
export function condense(observations: Observations): Observations {
  return mapGroups((kind) => (kind === "intervals" ? observations[kind] : condenseGroup(observations[kind])));
}
