/**
 * Log densities of many points in plain doubles, wherever that loses only the last digit.
 *
 * With W the inverse of the scale's Cholesky factor, and d a point's offset, the squared distance is q = |W d|². Its
 * relative error is about eps √(s / q), where s is the sum of the squares of all the products Wᵢⱼ dⱼ. That is large if
 * they cancel, as they do for an ill-conditioned matrix. Such a point is left to wide arithmetic.
 */
import { log1p, type Wide } from "@dist/special-functions/internal";
import { dot, type Matrix } from "../linear-algebra/matrix";

/** The estimated error may be this many eps of the result. */
const MAX_ERROR = 2;

/** What the density of a normal or a t is made from. df is infinite for the normal. */
export interface DensityParts {
  readonly df: number;
  readonly centre: Float64Array;
  readonly inverseFactor: Matrix;
  readonly logPeak: Wide;
}

/** Writes the log density of each point of a flat array into `out`, or NaN where doubles would lose digits. */
export function fillLogDensities(parts: DensityParts, points: ArrayLike<number>, out: Float64Array): void {
  const { df, centre, logPeak } = parts;
  const { size, entries } = parts.inverseFactor;
  const columnSquares = new Float64Array(size);
  for (let at = 0; at < entries.length; at++) columnSquares[at % size] += entries[at] * entries[at];
  const offsets = new Float64Array(size);
  const whitened = new Float64Array(size);
  for (let k = 0; k < out.length; k++) {
    let s = 0;
    for (let i = 0; i < size; i++) {
      const offset = points[k * size + i] - centre[i];
      offsets[i] = offset;
      s += columnSquares[i] * offset * offset;
    }
    for (let i = 0; i < size; i++) whitened[i] = dot(entries, i * size, offsets, 0, i + 1);
    const q = dot(whitened, 0, whitened, 0, size);
    const drop = df === Infinity ? 0.5 * q : 0.5 * (df + size) * log1p(q / df);
    const result = logPeak.high - drop + logPeak.low;
    const error = drop * Math.sqrt(Math.max(s / q, 1));
    out[k] = error < MAX_ERROR * Math.abs(result) ? result : NaN;
  }
}
