import { type Scaled, scaled, type Wide, wide } from "@dist/special-functions/kernels";

/** A correction to a logarithm that is this small is the last: a smooth formula's next one is below the last bit. */
const SETTLED = 1e-12;

/** Corrections that stop shrinking below this size are the formula's own noise, or a corner in it. */
const NOISE = 1e-9;

/** So many eps of error in the value at a node are no evidence against an extrapolation. */
const NODE_NOISE = 32;

/** How many times an error at the last node shows in the estimate at 0. It is that node's Lagrange weight. */
function magnification(offsets: readonly Wide[]): number {
  const last = offsets[offsets.length - 1];
  return offsets.slice(0, -1).reduce((product, offset) => product * Math.abs(offset.high / offset.minus(last).high), 1);
}

/**
 * A positive function at a point that is no double, from its values at `nodes`, the nearest first. `offsetOf` places a
 * node, with the point at 0, and is wide so that distant nodes keep their spacing. Neville's scheme runs on the
 * logarithm, and takes nodes until one more changes nothing. It gives nothing if they run out first.
 */
export function interpolate(
  valueAt: (node: number) => Scaled,
  nodes: readonly number[],
  offsetOf: (node: number) => Wide,
): Scaled | undefined {
  if (nodes.length === 0) return undefined;
  const first = valueAt(nodes[0]);
  const size = Math.abs(first.log().high);
  if (size === Infinity) return first;
  const corrected = (correction: number): Scaled => first.times(scaled(1, wide(correction)));
  const offsets = [offsetOf(nodes[0])];
  const estimates = [0];
  let lastChange = Infinity;
  for (let n = 1; n < nodes.length; n++) {
    const earlier = estimates[0];
    offsets.push(offsetOf(nodes[n]));
    estimates.push(valueAt(nodes[n]).over(first).log().high);
    if (!Number.isFinite(estimates[n])) return corrected(earlier);
    for (let i = n - 1; i >= 0; i--) {
      estimates[i] += (estimates[i + 1] - estimates[i]) * (offsets[i].high / offsets[i].minus(offsets[n]).high);
    }
    // A straight line proves nothing: at a peak it is level however sharp the bend.
    if (n === 1) continue;
    const change = Math.abs(estimates[0] - earlier);
    // Beyond the nodes, the last one is only a check: it would magnify their noise.
    const isBeyond = offsets.every((offset) => offset.high > 0 === offsets[0].high > 0);
    const noise = 4 * size + (isBeyond ? NODE_NOISE * magnification(offsets) : 0);
    if (change <= SETTLED + Number.EPSILON * noise) return corrected(isBeyond ? earlier : estimates[0]);
    if (change > lastChange / 2 && change < NOISE) return corrected(earlier);
    lastChange = change;
  }
  return undefined;
}
