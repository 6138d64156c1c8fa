/**
 * A Poisson mixture of gamma variables, such as half a non-central chi-square, as a factor of a product. A gamma
 * variable of shape a has the Mellin transform Γ(a + t) / Γ(a), and the mixture's is the weighted sum of those. Under a
 * tilt t only the components near the largest term matter, and they are found by walking outwards from it.
 */
import { ConvergenceError } from "@dist/core";
import { hurwitzZeta, trigamma } from "@dist/special-functions";
import { Complex } from "@dist/special-functions/internal";
import { exp, log, log1p, logMinusDigamma, type Wide, wide } from "@dist/special-functions/kernels";
import type { Cumulants } from "../inverted-law";
import { countAt, indexNear, LAST_WHOLE, logShareAt } from "../poisson-lattice";
import type { Factor, TiltedFactor } from "./factor";
import { centredLogGamma, liftOf, logGammaRatio, psi } from "./gamma-ratio";

/** One gamma variable of the mixture, under a tilt. */
interface GammaComponent {
  readonly index: number;
  /** Its tilted shape. */
  readonly shape: Wide;
  /** Its tilted probability, over that of the heaviest or nearly so. */
  readonly weight: number;
}

/**
 * The components that matter under a tilt, in order. `logScale` is the log of the term of `peak`, whose weight is 1.
 */
interface TiltedMixture {
  readonly components: readonly GammaComponent[];
  readonly peak: GammaComponent;
  readonly logScale: Wide;
}

/** A component whose weight is below this share of the largest is left out. */
const LEAST_COMPONENT = 1e-20;
const MAX_COMPONENTS = 2000;

/** From this tilted shape up, only the logarithm of a tail is a double, and the largest component alone gives that. */
const HUGE_SHAPE = 2e19;

/** If the peak is within this many nodes of the first component, a split takes off that component alone. */
const NEAR = 32;

/**
 * Gamma variables of shapes `shape` + j, with the probabilities e^-mean mean^k / Γ(k + 1) at k = j + `offset`.
 * Only the nodes of the lattice of j from `first` to `last` belong to it.
 */
export class GammaMixture implements Factor {
  readonly pole: Wide;

  constructor(
    private readonly shape: number,
    private readonly mean: Wide,
    private readonly offset = 0,
    private readonly first = 0,
    private readonly last = mean.high === 0 ? 0 : Infinity,
  ) {
    this.pole = countAt(first).plus(shape);
  }

  moments(t: Wide): { mean: number; variance: number } {
    const [mean, variance] = cumulantsOfLog(this.tiltedAt(t), 2);
    return { mean, variance };
  }

  /** The cumulants of the logarithm. */
  cumulants(): Cumulants {
    return cumulantsOfLog(this.tiltedAt(wide(0)), 4);
  }

  tilt(t: Wide): TiltedFactor {
    const { components, peak, logScale } = this.tiltedAt(t);
    const baseOf = ({ shape }: GammaComponent): Wide => shape.plus(liftOf(shape.high));
    const centre = baseOf(peak).log();
    if (components.length === 1) return { logScale, centre, logAt: (dt) => centredLogGamma(peak.shape.high, dt) };

    const total = components.reduce((sum, { weight }) => sum.plus(weight), wide(0));
    // Along a run of whole counts, each component's transform follows from the last by Γ(a + 1) = a Γ(a).
    const steps = components.map((component, i) => {
      const follows = i > 0 && component.index <= LAST_WHOLE && components[i - 1].index === component.index - 1;
      return {
        share: component.weight / total.high,
        shape: component.shape.high,
        inverse: follows ? 1 / components[i - 1].shape.high : 0,
        offset: follows ? 0 : baseOf(component).over(baseOf(peak)).log().high,
      };
    });
    const logAt = (dt: Complex): Complex => {
      let [re, im, sumRe, sumIm] = [0, 0, 0, 0];
      for (const { share, shape, inverse, offset } of steps) {
        if (inverse === 0) ({ re, im } = centredLogGamma(shape, dt).plus(dt.scaled(offset)).exp());
        const next = re + (re * dt.re - im * dt.im) * inverse;
        im += (re * dt.im + im * dt.re) * inverse;
        re = next;
        sumRe += share * re;
        sumIm += share * im;
      }
      return new Complex(sumRe, sumIm).log();
    };
    return { logScale: logScale.plus(total.log()), centre, logAt };
  }

  split(t: Wide): readonly [Factor, Factor] | undefined {
    const { first, last } = this;
    if (first === last) return undefined;
    const distance = this.peakIndex(t) - first;
    const cut = first + (distance < NEAR ? 0 : Math.floor(distance / 2));
    return [this.part(first, cut), this.part(cut + 1, last)];
  }

  /** Drops the lowest counts, by the bound P[N <= mean - d] <= e^(-d² / 2 mean) for a Poisson variable N. */
  trimmed(depth: number): Factor {
    const mean = this.mean.high;
    const first = indexNear(mean - Math.sqrt(2 * depth * mean) - 1);
    return first > 0 ? this.part(first, this.last) : this;
  }

  private part(first: number, last: number): GammaMixture {
    return new GammaMixture(this.shape, this.mean, this.offset, first, last);
  }

  /** Where the tilted probabilities stop rising: the larger root j of (j + offset + 1) (j + shape) = mean (j + shape + t). */
  private peakIndex(t: Wide): number {
    const mean = this.mean.high;
    const half = (mean + this.shape - this.offset - 1) / 2;
    const root =
      Math.sqrt(Math.max(0, (half * half) / (1 + mean) + (mean / (1 + mean)) * t.high)) * Math.sqrt(1 + mean);
    return Math.max(this.first, Math.min(indexNear(Math.ceil(half + root - this.shape)), this.last));
  }

  private shapeAt(index: number, t: Wide): Wide {
    return countAt(index).plus(this.shape).plus(t);
  }

  private logWeightAt(index: number, t: Wide): Wide {
    const shape = countAt(index).plus(this.shape);
    return logShareAt(index, this.mean, this.offset).plus(logGammaRatio(shape.plus(t), shape));
  }

  /** The tilted probabilities have at most two peaks. The second is at the first component, when t is near its pole. */
  private tiltedAt(t: Wide): TiltedMixture {
    const starts = [...new Set([this.peakIndex(t), this.first])]
      .map((index) => ({ index, logScale: this.logWeightAt(index, t) }))
      .sort((a, b) => b.logScale.minus(a.logScale).high);
    const { index: peakIndex, logScale } = starts[0];
    const peak = { index: peakIndex, shape: this.shapeAt(peakIndex, t), weight: 1 };
    if (this.first === this.last || peak.shape.high > HUGE_SHAPE) return { components: [peak], peak, logScale };

    const rise = (j: number, shape: Wide): number =>
      (this.mean.high * shape.high) / ((j + this.offset + 1) * (j + this.shape));
    const found = new Map<number, GammaComponent>();
    const walk = (from: GammaComponent, direction: number): void => {
      for (let here = from; here.weight > LEAST_COMPONENT; ) {
        found.set(here.index, here);
        if (found.size > MAX_COMPONENTS) throw new ConvergenceError("the Poisson mixture does not converge");
        const index = here.index + direction;
        if (index < this.first || index > this.last || found.has(index)) return;
        const shape = this.shapeAt(index, t);
        const step = direction > 0 ? rise(here.index, here.shape) : 1 / rise(index, shape);
        const isWhole = Math.max(index, here.index) <= LAST_WHOLE;
        here = {
          index,
          shape,
          weight: isWhole ? here.weight * step : exp(this.logWeightAt(index, t).minus(logScale).high),
        };
      }
    };
    for (const { index, logScale: own } of starts) {
      if (found.has(index)) continue;
      const start = { index, shape: this.shapeAt(index, t), weight: own.minus(logScale).exp().high };
      walk(start, 1);
      walk(start, -1);
    }
    return { components: [...found.values()].sort((a, b) => a.index - b.index), peak, logScale };
  }
}

/** The cumulants of the logarithm of a mixture up to an order of 2 or 4, from those of its components. */
function cumulantsOfLog({ components, peak }: TiltedMixture, order: 2 | 4): Cumulants {
  const total = components.reduce((sum, { weight }) => sum + weight, 0);
  const average = (f: (shape: number, i: number) => number): number =>
    components.reduce((sum, { weight, shape }, i) => sum + weight * f(shape.high, i), 0) / total;
  const anchor = peak.shape.high;
  const anchorRest = logMinusDigamma(anchor);
  const offsets = components.map(({ shape }) => {
    const growth = shape.minus(peak.shape).high / anchor;
    return (growth > -0.5 ? log1p(growth) : log(shape.high / anchor)) + (anchorRest - logMinusDigamma(shape.high));
  });
  const shift = average((_, i) => offsets[i]);
  const gaps = offsets.map((offset) => offset - shift);
  const spreads = components.map(({ shape }, i) => trigamma(shape.high) + gaps[i] * gaps[i]);
  const variance = average((_, i) => spreads[i]);
  if (order === 2) return [psi(anchor) + shift, variance, NaN, NaN];
  const third = average((a, i) => gaps[i] * (3 * spreads[i] - 2 * gaps[i] * gaps[i]) - 2 * hurwitzZeta(3, a));
  const fourth = average((a, i) => {
    const [square, excess] = [gaps[i] * gaps[i], spreads[i] - variance];
    return 6 * hurwitzZeta(4, a) - 8 * gaps[i] * hurwitzZeta(3, a) + 3 * excess * excess - 2 * square * square;
  });
  return [psi(anchor) + shift, variance, third, fourth];
}
