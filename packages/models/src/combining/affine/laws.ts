import type { ContinuousLaw, DiscreteLaw, Problem, RandomSource } from "@dist/core";
import {
  expm1,
  findQuantile,
  type Scaled,
  ScaledLaw,
  scaled,
  Tail,
  tailFromExponent,
  wide,
} from "@dist/special-functions/kernels";
import type { Moment, Range } from "../component";
import { massOf } from "../interval";
import { TINY } from "../sizes";
import type { Line } from "./line";
import { Preimage } from "./preimage";

/** What shift + scale X has alike, whether X is continuous or a count. */
export abstract class MovedLaw extends ScaledLaw {
  constructor(
    readonly line: Line,
    low = line.low,
    high = line.high,
  ) {
    super(low, high);
  }

  get isPlain(): boolean {
    return this.line.component.isPlain;
  }

  mean = (): number | Problem => this.line.mean();
  variance = (): number | Problem => this.line.variance();
  standardDeviation = (): number | Problem => this.line.standardDeviation();
  skewness = (): number | Problem => this.line.skewness();
  kurtosisExcess = (): number | Problem => this.line.component.law.kurtosisExcess();
  mode = (): number | Problem => this.line.mode();
  entropy = (): number | Problem => this.line.entropy();

  momentProblem(moment: Moment): Problem | undefined {
    return this.line.component.momentProblem(moment);
  }

  sample(source: RandomSource): number {
    return this.moveDraw(this.line.component.law.sample(source));
  }

  fill(out: Float64Array, source: RandomSource): void {
    const { law } = this.line.component;
    if (law.fill) law.fill(out, source);
    else for (let i = 0; i < out.length; i++) out[i] = law.sample(source);
    for (let i = 0; i < out.length; i++) out[i] = this.moveDraw(out[i]);
  }

  private moveDraw(z: number): number {
    return Math.max(this.low, Math.min(this.line.moveDraw(z), this.high));
  }
}

/** shift + scale X for a continuous X. */
export class AffineLaw extends MovedLaw implements ContinuousLaw {
  readonly "~combined" = "affine";

  /** The interpolation adds a little noise to the component's. */
  get fitTolerance(): number {
    const { fitTolerance } = this.line.component.law;
    return fitTolerance ? fitTolerance + 1 : 0;
  }

  get fillsByInversion(): boolean {
    return !!this.line.component.law.fillsByInversion;
  }

  get hasAtomAtLow(): boolean {
    return !!this.line.component.law.hasAtomAtLow;
  }

  get kinks(): readonly number[] {
    return this.line.map.imageOf(this.line.component.law.kinks ?? []);
  }

  density(x: number): Scaled {
    const {
      component,
      map: { scale },
    } = this.line;
    const isEnd = x === this.low || x === this.high;
    const end = (x === this.low) === scale > 0 ? component.low : component.high;
    return (isEnd ? component.density(end) : this.preimage(x).density()).over(Math.abs(scale));
  }

  smallerTail(x: number): Tail {
    const tail = this.preimage(x).smallerTail();
    return this.line.map.scale < 0 ? tail.flipped() : tail;
  }

  /** Too far out for pdf / sf, it is the component's hazard. That changes too slowly there for a rounded z to matter. */
  override hazard(x: number): number {
    const {
      component,
      map: { shift, scale },
    } = this.line;
    if (x === this.high && x < Infinity) return Infinity;
    const survival = x < Infinity ? this.smallerTail(x).on(true) : scaled(0);
    const isDivisible = this.isPlain
      ? survival.value() > TINY
      : x < Infinity && this.density(x).isComparableTo(survival);
    return isDivisible || scale < 0 ? super.hazard(x) : component.hazard((x - shift) / scale) / scale;
  }

  /** The image of the component's quantile z. If z has left the doubles or cancels with the shift, a search refines it. */
  pointOf(tail: Tail): number {
    const { line } = this;
    const z = line.component.pointOf(line.map.scale < 0 ? tail.flipped() : tail);
    const x = line.map.at(z);
    const isLost =
      Math.abs(z) === Infinity || (Math.abs(z) < TINY && Math.abs(x) <= 1e17 * TINY * Math.abs(line.map.scale));
    const isExactZero = z === 0 && line.component.isDividedBy(0);
    return (isLost && !isExactZero) || line.map.cancels(x, z) ? findQuantile(this, tail, x) : x;
  }

  inverse(p: number, upper: boolean): number {
    return this.pointOf(new Tail(upper, scaled(p)));
  }

  inverseLog(logP: number, upper: boolean): number {
    return logP > -Math.LN2 ? this.inverse(-expm1(logP), !upper) : this.pointOf(tailFromExponent(upper, wide(logP)));
  }

  private preimage(x: number): Preimage {
    return new Preimage(this.line.component, x, this.line.map);
  }
}

/** shift ± X for a count X. Nothing rounds, so each formula is the component's own. */
export class ShiftedCountLaw extends MovedLaw implements DiscreteLaw {
  readonly "~combined" = "shifted count";

  get range(): Range {
    const [low, high] = this.line.map.imageOf(this.line.component.range);
    return [low, high];
  }

  get drawsByInversion(): boolean {
    return !!this.line.component.law.drawsByInversion;
  }

  density(k: number): Scaled {
    return this.line.component.density(this.countOf(k));
  }

  smallerTail(k: number): Tail {
    const tail = this.line.component.smallerTail(this.cutOf(k));
    return this.line.map.scale < 0 ? tail.flipped() : tail;
  }

  override pdf(k: number): number {
    return this.line.component.law.pdf(this.countOf(k));
  }

  override logpdf(k: number): number {
    return this.line.component.law.logpdf(this.countOf(k));
  }

  override tail(k: number, upper: boolean): number {
    return this.line.component.tail(this.cutOf(k), upper === this.line.map.scale > 0);
  }

  override hazard(k: number): number {
    return this.line.map.scale > 0 ? this.line.component.hazard(this.countOf(k)) : super.hazard(k);
  }

  probabilityBetween(a: number, b: number): number {
    const [first, second] = [this.cutOf(a), this.cutOf(b)];
    return massOf(this.line.component, Math.min(first, second), Math.max(first, second)).value();
  }

  guess(p: number, upper: boolean, isLog: boolean): number {
    const {
      component,
      map: { shift, scale },
    } = this.line;
    return shift + scale * (component.law.guess?.(p, upper === scale > 0, isLog) ?? 0);
  }

  private countOf(k: number): number {
    return this.line.map.scale * (k - this.line.map.shift) + 0;
  }

  /** The count at which the component is divided as this law is at k: -X <= k is X > -k - 1. */
  private cutOf(k: number): number {
    return this.countOf(k) - +(this.line.map.scale < 0);
  }
}
