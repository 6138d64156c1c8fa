import { PointLaw } from "@dist/special-functions/internal";
import { exponentOf, ldexp, type Summaries, type Tail } from "@dist/special-functions/kernels";
import { deviateOf } from "./deviate";

/** The first four cumulants, from the mean on. */
export type Cumulants = readonly [number, number, number, number];

/** A weight below this share of the largest counts as 0. */
export const LEAST_WEIGHT = 1e-150;

/** A power of two near the largest of some sizes, of which one is not 0. Dividing by it is exact. */
export function unitOf(sizes: readonly number[]): number {
  return ldexp(1, exponentOf(sizes.reduce((largest, size) => Math.max(largest, Math.abs(size)), 0)));
}

/**
 * A law that is found by inverting its transform, and whose summaries come from its cumulants. It works with X /
 * `unit`, where the unit is a power of two near the size of X, so that nothing overflows.
 */
export abstract class InvertedLaw extends PointLaw {
  private known: Cumulants | undefined = undefined;

  constructor(
    protected readonly unit: number,
    low?: number,
    high?: number,
  ) {
    super(low, high);
  }

  override get fitTolerance(): number {
    return 24;
  }

  /** The cumulants of X / unit. */
  protected get cumulants(): Cumulants {
    this.known ??= this.findCumulants();
    return this.known;
  }

  protected abstract findCumulants(): Cumulants;

  protected override summaries(): Summaries {
    const [mean, variance, third, fourth] = this.cumulants;
    const deviation = Math.sqrt(variance);
    return {
      mean: mean * this.unit,
      variance: variance * this.unit * this.unit,
      standardDeviation: deviation * this.unit,
      skewness: third / variance / deviation,
      kurtosisExcess: fourth / variance / variance,
    };
  }

  protected override guess(tail: Tail): number {
    const [mean, variance] = this.cumulants;
    return (mean + deviateOf(tail) * Math.sqrt(variance)) * this.unit;
  }
}
