/**
 * The upsilon law: Z + Σ tᵢ √(χ²ᵢ / dfᵢ). With no random term it is normal, and with one it follows from the
 * non-central t. Otherwise its moment generating function is inverted, by the files in `exact/`.
 */
import type { Problem, RandomSource } from "@dist/core";
import { PointLaw, type TailAndDensity } from "@dist/special-functions/internal";
import type { Summaries, Tail } from "@dist/special-functions/kernels";
import {
  GammaSampler,
  LOG_ROOT_TWO_PI,
  normalDensityAt,
  normalTailAt,
  sampleNormal,
  wide,
} from "@dist/special-functions/kernels";
import { deviateOf } from "../../shared/deviate";
import { CumulantLaw, type Formulas } from "../../shared/expansions/cumulant-law";
import type { ChosenMethod } from "../../shared/expansions/method";
import { EdgeworthSeries, GramCharlierSeries } from "../../shared/expansions/series";
import { upsilonCumulants } from "./cumulants";
import { Inversion } from "./exact/inversion";
import { modeFromSlope } from "./exact/mode";
import { guessOneTerm, ONE_TERM_REACH, OneTermPoint, slopeOfOneTerm } from "./exact/one-term";
import type { UpsilonSum } from "./exact/tilt";
import { isConstant, type Term } from "./terms";

/** The exact law of Z + Σ terms. */
export class UpsilonLaw extends PointLaw {
  private readonly sum: UpsilonSum;
  /** The term, if there is no other and no constant. */
  private readonly only: Term | undefined;
  private lines: Inversion | undefined = undefined;
  private samplers: GammaSampler[] | undefined = undefined;

  constructor(private readonly terms: readonly Term[]) {
    super();
    const shift = terms.filter(isConstant).reduce((sum, { t }) => sum.plus(t), wide(0));
    this.sum = { terms: terms.filter((term) => !isConstant(term)), shift };
    this.only = this.sum.terms.length === 1 && shift.high === 0 ? this.sum.terms[0] : undefined;
  }

  override get fitTolerance(): number {
    return 24;
  }

  /** The first `order` cumulants. */
  cumulants(order: number): Float64Array {
    return upsilonCumulants(this.terms, order);
  }

  override pdf(x: number): number {
    return this.underflowsAt(x) ? 0 : super.pdf(x);
  }

  override tail(x: number, upper: boolean): number {
    return this.underflowsAt(x) ? +(this.inversion.isBelowMean(x) === upper) : super.tail(x, upper);
  }

  override pointOf(tail: Tail): number {
    return this.sum.terms.length > 0 ? super.pointOf(tail) : this.sum.shift.plus(deviateOf(tail)).high;
  }

  override sample(source: RandomSource): number {
    const { terms, shift } = this.sum;
    this.samplers ??= terms.map(({ df }) => new GammaSampler(df / 2));
    let x = sampleNormal(source);
    for (let i = 0; i < terms.length; i++) x += terms[i].t * Math.sqrt(this.samplers[i].draw(source, 2 / terms[i].df));
    return x + shift.high;
  }

  override mean(): number {
    return this.cumulants(1)[0];
  }

  override mode(): number {
    const { only, sum } = this;
    if (sum.terms.length === 0) return sum.shift.high;
    const hasCorner = only !== undefined && only.df >= 1 && only.df < 3 && Math.abs(only.t) > 3;
    return modeFromSlope(this, (x) => (hasCorner ? slopeOfOneTerm(only, x) : this.inversion.logSlope(x)));
  }

  /** The entropy is the same wherever the distribution lies, and doubles are densest at 0. */
  override entropy(): number | Problem {
    if (this.sum.terms.length === 0) return LOG_ROOT_TWO_PI + 0.5;
    const mean = this.mean();
    return Math.abs(mean) < 1 ? super.entropy() : new UpsilonLaw([...this.terms, { df: Infinity, t: -mean }]).entropy();
  }

  protected override summaries(): Summaries {
    const [, variance, third, fourth] = this.cumulants(4);
    return {
      variance,
      skewness: third / (variance * Math.sqrt(variance)),
      kurtosisExcess: fourth / (variance * variance),
    };
  }

  protected locate(x: number): TailAndDensity {
    if (this.needsLines(x)) return this.inversion.pointAt(x);
    if (this.only) return new OneTermPoint(this.only, x);
    const z = wide(x).minus(this.sum.shift);
    return { tail: normalTailAt(z), density: normalDensityAt(z) };
  }

  /** So far out, the tail is normal. Its variance is 1 plus t² / df for each term with a positive t. */
  protected farHazard(x: number): number {
    return x / this.sum.terms.reduce((variance, { df, t }) => (t > 0 ? variance + (t * t) / df : variance), 1);
  }

  protected override guess(tail: Tail): number {
    const guess = this.only && guessOneTerm(this.only, tail);
    return guess === undefined || this.needsLines(guess) ? this.inversion.guess(tail) : guess;
  }

  private get inversion(): Inversion {
    this.lines ??= new Inversion(this.sum);
    return this.lines;
  }

  private needsLines(x: number): boolean {
    return this.only ? Math.abs(x) > ONE_TERM_REACH : this.sum.terms.length > 0;
  }

  /** Whether the result is surely 0, which saves preparing a line of integration for it. */
  private underflowsAt(x: number): boolean {
    return this.needsLines(x) && this.inversion.underflowsAt(x);
  }
}

/** A series for the same law. Its summaries and draws are still exact. Being clamped, it has corners, so it is never fitted. */
export class UpsilonSeriesLaw extends CumulantLaw {
  constructor(
    private readonly exact: UpsilonLaw,
    private readonly chosen: ChosenMethod,
  ) {
    super();
  }

  cumulants(order: number): Float64Array {
    return this.exact.cumulants(order);
  }

  sample(source: RandomSource): number {
    return this.exact.sample(source);
  }

  override mode(): number {
    return this.exact.mode();
  }

  override entropy(): number | Problem {
    return this.exact.entropy();
  }

  protected prepare(): Formulas {
    const { method, orderMax = 2 } = this.chosen;
    return new (method === "gram-charlier" ? GramCharlierSeries : EdgeworthSeries)(this.cumulants(orderMax));
  }
}
