/**
 * Newton's method for the peak of a smooth function of a few variables, on central differences. Where the function is
 * not concave or a step fails, the curvatures are inflated as Marquardt (1963) does, which turns the step uphill.
 */

type Vector = readonly number[];

/** The end of a climb. */
export interface Summit {
  readonly point: Vector;
  /** At a peak, the columns of a square root of the inverse of minus the second derivatives. Otherwise nothing. */
  readonly axes?: readonly Vector[];
}

const MAX_STEPS = 60;

/** The spacing of the differences, where the curvature is at most 1. Slopes are then good to about 1e-12. */
const SPACING = 1e-3;

/** A step that promises less than this lands on the peak, to within about this much. */
const LAST_GAIN = 1e-11;

/** The inflations that are tried in turn. */
const DAMPINGS = [0, 0.01, 0.1, 0.3, 1.2, 3, 10, 100, 1e4];

const dot = (a: Vector, b: Vector): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
const moved = (point: Vector, direction: Vector, by: number): Vector => point.map((x, i) => x + by * direction[i]);

/** Directions whose products under a matrix are those of the unit vectors, by Gram and Schmidt, if it is positive. */
function conjugateAxes(matrix: readonly Vector[]): Vector[] | undefined {
  const axes: Vector[] = [];
  for (const [i, row] of matrix.entries()) {
    const unit: Vector = row.map((_, j) => +(i === j));
    const axis = axes.reduce((rest, earlier) => moved(rest, earlier, -dot(row, earlier)), unit);
    const square = dot(axis, row);
    if (!(square > 0 && square < Infinity)) return undefined;
    axes.push(axis.map((part) => part / Math.sqrt(square)));
  }
  return axes;
}

/** The slopes of f, by five points, and minus its second derivatives, at a point where it has `height`. */
function differences(f: (point: Vector) => number, point: Vector, height: number, spacings: Vector) {
  const rise = (by: number, ...along: number[]): number =>
    f(point.map((x, i) => (along.includes(i) ? x + by * spacings[i] : x))) - height;
  const rises = spacings.map((_, i) => [1, -1, 2, -2].map((by) => rise(by, i)));
  const slopes = rises.map(([a, b, c, d], i) => (8 * (a - b) - (c - d)) / (12 * spacings[i]));
  const bends = rises.map(([a, b]) => a + b);
  const curvatures = spacings.map((): number[] => []);
  for (const [i, [a, b, c, d]] of rises.entries()) {
    curvatures[i][i] = (c + d - 16 * (a + b)) / (12 * spacings[i] * spacings[i]);
    for (let j = 0; j < i; j++) {
      const mixed = (bends[i] + bends[j] - rise(1, i, j) - rise(-1, i, j)) / (2 * spacings[i] * spacings[j]);
      curvatures[i][j] = curvatures[j][i] = mixed;
    }
  }
  return { slopes, curvatures };
}

/** Climbs a function whose values and curvatures are of order 1 or so, until a peak, a failure, or `shouldStop`. */
export function climb(f: (point: Vector) => number, start: Vector, shouldStop: (point: Vector) => boolean): Summit {
  let [point, height] = [start, f(start)];
  let spacings = start.map(() => SPACING);
  for (let count = 0; count < MAX_STEPS && !shouldStop(point); count++) {
    const { slopes, curvatures } = differences(f, point, height, spacings);
    spacings = curvatures.map((row, i) => SPACING / Math.sqrt(Math.max(1, row[i])));
    const from = point;
    for (const damping of DAMPINGS) {
      const axes = conjugateAxes(
        curvatures.map((row, i) => row.map((c, j) => (i === j ? c + damping * Math.abs(c) : c))),
      );
      if (!axes) continue;
      const lengths = axes.map((axis) => dot(axis, slopes));
      const full = axes.reduce((sum, axis, i) => moved(sum, axis, lengths[i]), slopes.map(() => 0) as Vector);
      const next = moved(from, full, Math.min(1, 0.5 / Math.max(...full.map(Math.abs))));
      if (damping === 0 && dot(lengths, lengths) < LAST_GAIN) return { point: next, axes };
      const nextHeight = f(next);
      if (!(nextHeight > height)) continue;
      [point, height] = [next, nextHeight];
      break;
    }
    if (point === from) break;
  }
  return { point };
}
