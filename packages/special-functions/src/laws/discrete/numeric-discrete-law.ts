import { type DiscreteLaw, findCount, type Problem, type RandomSource } from "@dist/core";
import { type Scaled, scaled } from "../../arithmetic/scaled";
import type { Summaries } from "../numeric-law";
import { ScaledLaw } from "../scaled-law";
import { findModalCount } from "./mode";
import { sideMoments, sumEntropy } from "./sums";

/** The probabilities in each tail at which the mode is looked for. */
const LANDMARKS = [1e-9, 1e-4, 0.003, 0.02, 0.08, 0.16, 0.24, 0.32, 0.4, 0.48];

const NO_SPREAD: Problem = "the variance is 0";

function squareRoot({ factor, exponent }: Scaled): Scaled {
  return scaled(Math.sqrt(factor), exponent.times(0.5));
}

/**
 * A law on the whole numbers from two formulas: `density`, the mass at k from `low` to `high`, and `smallerTail`, for k
 * below `high`. Draws, moments, mode and entropy follow at full accuracy, or throw a `ConvergenceError`. Override
 * `sample` or `summaries` where a formula is known, and say in `summaries` if a moment does not exist.
 */
export abstract class NumericDiscreteLaw extends ScaledLaw implements DiscreteLaw {
  private foundCentre: [median: number, offset: number] | undefined = undefined;

  /** A law with a sampler of its own keeps to it. */
  get drawsByInversion(): boolean {
    return this.sample === NumericDiscreteLaw.prototype.sample;
  }

  /** Roughly the k at which the tail is p, or its logarithm is. It only speeds up the search. */
  guess?(p: number, upper: boolean, log: boolean): number;

  /** By inversion, from one uniform. */
  sample(source: RandomSource): number {
    return findCount(this, source.uniform(), false);
  }

  mean(): number | Problem {
    return this.summaries().mean ?? this.centre[0] + this.centre[1];
  }

  variance(): number | Problem {
    const { variance, standardDeviation } = this.summaries();
    if (typeof standardDeviation === "number") return variance ?? standardDeviation * standardDeviation;
    return variance ?? standardDeviation ?? this.evenMoment(2).value();
  }

  standardDeviation(): number | Problem {
    const { variance, standardDeviation } = this.summaries();
    if (typeof variance === "number") return standardDeviation ?? Math.sqrt(variance);
    return standardDeviation ?? variance ?? squareRoot(this.evenMoment(2)).value();
  }

  skewness(): number | Problem {
    return (
      this.summaries().skewness ??
      this.fromVariance((variance) => {
        const cube = variance.times(squareRoot(variance));
        const [above, below] = sideMoments(this, ...this.centre, 3);
        return above.over(cube).value() - below.over(cube).value();
      })
    );
  }

  kurtosisExcess(): number | Problem {
    return (
      this.summaries().kurtosisExcess ??
      this.fromVariance((variance) => this.evenMoment(4).over(variance.times(variance)).value() - 3)
    );
  }

  mode(): number | Problem {
    return this.summaries().mode ?? findModalCount(this, this.landmarks());
  }

  entropy(): number | Problem {
    return this.summaries().entropy ?? sumEntropy(this, findCount(this, 0.5, false));
  }

  /** The summaries that are cheap to state. For a costly one, override its method instead. */
  protected summaries(): Summaries {
    return {};
  }

  /** Rising counts, with one near each local peak that could be the mode. */
  protected landmarks(): number[] {
    const side = (upper: boolean): number[] => LANDMARKS.map((p) => findCount(this, p, upper));
    return [...side(false), ...side(true).reverse()];
  }

  /** The mean in two parts, so that a narrow law far from 0 keeps the digits of its deviations. */
  private get centre(): [median: number, offset: number] {
    if (this.foundCentre !== undefined) return this.foundCentre;
    const median = findCount(this, 0.5, false);
    const [above, below] = sideMoments(this, median, 0, 1);
    this.foundCentre = [median, above.value() - below.value()];
    return this.foundCentre;
  }

  private evenMoment(order: 2 | 4): Scaled {
    const [above, below] = sideMoments(this, ...this.centre, order);
    return above.plus(below);
  }

  /** A summary that divides by the variance, unless there is none to divide by. */
  private fromVariance(summary: (variance: Scaled) => number): number | Problem {
    const { variance: stated, standardDeviation = stated } = this.summaries();
    if (typeof standardDeviation === "string") return standardDeviation;
    const variance = this.evenMoment(2);
    return variance.isZero() ? NO_SPREAD : summary(variance);
  }
}
