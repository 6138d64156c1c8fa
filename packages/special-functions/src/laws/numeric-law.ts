import {
  type ContinuousLaw,
  ConvergenceError,
  complementIf,
  type Problem,
  type RandomSource,
  unbranched,
} from "@dist/core";
import { expm1 } from "../arithmetic/exp";
import { scaled } from "../arithmetic/scaled";
import { Tail, tailFromExponent } from "../arithmetic/tail";
import { wide } from "../arithmetic/wide";
import { type Bulk, integrateEntropy, momentAbout } from "./integrals";
import { findHighestMode } from "./mode";
import { findQuantile } from "./quantile";
import { ScaledLaw } from "./scaled-law";

/** The summaries that a law has formulas for, each a number or why there is none. Give one of the two spreads or both. */
export interface Summaries {
  readonly mean?: number | Problem;
  readonly variance?: number | Problem;
  readonly standardDeviation?: number | Problem;
  readonly skewness?: number | Problem;
  readonly kurtosisExcess?: number | Problem;
  readonly mode?: number | Problem;
  readonly entropy?: number | Problem;
}

/** The probabilities in each tail at which the mode is looked for. */
const LANDMARKS = [1e-9, 1e-6, 1e-4, 0.003, 0.02, 0.06, 0.12, 0.18, 0.24, 0.3, 0.36, 0.42, 0.48];

/** Applies `f` unless there is a problem. */
function then(value: number | Problem, f: (value: number) => number | Problem): number | Problem {
  return typeof value === "string" ? value : f(value);
}

/**
 * A continuous law from two formulas: `density` and `smallerTail`. Quantiles, draws, moments, mode and entropy follow
 * at full accuracy, or throw a `ConvergenceError`. Override `pointOf`, `sample` or `summaries` where a formula is known.
 */
export abstract class NumericLaw extends ScaledLaw implements ContinuousLaw {
  private foundBulk: Bulk | undefined = undefined;

  /** Make it 0 if the density has narrow spikes, and just above the formulas' noise if that is more than 3 eps. */
  get fitTolerance(): number {
    return 3;
  }

  /** A law with a sampler of its own keeps to it. */
  get fillsByInversion(): boolean {
    return this.sample === NumericLaw.prototype.sample;
  }

  /** The inverse of `smallerTail`. The size of `tail` is positive and at most 1/2. */
  pointOf(tail: Tail): number {
    return findQuantile(this, tail, this.guess?.(tail));
  }

  inverse(p: number, upper: boolean): number {
    return this.pointOf(new Tail(upper, scaled(p)));
  }

  inverseLog(logP: number, upper: boolean): number {
    return logP > -Math.LN2 ? this.inverse(-expm1(logP), !upper) : this.pointOf(tailFromExponent(upper, wide(logP)));
  }

  /** By inversion, from one uniform. */
  sample(source: RandomSource): number {
    const u = source.uniform();
    return this.inverse(complementIf(u > 0.5, u), unbranched(u > 0.5));
  }

  mean(): number | Problem {
    return this.summaries().mean ?? then(this.offset(), (offset) => this.bulk.centre + this.bulk.unit * offset);
  }

  variance(): number | Problem {
    return this.summaries().variance ?? then(this.standardDeviation(), (deviation) => deviation * deviation);
  }

  standardDeviation(): number | Problem {
    const { standardDeviation, variance } = this.summaries();
    if (standardDeviation !== undefined) return standardDeviation;
    if (variance !== undefined) return then(variance, Math.sqrt);
    return then(this.centralMoment(2), (square) => this.bulk.unit * Math.sqrt(square));
  }

  skewness(): number | Problem {
    return this.summaries().skewness ?? this.standardMoment(3);
  }

  kurtosisExcess(): number | Problem {
    return this.summaries().kurtosisExcess ?? then(this.standardMoment(4), (kurtosis) => kurtosis - 3);
  }

  mode(): number | Problem {
    return this.summaries().mode ?? findHighestMode(this, this.landmarks(), this.bulk.unit);
  }

  entropy(): number | Problem {
    return this.summaries().entropy ?? integrateEntropy(this, this.bulk);
  }

  /** Roughly `pointOf(tail)`. It only speeds up the search. */
  protected guess?(tail: Tail): number;

  /** The summaries that are cheap to state. For a costly one, override its method instead. */
  protected summaries(): Summaries {
    return {};
  }

  /** Rising points, between which the mode is looked for. */
  protected landmarks(): number[] {
    const side = (upper: boolean): number[] => LANDMARKS.map((p) => this.inverse(p, upper));
    return [...side(false), ...side(true).reverse()];
  }

  private get bulk(): Bulk {
    if (this.foundBulk !== undefined) return this.foundBulk;
    const centre = this.inverse(0.5, false);
    const unit = this.inverse(0.1, true) / 2 - this.inverse(0.1, false) / 2;
    if (!(unit > 64 * Number.EPSILON * Math.abs(centre) && unit > 1e-305 && unit < 1e300)) {
      throw new ConvergenceError(`the law around ${centre} is too narrow or too wide for the doubles to integrate`);
    }
    this.foundBulk = { centre, unit };
    return this.foundBulk;
  }

  /** The mean less the median, in the bulk's unit. */
  private offset(): number | Problem {
    return momentAbout(this, this.bulk, 1);
  }

  /** In the bulk's unit. It is taken about the mean as a double, and corrected for what that rounding left over. */
  private centralMoment(order: number): number | Problem {
    return then(this.offset(), (offset) => {
      const { centre: median, unit } = this.bulk;
      const bulk = { centre: median + unit * offset, unit };
      const rest = (median - bulk.centre) / unit + offset;
      return then(momentAbout(this, bulk, order), (moment) => {
        if (order === 2) return moment - rest * rest;
        const lower = momentAbout(this, bulk, order - 1) as number;
        const lowest = order === 3 ? 2 * rest : 6 * (momentAbout(this, bulk, 2) as number) - 3 * rest * rest;
        return moment - rest * (order * lower - rest * lowest);
      });
    });
  }

  private standardMoment(order: 3 | 4): number | Problem {
    return then(this.centralMoment(order), (moment) => {
      const square = this.centralMoment(2) as number;
      return moment / square / (order === 3 ? Math.sqrt(square) : square);
    });
  }
}
