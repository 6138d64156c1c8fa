import type { Scaled, Tail } from "@dist/special-functions/kernels";
import { Component } from "./component";

/** Ample for the doubles around one point. */
const MAX_KEPT = 512;

/** The value that is kept for x, or else the one that `compute` gives, which is then kept. */
export function recall<Value>(kept: Map<number, Value>, x: number, compute: () => Value): Value {
  const known = kept.get(x);
  if (known !== undefined) return known;
  if (kept.size === MAX_KEPT) kept.clear();
  const value = compute();
  kept.set(x, value);
  return value;
}

/**
 * A component that keeps its latest values. A moved law asks its component at several neighbouring doubles, and so does
 * each moved law inside that. Asked afresh each time, they would double the cost with every level.
 */
export class RememberingComponent extends Component {
  private readonly densities = new Map<number, Scaled>();
  private readonly tails = new Map<number, Tail>();

  override density(x: number): Scaled {
    return recall(this.densities, x, () => super.density(x));
  }

  override smallerTail(x: number): Tail {
    return recall(this.tails, x, () => super.smallerTail(x));
  }
}
