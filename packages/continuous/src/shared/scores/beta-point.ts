/**
 * The derivatives of a beta law, central or not, at one point. They are taken in the log odds t = log(x / y), where y =
 * 1 - x, because the density of t has no poles and every point of it is within the range of doubles.
 *
 * A tail's partial in a shape has no closed form, so it is the integral of the score over the smaller tail. A
 * non-central law averages each derivative over the terms of its Poisson mixture (`mixture-terms.ts`).
 */

import { logMinusDigammaDrop } from "@dist/special-functions/internal";
import { exp, expExcess, expm1, log1p, scaled, type Wide, wide } from "@dist/special-functions/kernels";
import { type Signed, signed } from "../gradients/signed";
import { type MixtureTerm, meanOver, mixtureTermsAt, type WideAndScaled } from "./mixture-terms";
import { integrateOver, pointsOutwards } from "./quadrature";

/** A number from 0 to 1: x, or y = 1 - x. */
type Proportion = WideAndScaled;

/** A wide number from 0 to 1 as a `Proportion`. */
export function proportionOf(value: Wide): Proportion {
  return { value, size: scaled(value.high) };
}

/** The x and y whose odds are first × second / divisor. The factors are finite and not negative. */
export function proportionsAtOdds(first: Wide, second: Wide, divisor: number): [x: Proportion, y: Proportion] {
  const size = scaled(first.high).times(second.high).over(divisor);
  const isLeft = size.value() < 1;
  const lesser = isLeft ? size : scaled(1).over(size);
  const top = first.times(second);
  const isWide = lesser.value() > 1e-280 && top.high > 1e-280 && top.high < Infinity;
  const odds = isWide ? (isLeft ? top.over(divisor) : wide(divisor).over(top)) : wide(lesser.value());
  const value = odds.over(odds.plus(1));
  const proportions: [Proportion, Proportion] = [
    { value, size: lesser.over(1 + odds.high) },
    proportionOf(wide(1).minus(value)),
  ];
  return isLeft ? proportions : [proportions[1], proportions[0]];
}

/** A term's score in one shape, as a function of the change in log x (for the first shape) or in log y. */
type ShapeScore = (logChange: number) => number;

interface BetaTerm extends MixtureTerm {
  /** a y - b x, which is the derivative of the log density in t. */
  readonly scoreInT: number;
  readonly shapeScores: readonly [ShapeScore, ShapeScore];
}

/**
 * The score log x - ψ(shape) + ψ(shape + other), computed as log(x / E x) plus a small remainder. If `isRatioFixed`, it
 * is taken at a fixed F ratio rather than a fixed t. That adds scoreInT / shape, which cancels the first-order terms.
 */
function scoreOf(
  shape: number,
  other: number,
  scoreInT: number,
  { value, size }: Proportion,
  isRatioFixed: boolean,
): ShapeScore {
  if (isRatioFixed && other === 1) {
    // The second-order terms cancel too as x nears 1, since with df1 = 2 the density of F at 0 is 1 for any df2.
    const logX = (value.high > 0.5 ? value.log() : size.log()).high;
    return (logChange) => -expm1(logX + logChange) / shape - expExcess(logX + logChange);
  }
  const overMean = size.times(shape + other).over(shape);
  const logRatio = Math.abs(scoreInT) < 0.5 * shape ? log1p(-scoreInT / shape) : overMean.log().high;
  const rest = logMinusDigammaDrop(shape, other);
  return (logChange) => rest + (isRatioFixed ? -expExcess(logRatio + logChange) : logRatio + logChange);
}

/** log(x + y eᵘ), for proportions that add up to 1. */
function logWeightedSum(x: Proportion, y: Proportion, u: number): number {
  const change = y.value.high * expm1(u);
  if (change > -0.5 && change < Infinity && y.value.high > 1e-300) return log1p(change);
  const term = y.size.times(scaled(1, wide(u)));
  // Beside a tiny y, x is 1. Adding them would round the term to an eps of 1, which a large shape then magnifies.
  if (y.value.high <= 1e-300 && term.value() < 1) return log1p(term.value() - y.value.high);
  return x.size.plus(term).log().high;
}

/** The score and dt/dθ at one point, for the two shapes and for ncp. */
export class BetaPoint {
  /** The derivative of the log density in t. */
  readonly scoreInT: Wide;
  private readonly terms: readonly BetaTerm[];

  /** If `isRatioFixed`, derivatives in a shape hold the F ratio (x / a) / (y / b) constant, rather than t. */
  constructor(
    private readonly a: number,
    private readonly b: number,
    ncp: number,
    readonly x: Proportion,
    readonly y: Proportion,
    private readonly isRatioFixed: boolean,
  ) {
    const { peak, each } = mixtureTermsAt(a, b, ncp, x);
    const scoreAtPeak = y.value.times(wide(a).plus(peak)).minus(x.value.times(b));
    this.terms = each.map((term) => {
      const scoreInT = scoreAtPeak.plus(y.value.times(term.offset)).high;
      return {
        ...term,
        scoreInT,
        shapeScores: [
          scoreOf(a + term.n, b, scoreInT, x, isRatioFixed),
          scoreOf(b, a + term.n, -scoreInT, y, isRatioFixed),
        ],
      };
    });
    this.scoreInT = scoreAtPeak.plus(y.value.high * meanOver(each, ({ offset }) => offset));
  }

  /** The derivative of the log density in the first shape (0) or the second (1). */
  score(index: 0 | 1): number {
    const own = meanOver(this.terms, ({ shapeScores }) => shapeScores[index](0));
    return index === 0 && this.isRatioFixed
      ? own + meanOver(this.terms, (term) => term.scoreInT * this.shapeCorrection(term))
      : own;
  }

  /** The derivative of the log density in ncp. */
  ncpScore(): number {
    return -0.5 * meanOver(this.terms, ({ scoreInT, n }) => scoreInT / (this.a + n));
  }

  /**
   * The derivative of t, or of the log of the F ratio if `isRatioFixed`, in a shape at a fixed cdf. `upper` says
   * whether the upper tail is the smaller one.
   */
  dtdShape(index: 0 | 1, upper: boolean): Signed {
    const { terms, isRatioFixed } = this;
    // At a tiny shape both the score and the length of the tail go as its inverse, and their product would overflow.
    const unit = Math.min(1, index === 0 ? this.a : this.b);
    const spread = Math.sqrt(this.x.value.high * this.y.value.high * (this.a + this.b + terms[0].n));
    const step = (upper ? 1 : -1) / (1 + Math.abs(this.scoreInT.high) + spread);
    const points = pointsOutwards(2 * step, (u) => Math.max(...terms.map(this.pathTo(u).logDensity)));
    const integral = integrateOver(points, (u) => {
      const { logChanges, logDensity } = this.pathTo(u);
      return meanOver(terms, (term) => {
        const density = exp(logDensity(term));
        return density && density * (unit * term.shapeScores[index](logChanges[index]));
      });
    });
    const own = upper ? integral : -integral;
    return signed(
      index === 0 && isRatioFixed ? own - unit * meanOver(terms, (term) => this.shapeCorrection(term)) : own,
      unit,
    );
  }

  /** The derivative of t in ncp at a fixed cdf. */
  dtdNcp(): Signed {
    return signed(
      meanOver(this.terms, ({ n }) => 1 / (this.a + n)),
      2,
    );
  }

  /**
   * 1 / a - 1 / (a + n). It arises because the F ratio divides by a for every term, and not by the term's own shape.
   */
  private shapeCorrection({ n }: MixtureTerm): number {
    return n / (this.a + n) / this.a;
  }

  /** The changes from t to t + u in log x and log y, and in each term's log density. */
  private pathTo(u: number): { logChanges: [number, number]; logDensity(term: BetaTerm): number } {
    const { x, y, a, b } = this;
    if (Math.abs(u) > 1) {
      const logChanges: [number, number] = [-logWeightedSum(x, y, -u), -logWeightedSum(y, x, u)];
      return { logChanges, logDensity: ({ n }) => (a + n) * logChanges[0] + b * logChanges[1] };
    }
    // At large shapes that sum would cancel. So its linear part is taken out, which leaves the cumulant generating
    // function of a centred Bernoulli variable with the chance x.
    const [p, q] = [x.value.high, y.value.high];
    const curvature = log1p(q * expExcess(-p * u) + p * expExcess(q * u));
    return {
      logChanges: [q * u - curvature, -p * u - curvature],
      logDensity: ({ scoreInT, n }) => scoreInT * u - (a + n + b) * curvature,
    };
  }
}
