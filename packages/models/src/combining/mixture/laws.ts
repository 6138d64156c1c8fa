import { findCount, type Law, type Problem, type RandomSource } from "@dist/core";
import { NumericLaw, type Scaled, type Tail } from "@dist/special-functions/kernels";
import type { Range } from "../component";
import { CombinedCountLaw } from "../count-law";
import type { Blend } from "./blend";
import { mixtureEntropy } from "./entropy";
import { cornersOf } from "./landmarks";
import { mixtureMode } from "./mode";
import { mixtureDeviation, mixtureMean, mixtureShape, mixtureVariance } from "./moments";
import { mixtureQuantile } from "./quantile";

/** The probabilities in each tail of each component at which a modal count is looked for. */
const COUNT_LEVELS = [1e-4, 0.02, 0.16, 0.32, 0.48];

/** A mixture of continuous laws. */
class MixtureLaw extends NumericLaw {
  readonly "~combined" = "mixture";

  constructor(readonly blend: Blend) {
    super(blend.low, blend.high);
  }

  /** Long arrays get no fitted polynomials. Those are checked at a dozen points, which a narrow component could miss. */
  override get fitTolerance(): number {
    return 0;
  }

  get hasAtomAtLow(): boolean {
    return this.blend.parts.some(({ component }) => component.low === this.low && component.law.hasAtomAtLow);
  }

  get kinks(): readonly number[] {
    return cornersOf(this.blend.parts);
  }

  density = (x: number): Scaled => this.blend.density(x);
  smallerTail = (x: number): Tail => this.blend.smallerTail(x);
  probabilityBetween = (a: number, b: number): number => this.blend.probability(a, b);
  override pdf = (x: number): number => this.blend.pdf(x);
  override tail = (x: number, upper: boolean): number => this.blend.tail(x, upper);
  override hazard = (x: number): number => this.blend.hazard(x);
  override pointOf = (tail: Tail): number => mixtureQuantile(this.blend, tail);
  override sample = (source: RandomSource): number => this.blend.sample(source);
  override mean = (): number | Problem => mixtureMean(this.blend);
  override variance = (): number | Problem => mixtureVariance(this.blend);
  override standardDeviation = (): number | Problem => mixtureDeviation(this.blend);
  override skewness = (): number | Problem => mixtureShape(this.blend, 3);
  override kurtosisExcess = (): number | Problem => mixtureShape(this.blend, 4);
  override mode = (): number => mixtureMode(this.blend);
  override entropy = (): number | Problem => mixtureEntropy(this.blend);
}

/** A mixture of laws of counts. */
class CountMixtureLaw extends CombinedCountLaw {
  readonly "~combined" = "mixture";

  constructor(
    readonly blend: Blend,
    readonly range: Range,
  ) {
    super(blend.low, blend.high);
  }

  density = (k: number): Scaled => this.blend.density(k);
  smallerTail = (k: number): Tail => this.blend.smallerTail(k);
  probabilityBetween = (a: number, b: number): number => this.blend.probability(a, b);
  override tail = (k: number, upper: boolean): number => this.blend.tail(k, upper);
  override hazard = (k: number): number => this.blend.hazard(k);
  override sample = (source: RandomSource): number => this.blend.sample(source);
  override mean = (): number | Problem => mixtureMean(this.blend);
  override variance = (): number | Problem => mixtureVariance(this.blend);
  override standardDeviation = (): number | Problem => mixtureDeviation(this.blend);
  override skewness = (): number | Problem => mixtureShape(this.blend, 3);
  override kurtosisExcess = (): number | Problem => mixtureShape(this.blend, 4);

  override guess(p: number, upper: boolean, isLog: boolean): number {
    const { law, low } = this.blend.heaviest;
    return law.guess?.(p, upper, isLog) ?? Math.max(low, 0);
  }

  protected override landmarks(): number[] {
    const counts = this.blend.visibleParts.flatMap(({ component: { law } }) => [
      law.mode(),
      ...COUNT_LEVELS.flatMap((p) => [findCount(law, p, false), findCount(law, p, true)]),
    ]);
    return counts.filter((count) => typeof count === "number").sort((a, b) => a - b);
  }
}

/** The law of a blend. A single part serves as it is, unless `range` allows counts that its own law would refuse. */
export function lawOfBlend(blend: Blend, range: Range): Law {
  const [{ component }, ...others] = blend.parts;
  if (!component.isDiscrete) return others.length === 0 ? component.law : new MixtureLaw(blend);
  const isAlone = others.length === 0 && range.every((end, i) => end === component.range[i]);
  return isAlone ? component.law : new CountMixtureLaw(blend, range);
}
