/** What the chain rule of a combination may ask of each distribution inside it. */
import { type ContinuousDistribution, type ContinuousLaw, lawOf } from "@dist/core";
import { type Scaled, scaled, Tail } from "@dist/special-functions/kernels";
import { partialsAtPoint } from "../partials";
import { type CompleteDerivatives, type Formulas, formulasOf, type PointMethod } from "../protocol";
import { toNumber } from "../signed";

/** A part forgets the points that it was asked about once there are more than this many for one method. */
const MAX_REMEMBERED = 256;

/** A distribution's density and tails, extended beyond its support. */
export class ExtendedLaw implements Formulas {
  readonly low: number;
  readonly high: number;
  readonly kinks: readonly number[];
  private readonly formulas: Formulas;

  constructor(d: ContinuousDistribution) {
    const law = lawOf(d) as ContinuousLaw;
    this.low = law.low;
    this.high = law.high;
    this.kinks = law.kinks ?? [];
    this.formulas = formulasOf(law);
  }

  density(x: number): Scaled {
    return x >= this.low && x <= this.high && Number.isFinite(x) ? this.formulas.density(x) : scaled(0);
  }

  /** A law may hand over its larger tail as an exponent, so that one is turned round. */
  smallerTail(x: number): Tail {
    if (!(x > this.low && x < this.high)) return new Tail(x >= this.high, scaled(0));
    const tail = this.formulas.smallerTail(x);
    return tail.size.value() > 0.5 ? new Tail(!tail.isUpper, tail.on(!tail.isUpper)) : tail;
  }

  inverse(p: number, upper: boolean): number {
    return this.formulas.inverse(p, upper);
  }
}

/** A distribution inside a combination, with its partials. Each list has all `count` of them, after the one in x. */
export class Part extends ExtendedLaw {
  /** Each layer of a nest may ask the next about a point twice, so without this the cost would double with each layer. */
  private readonly known = new Map<PointMethod, Map<number, readonly number[]>>();

  constructor(
    private readonly d: ContinuousDistribution,
    private readonly derivatives: CompleteDerivatives,
    readonly count: number,
  ) {
    super(d);
  }

  /** The partials of the log density. */
  score(x: number): readonly number[] {
    return this.partials("logpdf", x);
  }

  /** The partials of the logarithm of the upper or the lower tail. */
  logTail(x: number, upper: boolean): readonly number[] {
    return this.partials(upper ? "logsf" : "logcdf", x);
  }

  /** The quantile that has this smaller tail. */
  pointOf({ isUpper, size }: Tail): number {
    if (size.isZero()) return isUpper ? this.high : this.low;
    return this.inverse(size.value(), isUpper);
  }

  /** The derivatives of that quantile. `dxdTheta` has no partial in x. */
  atQuantile(tail: Tail): { dxdTheta: number[]; tailOverDensity?: Scaled } {
    const { dxdTheta, tailOverDensity } = this.derivatives.atQuantile(tail);
    const numbers = dxdTheta.map((each) => toNumber(each));
    return { dxdTheta: withLength(numbers, this.count), tailOverDensity };
  }

  private partials(method: PointMethod, x: number): readonly number[] {
    const known = this.known.get(method) ?? new Map<number, readonly number[]>();
    this.known.set(method, known);
    const partials = known.get(x) ?? withLength(partialsAtPoint(method, this.d, this.derivatives, x), 1 + this.count);
    if (known.size > MAX_REMEMBERED) known.clear();
    known.set(x, partials);
    return partials;
  }
}

/** A law may leave out partials that are 0, and may list more than it has parameters. */
function withLength(partials: number[], length: number): number[] {
  return partials.length === length ? partials : Array.from({ length }, (_, i) => partials[i] ?? 0);
}

/** weight × partial, where zero times infinity is 0: what has no probability has no effect. */
export function weighted(weight: number, partial: number): number {
  return weight === 0 || partial === 0 ? 0 : weight * partial;
}
