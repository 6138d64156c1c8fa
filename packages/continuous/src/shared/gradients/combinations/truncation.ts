/**
 * The chain rule for a truncation to [a, b], whose density is g = f / P[a, b]. Write m[u, v] for the partials of
 * log P[u, v] in the parameters of f, and G and S for the truncated law's cdf and sf. Then, in θ, a and b,
 *
 *     log g has the partials   score - m[a, b],           g(a),          -g(b),
 *     log G has the partials   S (m[a, x] - m[x, b]),     -g(a) S / G,   -g(b),
 *     log S has the partials   G (m[x, b] - m[a, x]),     g(a),          g(b) G / S.
 *
 * A bound that cuts nothing off has no effect, and its partial is 0.
 */
import { type Scaled, scaled, Tail } from "@dist/special-functions/kernels";
import { IntervalMeans } from "./interval-means";
import { type ExtendedLaw, type Part, weighted } from "./part";
import type { Rules } from "./rules";

/** The rules for the partials in the parameters of the truncated distribution, and then in `low` and `high`. */
export class TruncationRules implements Rules {
  /** The bounds, which are infinite where they cut nothing off. */
  private readonly a: number;
  private readonly b: number;
  /** g(a) and g(b). */
  private readonly atA: Scaled;
  private readonly atB: Scaled;
  private readonly means: IntervalMeans;
  private overall: readonly number[] | undefined = undefined;

  constructor(
    private readonly whole: ExtendedLaw,
    private readonly part: Part,
    low: number,
    high: number,
  ) {
    this.a = low > part.low ? low : -Infinity;
    this.b = high < part.high ? high : Infinity;
    this.atA = whole.density(this.a);
    this.atB = whole.density(this.b);
    this.means = new IntervalMeans(whole, part, [this.a, this.b]);
  }

  score(x: number): number[] {
    this.overall ??= this.means.over(this.a, this.b, scaled(1));
    const { overall } = this;
    const inTheta = this.means.centred.at(x).map((partial, i) => partial - overall[i]);
    return [this.part.score(x)[0], ...inTheta, this.atA.value(), -this.atB.value()];
  }

  logTail(x: number, upper: boolean): number[] {
    const { whole, means, atA, atB } = this;
    const tail = whole.smallerTail(x);
    const [own, other] = [tail.on(upper), tail.on(!upper)];
    const [below, above] = [means.over(this.a, x, tail.on(false)), means.over(x, this.b, tail.on(true))];
    const sign = upper ? -1 : 1;
    const inTheta = below.map((mean, i) => sign * weighted(other.value(), mean - above[i]));
    const timesOdds = (density: Scaled): number => (density.isZero() ? 0 : density.times(other).over(own).value());
    const density = whole.density(x);
    // So far out that this quotient has no digits, the tail is the part's own, but for a constant factor.
    const inX = density.isComparableTo(own) ? sign * density.over(own).value() : this.part.logTail(x, upper)[0];
    return upper ? [inX, ...inTheta, atA.value(), timesOdds(atB)] : [inX, ...inTheta, -timesOdds(atA), -atB.value()];
  }

  endGradient(upper: boolean): number[] {
    const { whole, part } = this;
    const end = upper ? whole.high : whole.low;
    if (end === (upper ? this.b : this.a)) return [...new Array<number>(part.count).fill(0), +!upper, +upper];
    if (end === (upper ? part.high : part.low)) return [...part.atQuantile(new Tail(upper, scaled(0))).dxdTheta, 0, 0];
    // The bound lies in a gap of a mixture, and the end is a component's. It moves as the points just inside it do.
    const inside = end + (upper ? -1 : 1) * Math.max(2 * Number.EPSILON * Math.abs(end), 1e-200);
    const [inX, ...inTheta] = this.logTail(inside, upper);
    return inTheta.map((partial) => -partial / inX);
  }
}
