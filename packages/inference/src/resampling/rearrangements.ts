/** The rearrangements of two samples that are equally likely if the samples come from one distribution. */
import { pick, type UniformSource } from "@dist/core";
import { choose } from "@dist/special-functions";
import { ldexp } from "@dist/special-functions/kernels";

/** A rearrangement is given by one mark, 0 or 1, for each observation or each pair. */
export interface Rearrangements {
  /** How many there are. It may be Infinity. */
  readonly count: number;
  /** The marks of the data as they were observed. */
  readonly observed: Uint8Array;
  /** The marks at which `advance` starts. */
  first(): Uint8Array;
  /** Changes the marks to the next ones. There must be a next. */
  advance(marks: Uint8Array): void;
  /** Marks drawn at random. */
  draw(rng: UniformSource | undefined): Uint8Array;
  /** The two samples that some marks give, as new arrays. */
  samples(marks: Uint8Array): [x: number[], y: number[]];
}

/**
 * The ways to split the pooled values into groups of the same two sizes. A mark of 1 sends a value to the first. Each
 * group comes in ascending order, so that groups with the same values have the same statistic, to the last bit.
 */
export function splits(x: Float64Array, y: Float64Array): Rearrangements {
  const unsorted = [...x, ...y];
  const order = unsorted.map((_, i) => i).sort((i, j) => unsorted[i] - unsorted[j] || i - j);
  const pooled = order.map((i) => unsorted[i]);
  const places = pooled.map((_, i) => i);
  return {
    count: choose(pooled.length, x.length),
    observed: Uint8Array.from(order, (i) => (i < x.length ? 1 : 0)),
    first: () => new Uint8Array(pooled.length).fill(1, 0, x.length),
    advance(marks) {
      // The top mark of the first run moves up one place, and the rest of the run goes back to the start.
      const start = marks.indexOf(1);
      const end = marks.indexOf(0, start);
      marks.fill(0, start, end).fill(1, 0, end - start - 1);
      marks[end] = 1;
    },
    draw(rng) {
      const marks = new Uint8Array(pooled.length);
      for (const i of pick(places, x.length, { rng })) marks[i] = 1;
      return marks;
    },
    samples: (marks) => [pooled.filter((_, i) => marks[i] === 1), pooled.filter((_, i) => marks[i] === 0)],
  };
}

/** The ways to swap the two members of some of the pairs. A mark of 1 swaps a pair. */
export function swaps(x: Float64Array, y: Float64Array): Rearrangements {
  const [before, after] = [Array.from(x), Array.from(y)];
  return {
    count: ldexp(1, x.length),
    observed: new Uint8Array(x.length),
    first: () => new Uint8Array(x.length),
    advance(marks) {
      // The marks count in binary.
      const end = marks.indexOf(0);
      marks.fill(0, 0, end);
      marks[end] = 1;
    },
    draw: (rng) => Uint8Array.from(pick([0, 1], x.length, { replace: true, rng })),
    samples: (marks) => [before.map((v, i) => (marks[i] ? y[i] : v)), after.map((v, i) => (marks[i] ? x[i] : v))],
  };
}
