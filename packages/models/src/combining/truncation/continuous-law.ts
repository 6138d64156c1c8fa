import type { Problem, RandomSource } from "@dist/core";
import { findQuantile, NumericLaw, type Scaled, scaled, Tail } from "@dist/special-functions/kernels";
import type { Moment } from "../component";
import { isTruncatedContinuous } from "../kinds";
import { shareOf, TINY } from "../sizes";
import { entropyBeforeMap } from "./entropy";
import { tailSampler } from "./tail-sampler";
import { Truncation } from "./truncation";

/** The component's quantile is used as it is if its error is at most this many times that of a search in the truncated tail. */
const MAX_MAGNIFICATION = 2;

/** The component's quantile may be a few doubles off. That shows beside a cut, in a tail narrower than this share of x. */
const MIN_SPAN = 1e-12;

/** A draw needs its probability only as finely as a uniform has it, to a few eps of 1. */
const DRAW_RESOLUTION = 4;

/** While this little of the component's tail lies between a point and a cut, the density there gives a better start. */
const FLAT_SHARE = 1e-6;

/** Minus the logarithm of a probability that underflows, and 0 for any other. */
function depthBeyondUnderflow(size: Scaled): number {
  return size.value() > TINY ? 0 : -size.log().high;
}

/** A continuous law on an interval. */
export class TruncatedLaw extends NumericLaw {
  readonly "~combined" = "truncated";
  private readonly drawInTail: ((u: number) => number) | undefined;

  constructor(readonly truncation: Truncation) {
    super(truncation.low, truncation.high);
    this.drawInTail = tailSampler(truncation);
  }

  /** The quotient by the interval's probability adds a little noise to the component's. */
  override get fitTolerance(): number {
    const { fitTolerance } = this.truncation.component.law;
    return fitTolerance ? fitTolerance + 1 : 0;
  }

  override get fillsByInversion(): boolean {
    return this.fitTolerance > 0;
  }

  get hasAtomAtLow(): boolean {
    const { component } = this.truncation;
    return this.low === component.low && !!component.law.hasAtomAtLow;
  }

  get kinks(): readonly number[] {
    return (this.truncation.component.law.kinks ?? []).filter((x) => x > this.low && x < this.high);
  }

  density(x: number): Scaled {
    return this.truncation.density(x);
  }

  smallerTail(x: number): Tail {
    return this.truncation.smallerTail(x);
  }

  probabilityBetween(a: number, b: number): number {
    return this.truncation.probability(a, b);
  }

  override hazard(x: number): number {
    return this.truncation.hazard(x);
  }

  override pointOf(tail: Tail): number {
    return this.pointWithin(tail, tail.size);
  }

  /** By inversion, so the cost does not depend on how little probability the interval has. */
  override sample(source: RandomSource): number {
    const u = source.uniform();
    const x = this.drawInTail?.(u) ?? NaN;
    if (this.isInside(x)) return x;
    return this.pointWithin(new Tail(u > 0.5, scaled(Math.min(u, 1 - u))), scaled(DRAW_RESOLUTION));
  }

  momentProblem(moment: Moment): Problem | undefined {
    return this.truncation.inheritedProblem(moment);
  }

  override mean(): number | Problem {
    return this.truncation.inheritedProblem("mean") ?? super.mean();
  }

  override standardDeviation(): number | Problem {
    return this.truncation.inheritedProblem("variance") ?? super.standardDeviation();
  }

  override skewness(): number | Problem {
    return this.truncation.inheritedProblem("skewness") ?? super.skewness();
  }

  override kurtosisExcess(): number | Problem {
    return this.truncation.inheritedProblem("kurtosisExcess") ?? super.kurtosisExcess();
  }

  override mode(): number | Problem {
    return this.truncation.keptMode() ?? super.mode();
  }

  override entropy(): number | Problem {
    return entropyBeforeMap(this.truncation, truncatedOnce) ?? super.entropy();
  }

  /**
   * The quantile of `tail`. It may be off by a few eps of itself, or by the distance that holds a few eps of the
   * probability `resolution`. Three methods are tried, the cheapest first: the component's own quantile, a search in
   * the component's tail, and a search in the truncated tail, which may need integrals.
   */
  private pointWithin(tail: Tail, resolution: Scaled): number {
    const { component, mass } = this.truncation;
    const inner = this.truncation.componentTail(tail);
    const x = component.pointOf(inner);
    const end = tail.isUpper ? this.high : this.low;
    const isCut = end !== (tail.isUpper ? component.high : component.low);
    if (x === end && !isCut) return x;
    if (this.isInside(x)) {
      const density = component.density(x);
      // How far x moves for a relative change of 1 in the component's tail, and in the resolution.
      const run = shareOf(inner.size, density);
      const span = shareOf(resolution.times(mass), density);
      const allowed = MAX_MAGNIFICATION * Math.max(span, Math.abs(x));
      if (run <= allowed && (span > MIN_SPAN * Math.abs(x) || !isCut)) {
        // Beyond underflow the component has inverted a logarithm, whose rounding is magnified by its size.
        if (run * Math.max(1, depthBeyondUnderflow(inner.size)) <= allowed) return x;
        const polished = findQuantile(component, inner, x);
        if (this.isInside(polished)) return polished;
      }
    }
    if (!isCut || shareOf(tail.size.times(mass), inner.size) > FLAT_SHARE) return findQuantile(this, tail, x);
    const near = end + (tail.isUpper ? -1 : 1) * shareOf(tail.size, this.density(end));
    return near === end ? end : findQuantile(this, tail, near);
  }

  private isInside(x: number): boolean {
    return x > this.low && x < this.high;
  }
}

/** The law of a truncation. If its component is itself truncated, the narrower interval replaces the wider one. */
function truncatedOnce(truncation: Truncation): TruncatedLaw {
  const { component, low, high } = truncation;
  const { law } = component;
  return new TruncatedLaw(
    isTruncatedContinuous(law) ? new Truncation(law.truncation.component, low, high) : truncation,
  );
}
