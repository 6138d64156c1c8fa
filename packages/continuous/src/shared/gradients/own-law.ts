/** A law that gives its own score. A tail's partial is that score integrated over the tail, and a term for a moving end. */
import {
  type ContinuousDistribution,
  type ContinuousLaw,
  ConvergenceError,
  integrate,
  lawOf,
  type Numbers,
} from "@dist/core";
import {
  type Layout,
  layoutOf,
  partialsByName,
  type Scaled,
  scaled,
  type Tail,
  type Wide,
} from "@dist/special-functions/kernels";
import { solvedMotion } from "./motion";
import { type Formulas, type Forward, formulasOf, type Motion, type Sensitivity } from "./sensitivity";
import { type Slope, slope, weigh } from "./slope";

type Partials = Readonly<Record<string, Numbers>>;

interface ScoredLaw extends ContinuousLaw {
  /** The derivatives of the log density in `x` and in each real parameter, by name. */
  score(x: number): Partials;
  /** The derivatives of the high end of the support, or of the low one, in each real parameter. By default, 0. */
  endGradient?(upper: boolean): Partials;
}

/** A share of a tail that does not count. */
const NEGLIGIBLE = 1e-20;

/** 2^12. */
const OCTAVES = 4096;

/** If the smaller tail cannot be integrated, the other serves down to this size, where it cancels by two digits. */
const LEAST_BY_COMPLEMENT = 0.01;

/** The laws whose ends have passed `checkEnds`. */
const checked = /* @__PURE__ */ new WeakSet<object>();

class OwnSensitivity implements Sensitivity {
  private readonly formulas: Formulas;
  private readonly params: Layout;
  private readonly count: number;

  constructor(
    private readonly owner: string,
    private readonly name: string,
    private readonly law: ScoredLaw,
    private readonly layout: Layout,
  ) {
    this.formulas = formulasOf(law);
    this.params = layout.slice(1);
    this.count = this.params.reduce((sum, { length = 1 }) => sum + length, 0);
  }

  scores(x: number): Slope[] {
    return this.scoreAt(x).map((partial) => slope(partial));
  }

  velocities(x: number): Slope[] {
    const density = this.formulas.density(x);
    return this.cdfPartials(x).map(({ factor, size }) => slope(-factor, density, size));
  }

  motion(tail: Tail): Motion {
    const local = { scores: (x: number) => this.scores(x), velocities: ({ high }: Wide) => this.velocities(high) };
    const motion = solvedMotion(this.formulas, local, tail);
    if (motion.velocities.length > 0) return motion;
    return { ...motion, velocities: this.endPartials(tail.isUpper).map((partial) => slope(partial)) };
  }

  /** In a gap of the density the tails still have partials, though x has no velocity. */
  special(method: Forward, x: number): number[] | undefined {
    const { formulas } = this;
    if (x === formulas.low || x === formulas.high || !formulas.density(x).isZero()) return undefined;
    if (method === "pdf" || method === "logpdf") return [];
    const upper = method === "logsf";
    const weight = method === "cdf" ? undefined : scaled(1).over(formulas.smallerTail(x).on(upper));
    return [0, ...this.cdfPartials(x).map((partial) => (upper ? -1 : 1) * weigh(partial, weight))];
  }

  private scoreAt(x: number): number[] {
    return partialsByName(this.owner, this.layout, this.law.score(x));
  }

  private endPartials(upper: boolean): number[] {
    const { law } = this;
    if (!law.endGradient || !Number.isFinite(upper ? law.high : law.low)) return new Array(this.count).fill(0);
    return partialsByName(this.owner, this.params, law.endGradient(upper));
  }

  private cdfPartials(x: number): Slope[] {
    this.checkEnds();
    const tail = this.formulas.smallerTail(x);
    const smaller = tail.value(true) < 0.5;
    const bySide = (upper: boolean): Slope[] =>
      this.logTailPartials(x, upper).map((partial) => slope(upper ? -partial : partial, 1, tail.on(upper)));
    try {
      return bySide(smaller);
    } catch (error) {
      // The doubles cannot follow a pole at an end other than 0.
      if (error instanceof ConvergenceError && tail.value(smaller) >= LEAST_BY_COMPLEMENT) return bySide(!smaller);
      throw error;
    }
  }

  /** The mean score over a tail, and what the end's motion adds. */
  private logTailPartials(x: number, upper: boolean): number[] {
    const { formulas } = this;
    const size = formulas.smallerTail(x).on(upper);
    const points = this.pointsOver(x, upper, size);
    const within = [formulas.low, formulas.high] as const;
    const known = new Map<number, { density: Scaled; score: number[] }>();
    const integral = (index?: number): number =>
      integrate(
        (t, width) => {
          const density = known.get(t)?.density ?? formulas.density(t).over(size);
          if (density.isZero()) return 0;
          const score = known.get(t)?.score ?? this.scoreAt(t);
          known.set(t, { density, score });
          return weigh(slope(index === undefined ? 1 : score[index + 1], 1, width), density);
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
    return this.endPartials(upper).map((velocity, i) => {
      const boundary = velocity && weigh(slope(upper ? velocity : -velocity, size), formulas.density(end));
      return integral(i) / mass + boundary;
    });
  }

  /** Rising points between x and the end of a tail, or where that tail is spent. */
  private pointsOver(x: number, upper: boolean, size: Scaled): number[] {
    const { formulas } = this;
    const { low, high } = formulas;
    const run = size.over(formulas.density(x)).value();
    const first = Math.max(run < Infinity ? run : 0, 4 * Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
    const points = [x];
    for (let distance = first; ; distance *= 4) {
      const stepped = Math.max(low, Math.min(upper ? x + distance : x - distance, high));
      // Towards an end at 0, where a density or a score often has a pole, whole octaves go at a time.
      const next = stepped === 0 && stepped === (upper ? high : low) ? points[points.length - 1] / OCTAVES : stepped;
      if (!Number.isFinite(next)) {
        throw new ConvergenceError(`${this.owner}: a tail of ${this.name} is too heavy for the doubles to integrate`);
      }
      points.push(next);
      if (next === low || next === high || formulas.smallerTail(next).on(upper).over(size).value() < NEGLIGIBLE) break;
    }
    const kinks =
      this.law.kinks?.filter((kink) => kink > x === upper && kink < points[points.length - 1] === upper) ?? [];
    return [...points, ...kinks].sort((a, b) => a - b);
  }

  /**
   * An end that moves unannounced would leave a term out. The two halves of the probability must gain and lose alike,
   * which shows that. A law whose halves cannot both be integrated goes unchecked.
   */
  private checkEnds(): void {
    const { formulas, law } = this;
    if (checked.has(law)) return;
    if ([law.low, law.high].some((end) => Number.isFinite(end) && !formulas.density(end).isZero())) {
      try {
        const [lower, upper] = [false, true].map((side) => this.logTailPartials(law.inverse(0.5, false), side));
        const scales = [false, true].map((side) => this.scoreAt(law.inverse(0.1, side)).slice(1));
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

/** The response of a distribution whose law gives its score, or else a `TypeError` from `owner`. */
export function ownSensitivity(owner: string, d: ContinuousDistribution): Sensitivity {
  const law = lawOf(d) as ScoredLaw;
  if (typeof law.score === "function") return new OwnSensitivity(owner, d.name, law, layoutOf(owner, d, "x"));
  throw new TypeError(`${owner}: ${d.name} has no gradients, because its law has no score(x) method`);
}
