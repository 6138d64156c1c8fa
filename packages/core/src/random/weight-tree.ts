import type { RandomSource } from "./source";

/**
 * Draws indices in proportion to their weights, and removes them, each in a time of order log n. The weights are the
 * leaves of a binary tree, in which node i holds the sum of nodes 2i and 2i + 1. A removal adds those sums up again
 * instead of subtracting from them, so small weights keep their digits when a large one has gone.
 */
export class WeightTree {
  private readonly count: number;
  private readonly sums: Float64Array;

  /** The weights must be at least 0, and there must be one or more. */
  constructor(weights: ArrayLike<number>) {
    this.count = weights.length;
    this.sums = new Float64Array(2 * this.count);
    this.sums.set(weights, this.count);
    for (let node = this.count - 1; node >= 1; node--) this.addUp(node);
  }

  /** The sum of the weights that are left. */
  get total(): number {
    return this.sums[1];
  }

  /** The index of a positive weight. The total must be positive and finite. */
  draw(source: RandomSource): number {
    const { count, sums } = this;
    // The position is a fraction of the node's sum. As a multiple of it, it would lose digits if the weights were tiny.
    let position = source.uniform();
    let node = 1;
    while (node < count) {
      const leftShare = sums[2 * node] / sums[node];
      const goesLeft = position < leftShare || leftShare === 1;
      position = goesLeft ? position / leftShare : (position - leftShare) / (1 - leftShare);
      node = goesLeft ? 2 * node : 2 * node + 1;
    }
    return node - count;
  }

  /** Sets the weight at an index to 0. */
  remove(index: number): void {
    const leaf = this.count + index;
    this.sums[leaf] = 0;
    for (let node = leaf >>> 1; node >= 1; node >>>= 1) this.addUp(node);
  }

  private addUp(node: number): void {
    this.sums[node] = this.sums[2 * node] + this.sums[2 * node + 1];
  }
}
