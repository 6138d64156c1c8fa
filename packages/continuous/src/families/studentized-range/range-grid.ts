/**
 * A cache of the law of log W at the nodes of the outer integral. Those are multiples of a power of two, so different
 * points and df share them, and a call seldom has an inner integral to do.
 */
import { type Scaled, scaled, wide } from "@dist/special-functions/kernels";
import { rangeAt } from "./range";

/** The density of log W, P[W <= w] and P[W > w], at one point. */
export type GridNode = Readonly<Record<"density" | "lower" | "upper", Scaled>>;

/** The cache is emptied when it holds this many nodes. At about 400 bytes each, they take under 4 MB. */
const MAX_NODES = 8192;

/** By the number of groups, and then by log w. A node is a pure function of the two, so keeping it changes no result. */
const kept = /* @__PURE__ */ new Map<number, Map<number, GridNode>>();
let keptCount = 0;

function computeNode(groups: number, logW: number): GridNode {
  const exponent = wide(logW);
  const { density, tail } = rangeAt(groups, exponent.exp(), exponent);
  return { density: density.times(scaled(1, exponent)), lower: tail.on(false), upper: tail.on(true) };
}

/** The node at log w, for a w below 50. */
export function gridNode(groups: number, logW: number): GridNode {
  const known = kept.get(groups)?.get(logW);
  if (known !== undefined) return known;
  if (keptCount === MAX_NODES) {
    kept.clear();
    keptCount = 0;
  }
  const node = computeNode(groups, logW);
  kept.set(groups, (kept.get(groups) ?? new Map<number, GridNode>()).set(logW, node));
  keptCount++;
  return node;
}
