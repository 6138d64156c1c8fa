/**
 * The normal tail and its inverse to about ten digits, by Taylor's series about the nearest node of a table. A lattice
 * needs no more digits, and spends most of its time on these two. They need no exponential, logarithm or division.
 */
import { NORMAL_PEAK, normalTail, normalTailInverse, scaledGaussian } from "@dist/special-functions/internal";

/** The tail has nodes at this many points for each deviation, out to `REACH` on both sides. */
const TAIL_NODES = 128;
const REACH = 6;

/** The inverse has nodes at the multiples of 1 / `INVERSE_NODES`, and serves tails down to `LEAST_TAIL`. */
const INVERSE_NODES = 4096;
const LEAST_TAIL = 1 / 128;

// Both are filled at first use. The first holds each tail and density, and the second each quantile and 1 / density.
const TAILS = /* @__PURE__ */ new Float64Array(3074);
const QUANTILES = /* @__PURE__ */ new Float64Array(8192);

/** The z with P[Z > z] = q, kept finite where q has rounded to 0 or 1. */
function preciseQuantile(q: number): number {
  return q <= 0.5 ? normalTailInverse(Math.max(q, 1e-300)) : -normalTailInverse(Math.max(1 - q, 1e-17));
}

/** Fills the tables, unless that has been done. Call it before the functions below. */
export function prepareTables(): void {
  if (TAILS[0] > 0) return;
  for (let k = 0; k <= 2 * REACH * TAIL_NODES; k++) {
    const z = k / TAIL_NODES - REACH;
    TAILS[2 * k] = normalTail(z, 0);
    TAILS[2 * k + 1] = scaledGaussian(NORMAL_PEAK, z, 0);
  }
  for (let k = 1; k < INVERSE_NODES; k++) {
    const z = preciseQuantile(k / INVERSE_NODES);
    QUANTILES[2 * k] = z;
    QUANTILES[2 * k + 1] = 1 / scaledGaussian(NORMAL_PEAK, z, 0);
  }
}

/** P[Z > x], for any x. */
export function tabledTail(x: number): number {
  if (!(Math.abs(x) < REACH)) return +normalTail(x, 0);
  const k = ((x + REACH) * TAIL_NODES + 0.5) | 0;
  const z = k * (1 / TAIL_NODES) - REACH;
  const d = x - z;
  const series = 1 + d * (-0.5 * z + d * ((z * z - 1) * (1 / 6) - d * z * (z * z - 3) * (1 / 24)));
  return TAILS[2 * k] - TAILS[2 * k + 1] * d * series;
}

/** The z with P[Z > z] = q, for any q in [0, 1]. */
export function tabledQuantile(q: number): number {
  if (!(q > LEAST_TAIL && q < 1 - LEAST_TAIL)) return +preciseQuantile(q);
  const k = (q * INVERSE_NODES + 0.5) | 0;
  const z = QUANTILES[2 * k];
  const u = (k * (1 / INVERSE_NODES) - q) * QUANTILES[2 * k + 1];
  return z + u * (1 + u * (0.5 * z + u * ((1 + 2 * z * z) * (1 / 6) + u * z * (7 + 6 * z * z) * (1 / 24))));
}
