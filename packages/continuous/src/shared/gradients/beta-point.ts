/**
 * A beta law at one point, central or not, as the law of the log odds t. A tail's partial in a shape has no closed
 * form, so the score is integrated over the smaller tail. In t there are no poles, and no point is beyond the doubles.
 */
import {
  exp,
  expExcess,
  expm1,
  log1p,
  logMinusDigammaDrop,
  scaled,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import { integrateOver, pointsOutwards } from "./outwards";
import { type Amount, meanOver, type Rung, rungsAt } from "./rungs";
import { type Slope, slope } from "./slope";

/** x, or y = 1 - x. */
type Share = Amount;

/** A wide number from 0 to 1 as a share. */
export function shareOf(value: Wide): Share {
  return { value, size: scaled(value.high) };
}

/** The x and y whose odds are first × second / divisor. The factors are finite and not negative. */
export function sharesAtOdds(first: Wide, second: Wide, divisor: number): [x: Share, y: Share] {
  const size = scaled(first.high).times(second.high).over(divisor);
  const isLeft = size.value() < 1;
  const lesser = isLeft ? size : scaled(1).over(size);
  const top = first.times(second);
  const isWide = lesser.value() > 1e-280 && top.high > 1e-280 && top.high < Infinity;
  const odds = isWide ? (isLeft ? top.over(divisor) : wide(divisor).over(top)) : wide(lesser.value());
  const value = odds.over(odds.plus(1));
  const shares: [Share, Share] = [{ value, size: lesser.over(1 + odds.high) }, shareOf(wide(1).minus(value))];
  return isLeft ? shares : [shares[1], shares[0]];
}

/** A rung's score in one shape, once log x (for the first) or log y has grown by so much. */
type Score = (growth: number) => number;

interface BetaRung extends Rung {
  /** a y - b x, the slope of the log density in t. */
  readonly gap: number;
  readonly scores: readonly [Score, Score];
}

/**
 * The score log x - ψ(shape) + ψ(shape + other), as log(x / E x) and a small rest. If `isTied`, it is at a fixed F
 * ratio rather than a fixed t. That adds gap / shape, which cancels all but the terms of second order.
 */
function scoreOf(shape: number, other: number, gap: number, { value, size }: Share, isTied: boolean): Score {
  if (isTied && other === 1) {
    // Here even those cancel as x nears 1: with df1 = 2, the density of F starts at 1 whatever df2 is.
    const logX = (value.high > 0.5 ? value.log() : size.log()).high;
    return (growth) => -expm1(logX + growth) / shape - expExcess(logX + growth);
  }
  const overMean = size.times(shape + other).over(shape);
  const logRatio = Math.abs(gap) < 0.5 * shape ? log1p(-gap / shape) : overMean.log().high;
  const rest = logMinusDigammaDrop(shape, other);
  return (growth) => rest + (isTied ? -expExcess(logRatio + growth) : logRatio + growth);
}

/** log(x + y eᵘ), for shares that add up to 1. */
function logBlend(x: Share, y: Share, u: number): number {
  const change = y.value.high * expm1(u);
  if (change > -0.5 && change < Infinity && y.value.high > 1e-300) return log1p(change);
  return x.size.plus(y.size.times(scaled(1, wide(u)))).log().high;
}

/** The response of the log odds to the shapes and to ncp. */
export class BetaPoint {
  /** The slope of the log density in t. */
  readonly gap: Wide;
  private readonly rungs: readonly BetaRung[];

  /** `isTied` says that a shape moves t with it, so as to keep the F ratio (x / a) / (y / b). */
  constructor(
    private readonly a: number,
    private readonly b: number,
    ncp: number,
    readonly x: Share,
    readonly y: Share,
    private readonly isTied: boolean,
  ) {
    const { peak, each } = rungsAt(a, b, ncp, x);
    const gapAtPeak = y.value.times(wide(a).plus(peak)).minus(x.value.times(b));
    this.rungs = each.map((rung) => {
      const gap = gapAtPeak.plus(y.value.times(rung.offset)).high;
      return {
        ...rung,
        gap,
        scores: [scoreOf(a + rung.n, b, gap, x, isTied), scoreOf(b, a + rung.n, -gap, y, isTied)],
      };
    });
    this.gap = gapAtPeak.plus(y.value.high * meanOver(each, ({ offset }) => offset));
  }

  /** The derivative of the log density in the first shape (0) or the second (1). */
  score(index: 0 | 1): number {
    const own = meanOver(this.rungs, ({ scores }) => scores[index](0));
    return index === 0 && this.isTied ? own + meanOver(this.rungs, (rung) => rung.gap * this.untied(rung)) : own;
  }

  /** The derivative of the log density in ncp. */
  ncpScore(): number {
    return -0.5 * meanOver(this.rungs, ({ gap, n }) => gap / (this.a + n));
  }

  /** How fast t, or the log of the F ratio if tied, must move with a shape. `upper` tells the smaller tail. */
  velocity(index: 0 | 1, upper: boolean): Slope {
    const { rungs, isTied } = this;
    // At a tiny shape both the score and the length of the tail go as its inverse, and their product would overflow.
    const unit = Math.min(1, index === 0 ? this.a : this.b);
    const spread = Math.sqrt(this.x.value.high * this.y.value.high * (this.a + this.b + rungs[0].n));
    const step = (upper ? 1 : -1) / (1 + Math.abs(this.gap.high) + spread);
    const points = pointsOutwards(2 * step, (u) => Math.max(...rungs.map(this.pathTo(u).logDensity)));
    const integral = integrateOver(points, (u) => {
      const { growths, logDensity } = this.pathTo(u);
      return meanOver(rungs, (rung) => {
        const density = exp(logDensity(rung));
        return density && density * (unit * rung.scores[index](growths[index]));
      });
    });
    const own = upper ? integral : -integral;
    return slope(index === 0 && isTied ? own - unit * meanOver(rungs, (rung) => this.untied(rung)) : own, unit);
  }

  /** How fast t must move with ncp. */
  ncpVelocity(): Slope {
    return slope(
      meanOver(this.rungs, ({ n }) => 1 / (this.a + n)),
      2,
    );
  }

  /** 1 / a - 1 / (a + n): the F ratio is tied to a itself, and not to the rung's shape. */
  private untied({ n }: Rung): number {
    return n / (this.a + n) / this.a;
  }

  /** From t to t + u: the growth of log x and of log y, and that of each rung's log density. */
  private pathTo(u: number): { growths: [number, number]; logDensity(rung: BetaRung): number } {
    const { x, y, a, b } = this;
    if (Math.abs(u) > 1) {
      const growths: [number, number] = [-logBlend(x, y, -u), -logBlend(y, x, u)];
      return { growths, logDensity: ({ n }) => (a + n) * growths[0] + b * growths[1] };
    }
    // Large shapes would cancel in that sum. This is the cumulant function of one centred trial with the chance x.
    const [p, q] = [x.value.high, y.value.high];
    const bend = log1p(q * expExcess(-p * u) + p * expExcess(q * u));
    return { growths: [q * u - bend, -p * u - bend], logDensity: ({ gap, n }) => gap * u - (a + n + b) * bend };
  }
}
