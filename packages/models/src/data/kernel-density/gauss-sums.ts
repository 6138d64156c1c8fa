/**
 * Sums of normal tails, densities or slopes over the data on one side of a point, at a cost that hardly depends on the
 * number of data. The sorted data form a binary tree, which is walked outwards until the rest cannot count. A node that
 * is narrow for its distance is summed at once, by the Hermite series of the fast Gauss transform (Greengard and
 * Strain, 1991): φ(z - t) = φ(z) Σ Heₖ(z) tᵏ / k!. Its integral and its derivative need the same sums of tᵏ.
 */
import type { Scaled, Wide } from "@dist/special-functions/internal";
import {
  CompensatedSum,
  exp,
  NEGLIGIBLE_SHARE,
  NORMAL_PEAK,
  normalDensityAt,
  normalTailDivisor,
  scaled,
  scaledExp,
  standardize,
} from "@dist/special-functions/internal";
import { countUpTo, type Tally } from "../tally";

/** What is summed, at the distance z >= 0 of each datum in bandwidths: the normal tail, φ(z), or z φ(z). */
export type Kernel = "tail" | "density" | "slope";

/** The series serves where the node's radius times (z + 4) is at most `REACH`. Then `TERMS` leave less than 1e-17. */
const REACH = 2;
const TERMS = 26;

/** Up to this many values are summed one by one. */
const LEAF_SIZE = 6;

/** The values from one index up to another. Its children and its moments are made when they are first needed. */
interface Node {
  readonly from: number;
  readonly to: number;
  children?: readonly [Node, Node];
  /** The mean of its values. About that point, the terms of the series hardly cancel. */
  centre?: number;
  /** Σ weight × tᵏ / k!, where t is the distance above the centre in bandwidths. */
  moments?: Float64Array;
}

/** One sum in progress. Its terms are multiples of φ at the nearest datum, so that they cannot underflow. */
interface Walk {
  readonly kernel: Kernel;
  /** 1 for the data above the point, and -1 for those at or below it. */
  readonly direction: number;
  readonly from: number;
  readonly to: number;
  readonly nearest: number;
  /** The distance of the nearest datum, in bandwidths. */
  readonly distance: Wide;
  readonly sum: CompensatedSum;
}

/** The kernel at z, as a multiple of φ(z). */
function factorOf(kernel: Kernel, z: number): number {
  if (kernel === "tail") return 1 / (NORMAL_PEAK * normalTailDivisor(z));
  return kernel === "density" ? 1 : z;
}

/** The sum of the kernel over a node whose centre is at z, as a multiple of φ(z). */
function hermiteSeries({ kernel, direction }: Walk, moments: Float64Array, z: number): number {
  // Heₖ goes with the kth moment in the density, with the next in the tail, and with the last in the slope.
  const shift = kernel === "tail" ? 1 : kernel === "density" ? 0 : -1;
  let previous = 0;
  let hermite = 1;
  let sign = shift === 0 ? 1 : -direction;
  let sum = 0;
  for (let k = 0; k + shift < TERMS; k++) {
    if (k + shift > 0) sum += sign * hermite * moments[k + shift];
    const next = z * hermite - k * previous;
    previous = hermite;
    hermite = next;
    sign *= -direction;
  }
  return moments[0] * factorOf(kernel, z) + sum;
}

/** The sums for some data at one bandwidth. */
export class GaussSums {
  private readonly root: Node;

  constructor(
    private readonly tally: Tally,
    private readonly bandwidth: number,
  ) {
    this.root = { from: 0, to: tally.values.length };
  }

  /** The weighted sum of a kernel over the data above x if `upper`, and else over those at or below it. */
  over(kernel: Kernel, x: number, upper: boolean): Scaled {
    const { values } = this.tally;
    const split = countUpTo(values, x);
    const [from, to] = upper ? [split, values.length] : [0, split];
    if (from === to) return scaled(0);
    const nearest = values[upper ? from : to - 1];
    const distance = standardize(x, nearest, this.bandwidth).abs();
    const unit = normalDensityAt(distance);
    if (unit.isZero()) return scaled(0);
    const walk = { kernel, direction: upper ? 1 : -1, from, to, nearest, distance, sum: new CompensatedSum() };
    this.visit(this.root, walk);
    return unit.times(walk.sum.value());
  }

  /** Adds the part of a node that the walk covers. It gives false once nothing farther out can count. */
  private visit(node: Node, walk: Walk): boolean {
    const { values, weights, total } = this.tally;
    const [from, to] = [Math.max(node.from, walk.from), Math.min(node.to, walk.to)];
    if (from >= to) return true;
    const isRising = walk.direction > 0;
    const beyond = Math.abs(values[isRising ? from : to - 1] - walk.nearest) / this.bandwidth;
    const z = walk.distance.high + beyond;
    const fall = beyond * (walk.distance.high + beyond / 2);
    if (
      fall > 30 &&
      total * exp(-fall) <= (NEGLIGIBLE_SHARE * walk.sum.high) / factorOf(walk.kernel, Math.min(z, 1e300))
    )
      return false;
    if (node.to - node.from <= LEAF_SIZE) {
      for (let i = from; i < to; i++) this.add(walk, values[i], (at) => weights[i] * factorOf(walk.kernel, at));
      return true;
    }
    const width = (values[to - 1] - values[from]) / this.bandwidth;
    // Beyond 1e9 the Hermite polynomials would overflow.
    if (to - from === node.to - node.from && width * (z + 4) <= REACH && z < 1e9) {
      const moments = node.moments ?? this.expand(node);
      this.add(walk, node.centre as number, (at) => hermiteSeries(walk, moments, at));
      return true;
    }
    const middle = (node.from + node.to) >>> 1;
    node.children ??= [
      { from: node.from, to: middle },
      { from: middle, to: node.to },
    ];
    return this.visit(node.children[+!isRising], walk) && this.visit(node.children[+isRising], walk);
  }

  /** Adds `factor(z)` φ(z) for the z of a point. The difference of the two squares is a product, which cannot cancel. */
  private add(walk: Walk, point: number, factor: (z: number) => number): void {
    const beyond = standardize(point, walk.nearest, this.bandwidth).abs();
    const z = walk.distance.plus(beyond);
    const twiceFall = beyond.times(z.plus(walk.distance));
    if (twiceFall.high < 3000) walk.sum.add(factor(z.high) * scaledExp(1, -twiceFall.high / 2, -twiceFall.low / 2));
  }

  private expand(node: Node): Float64Array {
    const { values, weights } = this.tally;
    const { from, to } = node;
    const weight = this.tally.weightBetween(from, to);
    let offset = 0;
    for (let i = from; i < to; i++) offset += (weights[i] / weight) * (values[i] - values[from]);
    const centre = values[from] + offset;
    const sums = Array.from({ length: TERMS }, () => new CompensatedSum());
    for (let i = from; i < to; i++) {
      const t = (values[i] - centre) / this.bandwidth;
      for (let k = 0, power = weights[i]; k < TERMS; k++, power *= t) sums[k].add(power);
    }
    const moments = new Float64Array(TERMS);
    for (let k = 0, factorial = 1; k < TERMS; factorial *= ++k) moments[k] = sums[k].value() / factorial;
    [node.centre, node.moments] = [centre, moments];
    return moments;
  }
}
