/**
 * The partials of log P[u < X <= v] in the parameters of X. Unless the density has a jump there that moves with them,
 * they are the mean of the score over the interval. They come from the partials of the tails at u and v. Where those
 * would cancel, the score is integrated instead.
 */
import { ConvergenceError, integrate } from "@dist/core";
import type { Scaled } from "@dist/special-functions/kernels";
import { CentredScore } from "./centred-score";
import { type ExtendedLaw, type Part, weighted } from "./part";

/** The tails cancel if one of them is more than this many times the interval's probability. */
const MAX_TAIL_RATIO = 8;

/** If the score cannot be integrated, the tails still serve up to this ratio, with errors below 1e-12. */
const LAST_TAIL_RATIO = 256;

/** A bound on the relative error of a tail's partials. An integral that differs by more has missed a jump or a spike. */
const TAIL_ERROR = 1e-11;

/** The integral stops where less than this fraction of the interval's probability is left. */
const NEGLIGIBLE_FRACTION = 1e-22;

/** The score has rounding errors of its own, so `integrate` is asked for this many times its usual error. */
const TOLERANCE_FACTOR = 30;

/** One tail in the probability of an interval: its point, its side, and its signed ratio to that probability. */
interface Term {
  readonly x: number;
  readonly upper: boolean;
  readonly ratio: number;
}

/** The means of a part's score over intervals inside its truncation `whole`, less the score's centre. */
export class IntervalMeans {
  readonly centred: CentredScore;

  constructor(
    private readonly whole: ExtendedLaw,
    private readonly part: Part,
    bounds: readonly number[],
  ) {
    this.centred = new CentredScore(whole, part, bounds);
  }

  /** The means over (u, v], which holds this `share` of the truncation's probability. */
  over(u: number, v: number, share: Scaled): number[] {
    const { part, centred } = this;
    const terms = this.termsOf(u, v, share).filter(({ ratio }) => ratio !== 0);
    const partials = terms.map(({ x, upper }) => part.logTail(x, upper));
    const byTails = centred.centre.map(
      (centre, i) => terms.reduce((sum, { ratio }, j) => sum + weighted(ratio, partials[j][i + 1]), 0) - centre,
    );
    const largestRatio = Math.max(...terms.map(({ ratio }) => Math.abs(ratio)));
    const cancels = largestRatio > MAX_TAIL_RATIO;
    if (!cancels && !centred.reaches(u, v)) return byTails;
    try {
      const integralOf = this.integrals(u, v, share);
      return byTails.map((mean, i) => {
        if (!cancels && !centred.isFitted(i)) return mean;
        const integral = integralOf(i);
        const sizes = terms.map(({ x, ratio }, j) => {
          return Math.abs(ratio) * (Math.abs(partials[j][i + 1]) + Math.abs(part.score(x)[i + 1]));
        });
        return Math.abs(integral - mean) > TAIL_ERROR * sizes.reduce((sum, size) => sum + size, 0) ? mean : integral;
      });
    } catch (error) {
      if (error instanceof ConvergenceError && largestRatio <= LAST_TAIL_RATIO) return byTails;
      throw error;
    }
  }

  /** The probability is the difference of the smaller tails at u and v, or 1 less both if they are on opposite sides. */
  private termsOf(u: number, v: number, share: Scaled): Term[] {
    const { part, whole } = this;
    const [from, to] = [part.smallerTail(u), part.smallerTail(v)];
    let sizes = [from.size.value(), to.size.value()];
    let kept = 1 - sizes[0] - sizes[1];
    if (from.isUpper === to.isUpper) {
      // In units of the larger tail, these keep their digits however far out the interval is.
      const [larger, smaller] = from.isUpper ? [from.size, to.size] : [to.size, from.size];
      const ratio = smaller.isZero() ? 0 : smaller.over(larger).value();
      [sizes, kept] = [from.isUpper ? [1, ratio] : [ratio, 1], 1 - ratio];
    }
    let ratios = sizes.map((size) => size / kept);
    if (!(kept * MAX_TAIL_RATIO > 1)) {
      // The truncated law has found its probability without cancellation, and divides the density by it.
      const point = [u, v].find((x) => Number.isFinite(whole.density(x).log().high)) ?? whole.inverse(0.5, false);
      const probability = part.density(point).over(whole.density(point)).times(share);
      ratios = [from, to].map(({ size }) => (size.isZero() ? 0 : size.over(probability).value()));
    }
    return [
      { x: u, upper: from.isUpper, ratio: from.isUpper ? ratios[0] : -ratios[0] },
      { x: v, upper: to.isUpper, ratio: to.isUpper ? -ratios[1] : ratios[1] },
    ];
  }

  /** A function that gives the mean of one centred score by quadrature. */
  private integrals(u: number, v: number, share: Scaled): (index: number) => number {
    const { whole, centred } = this;
    const points = this.breakpoints(Math.max(u, whole.low), Math.min(v, whole.high), share);
    const within = [whole.low, whole.high] as const;
    const known = new Map<number, { density: Scaled; score?: readonly number[] }>();
    const integral = (index: number | undefined, scale: number): number =>
      integrate(
        (t, width) => {
          const at = known.get(t) ?? { density: whole.density(t).over(share) };
          known.set(t, at);
          const weight = at.density.times(width).value();
          if (index === undefined || weight === 0) return weight;
          at.score ??= centred.at(t);
          return weight * at.score[index];
        },
        points,
        { within, scale: TOLERANCE_FACTOR * scale },
      );
    const mass = integral(undefined, 1);
    if (!(Math.abs(mass - 1) < TAIL_ERROR)) {
      throw new ConvergenceError(`Truncated: the quadrature finds ${mass} of the probability from ${u} to ${v}, not 1`);
    }
    const middle = points[0] / 2 + points[points.length - 1] / 2;
    return (index) => integral(index, centred.sizeAt(middle, index)) / mass;
  }

  /** Increasing points from the denser end of the interval, in growing steps, to the other or to where little is left. */
  private breakpoints(u: number, v: number, share: Scaled): number[] {
    const { whole } = this;
    const [fromU, fromV] = [u, v].map((x) => share.over(whole.density(x)).value() || Infinity);
    const upwards = fromU <= fromV && u > -Infinity;
    const [start, end] = upwards ? [u, v] : [v, u];
    const points = [start];
    for (let step = Math.max(Math.min(fromU, fromV), Number.EPSILON * Math.abs(start)); ; step *= 4) {
      const next = upwards ? Math.min(start + step, end) : Math.max(start - step, end);
      if (!Number.isFinite(next)) throw new ConvergenceError("Truncated: a tail is too heavy to integrate");
      points.push(next);
      if (next === end) break;
      if (!Number.isFinite(end) && whole.smallerTail(next).on(upwards).over(share).value() < NEGLIGIBLE_FRACTION) break;
    }
    return [...points, ...whole.kinks.filter((kink) => kink > u && kink < v)].sort((a, b) => a - b);
  }
}
