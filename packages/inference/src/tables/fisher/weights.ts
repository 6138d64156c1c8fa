/** The weights of many partial tables, in a form that gives the sum of all those below any level at once. */
import { CompensatedSum } from "@dist/special-functions/internal";
import { exp } from "@dist/special-functions/kernels";
import { expOfTiny } from "./columns";

/** Levels this close are one weight, reached by different roundings. It is far below the allowance for ties. */
const SAME_LEVEL = 1e-11;

/** Running sums are kept in units of e^base, where the base is the level rounded down to a multiple of this. */
const BASE_STEP = 32;

function baseOf(level: number): number {
  return Math.floor(level / BASE_STEP) * BASE_STEP;
}

/** A list of weights, each factor × e^level. Add them all, then `close` the list, and then ask for sums. */
export class Weights {
  levels: number[] = [];
  factors: number[] = [];
  private readonly runningSums: number[] = [];

  /** The list of an empty table, whose weight is 1. */
  static one(): Weights {
    const weights = new Weights();
    weights.levels.push(0);
    weights.factors.push(1);
    return weights.close();
  }

  /** Adds each weight of `other`, times factor × e^level. */
  addAll(other: Weights, level: number, factor: number): void {
    for (let i = 0; i < other.levels.length; i++) {
      this.levels.push(other.levels[i] + level);
      this.factors.push(other.factors[i] * factor);
    }
  }

  /** Sorts the weights, merges those that are equal, and forms their running sums. */
  close(): this {
    const { levels, factors } = this;
    const order = levels.map((_, i) => i).sort((i, j) => levels[i] - levels[j] || i - j);
    this.levels = [];
    this.factors = [];
    for (let next = 0; next < order.length; ) {
      const level = levels[order[next]];
      const merged = new CompensatedSum();
      for (; next < order.length && levels[order[next]] - level <= SAME_LEVEL; next++) {
        merged.add(factors[order[next]] * expOfTiny(levels[order[next]] - level));
      }
      this.levels.push(level);
      this.factors.push(merged.value());
    }
    this.accumulate();
    return this;
  }

  /** The highest level. */
  top(): number {
    return this.levels[this.levels.length - 1];
  }

  /**
   * The sum of the products of one of these weights and one of `other`, over the pairs whose levels add up to at most
   * `reference + allowance`, in units of e^reference.
   */
  sumOfPairsUpTo(other: Weights, reference: number, allowance: number): number {
    // The lightest of these weights pair with all of the others, so they are summed at once.
    const top = other.top();
    const light = this.countUpTo(reference - top + allowance);
    const sum = new CompensatedSum(
      this.sumOfFirst(light, reference - top) * other.sumOfFirst(other.levels.length, top),
    );
    for (let i = light; i < this.levels.length; i++) {
      const room = reference - this.levels[i];
      const partners = other.countUpTo(room + allowance);
      if (partners === 0) break;
      sum.add(this.factors[i] * other.sumOfFirst(partners, room));
    }
    return sum.value();
  }

  /** The number of weights whose levels are at most `limit`. */
  private countUpTo(limit: number): number {
    const { levels } = this;
    let low = 0;
    let high = levels.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (levels[middle] <= limit) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The sum of the lightest `count` weights, in units of e^reference. */
  private sumOfFirst(count: number, reference: number): number {
    return count === 0 ? 0 : this.runningSums[count - 1] * exp(baseOf(this.levels[count - 1]) - reference);
  }

  private accumulate(): void {
    const { levels, factors } = this;
    let base = baseOf(levels[0]);
    let sum = new CompensatedSum();
    for (let i = 0; i < levels.length; i++) {
      const nextBase = baseOf(levels[i]);
      if (nextBase !== base) sum = new CompensatedSum(sum.value() * exp(base - nextBase));
      base = nextBase;
      sum.add(factors[i] * exp(levels[i] - base));
      this.runningSums.push(sum.value());
    }
  }
}
