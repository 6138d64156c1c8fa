/**
 * The score of a truncated part, less its value at one point. In a narrow interval or a far tail the score is almost
 * constant, and the truncation's partials are its small deviations, which a subtraction would lose to rounding. So each
 * score is interpolated at Chebyshev's nodes over a much wider window. The polynomial's differences have no cancellation.
 */
import { tanPi } from "@dist/special-functions/internal";
import type { ExtendedLaw, Part } from "./part";

const NODE_COUNT = 16;

/** A truncation that keeps more than this probability is wide enough for the plain score. */
const MAX_CONCENTRATED = 1 / 64;

/** A window must reach this many times the truncation's width to gain anything. */
const MIN_REACH = 16;

/** A window that no polynomial fits is made a quarter as wide, up to this many times. */
const MAX_WINDOWS = 5;

/** A polynomial fits if it is within this share of the largest score in its window. */
const FIT_TOLERANCE = 16 * Number.EPSILON;

/** A polynomial in Newton's form, in the variable (x - anchor) / reach. It is used within a quarter of that reach. */
interface Fit {
  readonly reach: number;
  readonly nodes: readonly number[];
  readonly coefficients: readonly number[];
}

function dividedDifferences(nodes: readonly number[], values: readonly number[]): number[] {
  const table = [...values];
  for (let order = 1; order < nodes.length; order++) {
    for (let j = nodes.length - 1; j >= order; j--)
      table[j] = (table[j] - table[j - 1]) / (nodes[j] - nodes[j - order]);
  }
  return table;
}

/** p(t) - p(0), by Horner's rule for p(0) and for the divided difference between 0 and t. */
function changeAt({ nodes, coefficients }: Fit, t: number): number {
  let value = 0;
  let slope = 0;
  for (let j = nodes.length - 1; j >= 0; j--) {
    slope = slope * (t - nodes[j]) + value;
    value = coefficients[j] - value * nodes[j];
  }
  return slope * t;
}

/** The scores in the parameters of a part, each less its `centre`. */
export class CentredScore {
  /** The score at the anchor where a polynomial fits, and elsewhere 0. */
  readonly centre: number[];
  /** The bound at which the truncated density is highest. */
  private readonly anchor: number;
  private readonly fits: (Fit | undefined)[] = [];

  constructor(
    whole: ExtendedLaw,
    private readonly part: Part,
    bounds: readonly number[],
  ) {
    const widths = bounds.map((bound) => 1 / whole.density(bound).value());
    const width = Math.min(...widths);
    this.anchor = bounds[widths.indexOf(width)];
    this.centre = new Array<number>(part.count).fill(0);
    const probability = part.density(this.anchor).times(width).value();
    if (!(width > 0 && width < Infinity && probability < MAX_CONCENTRATED)) return;
    // A score changes on the scale of the part's spread, or in a tail on that of the distance from the bulk.
    const [lower, upper] = [part.inverse(0.25, false), part.inverse(0.25, true)];
    let reach = Math.max(this.anchor - lower, upper - this.anchor) / 2;
    for (let i = 0; i < MAX_WINDOWS && reach >= MIN_REACH * width; i++, reach /= 4) {
      if (this.centre.some((_, index) => !this.isFitted(index))) this.fitWithin(reach);
    }
  }

  /** The centred scores at a point of the support. */
  at(x: number): number[] {
    return this.centre.map((centre, i) => {
      const fit = this.fits[i];
      const isNear = fit && Math.abs(x - this.anchor) <= fit.reach / 4;
      return isNear ? changeAt(fit, (x - this.anchor) / fit.reach) : this.part.score(x)[i + 1] - centre;
    });
  }

  /** Whether a polynomial fits the score in this parameter. */
  isFitted(index: number): boolean {
    return this.fits[index] !== undefined;
  }

  /** Whether some polynomial serves a point of [u, v]. */
  reaches(u: number, v: number): boolean {
    const distance = Math.max(u - this.anchor, this.anchor - v);
    return this.fits.some((fit) => fit && distance <= fit.reach / 4);
  }

  /** The size to which the rounding error of one centred score at x is proportional. */
  sizeAt(x: number, index: number): number {
    return Math.abs(this.isFitted(index) ? this.at(x)[index] : this.part.score(x)[index + 1]);
  }

  /** Fits each score that has no polynomial yet, and checks it between the nodes that are nearest to the anchor. */
  private fitWithin(reach: number): void {
    const { part, anchor } = this;
    const [from, to] = [Math.max(part.low, anchor - reach), Math.min(part.high, anchor + reach)];
    const nearestFirst = (offset: number): number[] =>
      Array.from({ length: NODE_COUNT }, (_, j) => {
        const tangent = tanPi((j + offset) / (2 * NODE_COUNT));
        return to - (to - from) / (1 + tangent * tangent);
      }).sort((p, q) => Math.abs(p - anchor) - Math.abs(q - anchor));
    const points = nearestFirst(0.5);
    const probes = [...nearestFirst(0.25).slice(0, 3), ...nearestFirst(0.75).slice(0, 3)];
    const scaledOffset = (x: number): number => (x - anchor) / reach;
    const nodes = points.map(scaledOffset);
    for (let i = 0; i < part.count; i++) {
      if (this.isFitted(i)) continue;
      const centre = part.score(anchor)[i + 1];
      const changeOfScore = (x: number): number => part.score(x)[i + 1] - centre;
      const values = points.map(changeOfScore);
      const fit = { reach, nodes, coefficients: dividedDifferences(nodes, values) };
      const tolerance = FIT_TOLERANCE * (Math.abs(centre) + Math.max(...values.map(Math.abs)));
      const matches = (x: number): boolean => Math.abs(changeAt(fit, scaledOffset(x)) - changeOfScore(x)) <= tolerance;
      if (tolerance < Infinity && probes.every(matches)) [this.fits[i], this.centre[i]] = [fit, centre];
    }
  }
}
