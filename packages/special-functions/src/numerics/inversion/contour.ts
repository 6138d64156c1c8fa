/**
 * The two integrals that invert a transform, along a hyperbola that leaves the real axis at right angles and then
 * leans. Leaning turns oscillation into decay, and nodes that spread geometrically cross any number of scales. The
 * trapezoid rule then converges at a rate that the angle alone sets (Boyarchenko and Levendorskii, 2019).
 */

import { CompensatedSum } from "../../arithmetic/compensated-sum";
import { Complex } from "../../arithmetic/complex";
import { expm1 } from "../../arithmetic/exp";
import { NEGLIGIBLE_SHARE } from "../trapezoid";

/** A function that is real on the real axis, has no singularity off it, and is at most 1 up the imaginary axis. */
export type ContourIntegrand = (z: Complex) => Complex;

/** An integral, and that of the integrand's size, to which its rounding error is proportional. */
export interface ContourIntegral {
  readonly value: number;
  readonly noise: number;
}

/**
 * The tangents of the angles from the vertical that are tried, in pairs. The first is 22.5°: half way between no
 * damping of a wave, and no decay of a Gaussian.
 */
const LEANS = [[0.4142, -0.4142], [0.1, -0.1], [0]];

/** A path is explored at the first step, and summed at the second or a finer one. */
const COARSE_STEP = 0.5;
const FINE_STEP = 1 / 16;
const FINEST_STEP = 1 / 1024;

/**
 * Halving the step must change the sums by no more than rounding does. It usually squares the error, but to rely on that
 * lost thousands of eps where terms of another scale would have the path lean the other way.
 */
const TOLERANCE = 4e-15;

/** A path on which the integrand grows this much leans the wrong way. */
const MAX_GROWTH = 8;

/** Where sinh is about to overflow. */
const MAX_REACH = 700;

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

/** The upper half of the path z = scale (lean (cosh u - 1) + i sinh u), and the sums along it. */
class Path {
  readonly density = new Sum();
  readonly tail = new Sum();
  private reach = 0;

  constructor(
    private readonly integrand: ContourIntegrand,
    private readonly scale: number,
    private readonly lean: number,
  ) {}

  /** Once it is explored: less for a path that is short, and whose terms cancel little. */
  get cost(): number {
    return this.reach * this.density.size;
  }

  /** Walks out in coarse steps, and gives whether the integrand died away. */
  explore(): boolean {
    this.addNode(0, 0.5);
    for (this.reach = COARSE_STEP; this.reach < MAX_REACH; this.reach += COARSE_STEP) {
      const outcome = this.addNode(this.reach, 1);
      if (outcome !== "matters") return outcome === "negligible";
    }
    return false;
  }

  /** Halves the step until both sums stand still, and gives the last step; nothing if they never do. */
  refine(tolerance: number): number | undefined {
    const sums = [this.density, this.tail];
    for (let step = COARSE_STEP / 2; step >= FINEST_STEP; step /= 2) {
      const before = sums.map((sum) => 2 * sum.value);
      for (let u = step; u < this.reach; u += 2 * step) this.addNode(u, 1);
      const isSettled = sums.every((sum, i) => Math.abs(sum.value - before[i]) <= tolerance * sum.size);
      if (isSettled && step <= FINE_STEP) return step;
    }
    return undefined;
  }

  private addNode(u: number, weight: number): "matters" | "negligible" | "grows" {
    const { scale, lean } = this;
    const growth = expm1(u);
    const coshExcess = 0.5 * growth * (growth / (1 + growth));
    const sinh = growth - coshExcess;
    const z = new Complex(scale * lean * coshExcess, scale * sinh);
    const value = this.integrand(z);
    const term = value.times(new Complex(weight * scale * lean * sinh, weight * scale * (1 + coshExcess)));
    const matters = [this.density.add(term), this.tail.add(term.over(z.shifted(1)))];
    if (!(value.size() < MAX_GROWTH)) return "grows";
    return matters[0] || matters[1] ? "matters" : "negligible";
  }
}

/**
 * The integrals of f(z) / 2πi and of f(z) / 2πi (1 + z), upwards through 0. `scale` is about the distance from 0 to
 * the nearest singularity, or a few widths of the peak there if that is less. `roughness` is how many times the usual
 * rounding error f may have. It gives nothing if no path serves.
 */
export function integrateContour(
  f: ContourIntegrand,
  scale: number,
  roughness = 1,
): { density: ContourIntegral; tail: ContourIntegral } | undefined {
  for (const leans of LEANS) {
    const paths = leans.map((lean) => new Path(f, scale, lean)).filter((path) => path.explore());
    if (paths.length === 0) continue;
    const path = paths.reduce((best, other) => (other.cost < best.cost ? other : best));
    const step = path.refine(TOLERANCE * roughness);
    if (step === undefined) continue;
    const weight = step / Math.PI;
    const integralOf = (sum: Sum): ContourIntegral => ({ value: weight * sum.value, noise: weight * sum.size });
    return { density: integralOf(path.density), tail: integralOf(path.tail) };
  }
  return undefined;
}
