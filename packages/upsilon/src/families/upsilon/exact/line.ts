/**
 * The inversion integral along one vertical line. For any c > 0, the density is the integral of e^(K(s) - s x) / 2πi up
 * the line Re s = c, where K is the cumulant generating function. P[X > x] is the integral of the same over s.
 *
 * By Poisson's summation formula, the trapezoid rule with the step 2π / period errs only by aliasing: it adds the
 * tilted values at x ± period. Near the saddle point, where c tilts the mean to x, its terms hardly cancel.
 */
import { rotate, rotation } from "@dist/special-functions/internal";
import { exp, TURN, type Wide } from "@dist/special-functions/kernels";
import { LOG_CUTOFF } from "./chi-grid";
import { type ComplexArray, logTransformBound, multiplyByTransform } from "./chi-transform";
import { Tilt, TiltedTerm, type UpsilonSum } from "./tilt";

/** The upper tail and the density at a point, as factors of e^exponent. */
export interface UpperTail {
  readonly exponent: Wide;
  readonly tail: number;
  readonly density: number;
}

/** How far from x, inwards (-1) or outwards (1), Chernoff's bound makes the tilted tail negligible. */
function aliasingDistance(sum: UpsilonSum, tilt: Tilt, x: number, direction: number): number {
  const here = tilt.exponent(x);
  let best = Infinity;
  // This change of tilt gives the best bound for a normal variable. A heavier tail needs a smaller one.
  let change = Math.min(Math.sqrt((2 * LOG_CUTOFF) / tilt.variance), direction < 0 ? tilt.c : Infinity);
  for (let halvings = 0; halvings < 16; halvings++, change /= 2) {
    const other = new Tilt(sum, tilt.c + direction * change);
    const rise = other.exponent(x).minus(here).high;
    best = Math.min(best, (LOG_CUTOFF + rise) / Math.abs(other.c - tilt.c));
    if (rise < 1.5 * LOG_CUTOFF) break;
  }
  return best;
}

/** The number of nodes, `step` apart, before the product of all the transforms is negligible. */
function countNodes(terms: readonly TiltedTerm[], step: number): number {
  let enough = Math.ceil(Math.sqrt(2 * LOG_CUTOFF) / step);
  let tooFew = 0;
  while (enough - tooFew > 1 + enough / 32) {
    const middle = Math.floor((enough + tooFew) / 2);
    const u = middle * step;
    let bound = -0.5 * u * u;
    for (const term of terms) bound += logTransformBound(term, u);
    if (bound < -LOG_CUTOFF) enough = middle;
    else tooFew = middle;
  }
  return enough;
}

/** The nodes on one line, which serve every x from `low` to `high`. */
export class Line {
  /** The tail's integrand at each node, when x is the origin. */
  readonly nodes: ComplexArray;
  private readonly tilt: Tilt;
  private readonly step: number;
  private readonly origin: Wide;

  constructor(sum: UpsilonSum, c: number, low: number, high: number) {
    const terms = sum.terms.map((term) => new TiltedTerm(term, c));
    this.tilt = new Tilt(sum, c, terms);
    const period = Math.max(aliasingDistance(sum, this.tilt, high, -1), aliasingDistance(sum, this.tilt, low, 1));
    this.step = Math.fround(TURN / period);
    this.nodes = new Float64Array(2 * countNodes(terms, this.step));
    for (let k = 0; 2 * k < this.nodes.length; k++) {
      const u = k * this.step;
      const size = (k === 0 ? 0.5 : exp(-0.5 * u * u)) / (c * c + u * u);
      this.nodes[2 * k] = size * c;
      this.nodes[2 * k + 1] = -size * u;
    }
    this.origin = sum.shift.plus(c);
    for (const term of terms) {
      if (multiplyByTransform(term, this.step, this.nodes)) this.origin = this.origin.plus(term.centre);
    }
  }

  /** The upper tail and the density at x. With other `nodes`, it gives the same two sums of those. */
  evaluate(x: number, nodes = this.nodes): UpperTail {
    const { step, tilt } = this;
    rotate(step * (this.origin.high - x + this.origin.low));
    const { sin, versine } = rotation;
    // Horner's rule for Σ aₖ zᵏ and Σ k aₖ zᵏ, with z = 1 - versine + i sin.
    let re = 0;
    let im = 0;
    let rampRe = 0;
    let rampIm = 0;
    for (let k = (nodes.length >> 1) - 1; k >= 0; k--) {
      const nextRe = re + nodes[2 * k] - (re * versine + im * sin);
      im = im + nodes[2 * k + 1] + (re * sin - im * versine);
      re = nextRe;
      const nextRampRe = rampRe + k * nodes[2 * k] - (rampRe * versine + rampIm * sin);
      rampIm = rampIm + k * nodes[2 * k + 1] + (rampRe * sin - rampIm * versine);
      rampRe = nextRampRe;
    }
    const weight = step / Math.PI;
    return { exponent: tilt.exponent(x), tail: weight * re, density: weight * (tilt.c * re - step * rampIm) };
  }

  /** The derivative of the log density at x. */
  logSlope(x: number): number {
    // Each derivative multiplies the integrand by -s.
    const derivative = this.nodes.map((value, i) => {
      const u = (i >> 1) * this.step;
      return this.tilt.c * value + (i & 1 ? u * this.nodes[i - 1] : -u * this.nodes[i + 1]);
    });
    const result = this.evaluate(x, derivative);
    return -result.density / result.tail;
  }
}
