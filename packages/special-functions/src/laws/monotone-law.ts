/**
 * The law of X = g(Y), for a rising or falling function g and a variable Y whose law is known. The tails of X are those
 * of Y at y = g⁻¹(x), and its density is that of Y times |dy/dx|.
 */
import type { ContinuousLaw, RandomSource } from "@dist/core";
import type { Scaled } from "../arithmetic/scaled";
import { scaled } from "../arithmetic/scaled";
import { Tail } from "../arithmetic/tail";
import type { TailAndDensity } from "../arithmetic/tail-and-density";
import type { Wide } from "../arithmetic/wide";
import { PointLaw } from "./point-law";
import type { ScaledFormulas } from "./scaled-law";
import { scaledFormulas } from "./scaled-law";

/** A monotone map from a base variable Y to X. */
export interface MonotoneMap {
  /** The low end of the support of X. */
  readonly low: number;
  /** The high end of the support of X. */
  readonly high: number;
  /** Whether X falls as Y rises. */
  readonly falls?: boolean;
  /** The x of a y, which may be infinite. */
  forward(y: number): number;
  /** The y of an x inside the support. It is wide, since a far tail magnifies its rounding. */
  backward(x: number): Wide;
  /** |dy/dx| at an x inside the support. */
  jacobian(x: number): Scaled;
  /** The density of X at a finite end of its support, where density × `jacobian` may be 0 × ∞. */
  densityAtEnd(isHigh: boolean): Scaled;
}

/** The law of Y. If it has `pointAt`, it is asked at the wide y itself, and nothing is interpolated. */
export type BaseLaw = ContinuousLaw & { pointAt?(y: Wide): TailAndDensity };

/** A law at a wide point, by linear interpolation of its log tail and log density between neighbouring doubles. */
function pointBetweenDoubles(law: ScaledFormulas, { high, low }: Wide): TailAndDensity {
  if (!(high > law.low && high < law.high)) {
    return { tail: new Tail(high >= law.high, scaled(0)), density: scaled(0) };
  }
  const tail = law.smallerTail(high);
  const density = law.density(high);
  const neighbour = high + Math.sign(low) * 0.51 * Number.EPSILON * Math.abs(high);
  const isSteep = !density.isZero() && density.over(tail.size).value() * Math.abs(low) > Number.EPSILON / 4;
  if (!(isSteep && neighbour !== high && neighbour > law.low && neighbour < law.high)) return { tail, density };
  const share = low / (neighbour - high);
  const towards = (here: Scaled, there: Scaled): Scaled =>
    here.isZero() || there.isZero() ? here : here.times(scaled(1, there.over(here).log().times(share)));
  return {
    tail: new Tail(tail.isUpper, towards(tail.size, law.smallerTail(neighbour).on(tail.isUpper))),
    density: towards(density, law.density(neighbour)),
  };
}

/** The law of `map.forward(Y)`, as accurate in the far tails as that of Y. */
export class MonotoneLaw extends PointLaw {
  constructor(
    protected readonly base: BaseLaw,
    private readonly map: MonotoneMap,
  ) {
    super(map.low, map.high);
  }

  override get fitTolerance(): number {
    return this.base.fitTolerance ? this.base.fitTolerance + 1 : 0;
  }

  override sample(source: RandomSource): number {
    return this.map.forward(this.base.sample(source));
  }

  protected locate(x: number): TailAndDensity {
    const { base, map } = this;
    if (x === this.low || x === this.high) {
      return { tail: new Tail(x === this.high, scaled(0)), density: map.densityAtEnd(x === this.high) };
    }
    const y = map.backward(x);
    const { tail, density } = base.pointAt?.(y) ?? pointBetweenDoubles(scaledFormulas(base), y);
    return { tail: map.falls ? tail.flipped() : tail, density: density.times(map.jacobian(x)) };
  }

  protected farHazard(x: number): number {
    const { base, map } = this;
    if (x === Infinity) return NaN;
    const rate = map.falls ? undefined : base.hazard?.(map.backward(x).high);
    return rate === undefined || rate === Infinity ? Infinity : map.jacobian(x).times(rate).value();
  }

  /** The base's quantile, mapped. The search then restores the digits that rounding it has cost. */
  protected override guess(tail: Tail): number {
    const x = this.map.forward(this.base.inverseLog(tail.size.log().high, tail.isUpper !== Boolean(this.map.falls)));
    const inside = (end: number): number => Math.max(Math.abs(end) * Number.EPSILON, Number.MIN_VALUE);
    if (x > this.low && x < this.high) return x;
    if (!Number.isFinite(x)) return Math.sign(x) * Number.MAX_VALUE;
    return x <= this.low ? this.low + inside(this.low) : this.high - inside(this.high);
  }
}
