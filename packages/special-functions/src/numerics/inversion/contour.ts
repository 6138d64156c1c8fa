/**
 * The two contour integrals that invert a transform, one for the density and one for a tail.
 *
 * The contour is the hyperbola z = scale (slope (cosh u - 1) + i sinh u). It crosses the real axis at right angles, and
 * then bends to one side, which turns the oscillation of the integrand into decay. Equal steps in u spread the nodes
 * geometrically, so they cover any range of scales. The trapezoid rule in u then converges at a rate that depends only
 * on the angle. This is the sinh-acceleration of Boyarchenko and Levendorskii (2019).
 *
 * `TrapezoidSum` and `walkOutwards` do not serve here. The terms are complex and cancel, the step is not known in
 * advance but halved until the sums agree, and a path that does not converge is no error, since another is then tried.
 */

import { CompensatedSum } from "../../arithmetic/compensated-sum";
import { Complex } from "../../arithmetic/complex";
import { expm1 } from "../../arithmetic/exp";
import { NEGLIGIBLE_SHARE } from "../trapezoid";

/** A function that is real on the real axis, has no singularity off it, and is at most 1 up the imaginary axis. */
export type ContourIntegrand = (z: Complex) => Complex;

/**
 * An integral, and the integral of its integrand's modulus. The rounding error is a few eps of that `magnitude`, so
 * their ratio is the condition number of the sum.
 */
export interface ContourIntegral {
  readonly value: number;
  readonly magnitude: number;
}

/**
 * The tangents of the asymptote's angle from the vertical, in the order in which pairs of them are tried. The first is
 * 22.5°, half way between 0°, where a wave is not damped, and 45°, where a Gaussian no longer decays.
 */
const SLOPES = [[0.4142, -0.4142], [0.1, -0.1], [0]];

/** A path is first explored with the coarse step. The result comes from the fine step or a smaller one. */
const COARSE_STEP = 0.5;
const FINE_STEP = 1 / 16;
const FINEST_STEP = 1 / 1024;

/**
 * Halving the step must change the sums by no more than this share of their magnitude, which is rounding error. Halving
 * usually squares the error, but relying on that loses thousands of eps where some factor of the integrand grows on the
 * side to which the path bends.
 */
const TOLERANCE = 4e-15;

/** If the integrand reaches this size, the path bends to the wrong side. */
const MAX_GROWTH = 8;

/** Beyond this u, sinh is about to overflow. */
const MAX_END = 700;

/** A compensated sum of the imaginary parts of terms, and the sum of their sizes. */
class Sum {
  size = 0;
  private readonly imaginary = new CompensatedSum();

  get value(): number {
    return this.imaginary.value();
  }

  /** Adds a term, and tells whether it was more than negligible. */
  add(term: Complex): boolean {
    this.imaginary.add(term.im);
    this.size += term.size();
    return term.size() > NEGLIGIBLE_SHARE * this.size;
  }
}

/** The upper half of one hyperbola, and the sums along it. The lower half adds their complex conjugates. */
class Path {
  readonly density = new Sum();
  readonly tail = new Sum();
  private end = 0;

  constructor(
    private readonly integrand: ContourIntegrand,
    private readonly scale: number,
    private readonly slope: number,
  ) {}

  /** After `explore`, a score that is lower for a path that is short and whose terms cancel little. */
  get cost(): number {
    return this.end * this.density.size;
  }

  /** Adds nodes at the coarse step until they are negligible, and tells whether that happened. */
  explore(): boolean {
    this.addNode(0, 0.5);
    for (this.end = COARSE_STEP; this.end < MAX_END; this.end += COARSE_STEP) {
      const outcome = this.addNode(this.end, 1);
      if (outcome !== "matters") return outcome === "negligible";
    }
    return false;
  }

  /** Halves the step until both sums have converged, and gives the last step; or nothing, if they never do. */
  refine(tolerance: number): number | undefined {
    const sums = [this.density, this.tail];
    for (let step = COARSE_STEP / 2; step >= FINEST_STEP; step /= 2) {
      const before = sums.map((sum) => 2 * sum.value);
      for (let u = step; u < this.end; u += 2 * step) this.addNode(u, 1);
      const isSettled = sums.every((sum, i) => Math.abs(sum.value - before[i]) <= tolerance * sum.size);
      if (isSettled && step <= FINE_STEP) return step;
    }
    return undefined;
  }

  private addNode(u: number, weight: number): "matters" | "negligible" | "grows" {
    const { scale, slope } = this;
    const growth = expm1(u);
    const coshExcess = 0.5 * growth * (growth / (1 + growth));
    const sinh = growth - coshExcess;
    const z = new Complex(scale * slope * coshExcess, scale * sinh);
    const value = this.integrand(z);
    const term = value.times(new Complex(weight * scale * slope * sinh, weight * scale * (1 + coshExcess)));
    const matters = [this.density.add(term), this.tail.add(term.over(z.shifted(1)))];
    if (!(value.size() < MAX_GROWTH)) return "grows";
    return matters[0] || matters[1] ? "matters" : "negligible";
  }
}

/**
 * The integrals of f(z) / 2πi and of f(z) / 2πi (1 + z), upwards through 0. `scale` is about the distance from 0 to
 * the nearest singularity, or a few widths of the peak there if that is less. `roughness` is how many times the usual
 * rounding error f may have. It gives nothing if no path converges.
 */
export function integrateContour(
  f: ContourIntegrand,
  scale: number,
  roughness = 1,
): { density: ContourIntegral; tail: ContourIntegral } | undefined {
  for (const slopes of SLOPES) {
    const paths = slopes.map((slope) => new Path(f, scale, slope)).filter((path) => path.explore());
    if (paths.length === 0) continue;
    const path = paths.reduce((best, other) => (other.cost < best.cost ? other : best));
    const step = path.refine(TOLERANCE * roughness);
    if (step === undefined) continue;
    const weight = step / Math.PI;
    const integralOf = (sum: Sum): ContourIntegral => ({ value: weight * sum.value, magnitude: weight * sum.size });
    return { density: integralOf(path.density), tail: integralOf(path.tail) };
  }
  return undefined;
}
