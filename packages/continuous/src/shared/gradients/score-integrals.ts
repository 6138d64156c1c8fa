/**
 * The partials of a tail, from the score alone. By Leibniz's rule, for the upper tail that ends at b,
 *
 *     ∂/∂θ P[X > x] = ∫ f(t) score(t) dt + f(b) ∂b/∂θ,
 *
 * where f is the density and t runs from x to b. The lower tail is alike. The smaller of the two is integrated, since
 * over the larger one the positive and negative scores would nearly cancel.
 */

import { type ContinuousLaw, ConvergenceError, integrate } from "@dist/core";
import { type Scaled, scaled } from "@dist/special-functions/kernels";
import { type Formulas, formulasOf, type LawDerivatives, type PointMethod } from "./protocol";
import { type Signed, signed, toNumber } from "./signed";

/** The integral stops where less than this fraction of the tail is left. */
const NEGLIGIBLE_FRACTION = 1e-20;

/** Towards an end at 0, each breakpoint is this many times smaller than the last. */
const RATIO_TOWARDS_ZERO = 4096;

/** If the smaller tail cannot be integrated but is at least this large, the other is used, at a loss of two digits. */
const LEAST_BY_COMPLEMENT = 0.01;

/** The laws whose ends have passed `checkEnds`. */
const checked = /* @__PURE__ */ new WeakSet<object>();

/** Finds dx/dθ and the partials of the tails, for a law that states only its score. */
export class ScoreIntegrals {
  private readonly formulas: Formulas;

  constructor(
    private readonly owner: string,
    private readonly name: string,
    private readonly law: ContinuousLaw,
    private readonly derivatives: Pick<LawDerivatives, "score">,
    private readonly endPartials: (upper: boolean) => number[],
  ) {
    this.formulas = formulasOf(law);
  }

  /** dx/dθ = -(∂cdf/∂θ) / pdf, at an x inside the support. */
  dxdTheta(x: number): Signed[] {
    const density = this.formulas.density(x);
    return this.cdfPartials(x).map(({ factor, size }) => signed(-factor, density, size));
  }

  /**
   * The partials at a point inside the support where the density is 0. There dx/dθ does not exist, but the tails still
   * have partials. At any other point it gives nothing.
   */
  partialsInGap(method: PointMethod, x: number): number[] | undefined {
    const { formulas } = this;
    if (x === formulas.low || x === formulas.high || !formulas.density(x).isZero()) return undefined;
    if (method === "pdf" || method === "logpdf") return [];
    const upper = method === "logsf";
    const weight = method === "cdf" ? undefined : scaled(1).over(formulas.smallerTail(x).on(upper));
    return [0, ...this.cdfPartials(x).map((partial) => (upper ? -1 : 1) * toNumber(partial, weight))];
  }

  private cdfPartials(x: number): Signed[] {
    this.checkEnds();
    const tail = this.formulas.smallerTail(x);
    const smaller = tail.value(true) < 0.5;
    const bySide = (upper: boolean): Signed[] =>
      this.logTailPartials(x, upper).map((partial) => signed(upper ? -partial : partial, 1, tail.on(upper)));
    try {
      return bySide(smaller);
    } catch (error) {
      // Near a pole at an end other than 0, the doubles are too far apart to integrate it. The other tail may do.
      if (error instanceof ConvergenceError && tail.value(smaller) >= LEAST_BY_COMPLEMENT) return bySide(!smaller);
      throw error;
    }
  }

  /** The partials of the logarithm of a tail: the mean of the score over it, plus the term for a moving end. */
  private logTailPartials(x: number, upper: boolean): number[] {
    const { formulas } = this;
    const size = formulas.smallerTail(x).on(upper);
    const points = this.pointsOver(x, upper, size);
    const within = [formulas.low, formulas.high] as const;
    const known = new Map<number, { density: Scaled; score: Signed[] }>();
    const integral = (index?: number): number =>
      integrate(
        (t, width) => {
          const density = known.get(t)?.density ?? formulas.density(t).over(size);
          if (density.isZero()) return 0;
          const score = known.get(t)?.score ?? this.derivatives.score(t);
          known.set(t, { density, score });
          const partial = index === undefined ? signed(1) : score[index + 1];
          return toNumber({ factor: partial.factor, size: partial.size.times(width) }, density);
        },
        points,
        { within },
      );
    const mass = integral();
    if (!(Math.abs(mass - 1) < 1e-12)) {
      throw new ConvergenceError(
        `${this.owner}: the quadrature finds ${mass} of the tail of ${this.name} at ${x}, not 1`,
      );
    }
    const end = upper ? formulas.high : formulas.low;
    return this.endPartials(upper).map((dEnd, i) => {
      const boundary = dEnd && toNumber(signed(upper ? dEnd : -dEnd, size), formulas.density(end));
      return integral(i) / mass + boundary;
    });
  }

  /**
   * The quadrature's breakpoints, in increasing order, from x to the end of a tail or to where the rest is negligible.
   */
  private pointsOver(x: number, upper: boolean, size: Scaled): number[] {
    const { formulas } = this;
    const { low, high } = formulas;
    const decayLength = size.over(formulas.density(x)).value();
    const first = Math.max(
      decayLength < Infinity ? decayLength : 0,
      4 * Number.EPSILON * Math.abs(x),
      Number.MIN_VALUE,
    );
    const points = [x];
    for (let distance = first; ; distance *= 4) {
      const stepped = Math.max(low, Math.min(upper ? x + distance : x - distance, high));
      // A density or a score often has a pole at an end at 0, so the points approach that end geometrically.
      const next =
        stepped === 0 && stepped === (upper ? high : low) ? points[points.length - 1] / RATIO_TOWARDS_ZERO : stepped;
      if (!Number.isFinite(next)) {
        throw new ConvergenceError(`${this.owner}: a tail of ${this.name} is too heavy for the doubles to integrate`);
      }
      points.push(next);
      if (
        next === low ||
        next === high ||
        formulas.smallerTail(next).on(upper).over(size).value() < NEGLIGIBLE_FRACTION
      )
        break;
    }
    const kinks =
      this.law.kinks?.filter((kink) => kink > x === upper && kink < points[points.length - 1] === upper) ?? [];
    return [...points, ...kinks].sort((a, b) => a - b);
  }

  /**
   * Throws if the support moves without an `endGradient`, which would leave a term out of the partials. The total
   * probability is constant, so the partials of its two halves must cancel. A law whose halves cannot both be
   * integrated is not checked.
   */
  private checkEnds(): void {
    const { formulas, law } = this;
    if (checked.has(law)) return;
    if ([law.low, law.high].some((end) => Number.isFinite(end) && !formulas.density(end).isZero())) {
      try {
        const [lower, upper] = [false, true].map((side) => this.logTailPartials(law.inverse(0.5, false), side));
        const scales = [false, true].map((side) =>
          this.derivatives
            .score(law.inverse(0.1, side))
            .slice(1)
            .map((each) => toNumber(each)),
        );
        const isBalanced = (partial: number, i: number): boolean =>
          Math.abs(partial + upper[i]) <= 1e-6 * (Math.abs(partial) + Math.abs(scales[0][i]) + Math.abs(scales[1][i]));
        if (!lower.every(isBalanced)) {
          const cause = "its score is wrong, or its support moves and its law needs an endGradient(upper) method";
          throw new TypeError(`${this.owner}: the partials of ${this.name} do not keep its probability at 1: ${cause}`);
        }
      } catch (error) {
        if (!(error instanceof ConvergenceError)) throw error;
      }
    }
    checked.add(law);
  }
}
