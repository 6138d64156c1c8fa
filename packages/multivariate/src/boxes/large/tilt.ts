/**
 * The minimax tilt of Botev, "The normal law under linear restrictions: simulation and estimation via minimax tilting"
 * (2017). Each normal is drawn about a mean μ[k] rather than 0, chosen so that the largest weight of a draw is least.
 *
 * Let C be the unit triangle of the steps' coefficients, and m[k] the mean of step k's truncated normal less μ[k]. The
 * saddle point has μ = (Cᵀ - I) m, and moves the bounds by (C Cᵀ - I) m. That leaves one equation for each m[k], which
 * Newton's method solves. Any tilt gives an unbiased estimate, so an inexact one costs only time.
 */
import { dot, type Matrix, symmetricMatrix } from "../../linear-algebra/matrix";
import { PivotedCholesky } from "../../linear-algebra/pivoted-cholesky";
import { logIntervalProbability, truncatedMoments } from "../interval";
import type { Step } from "./ordering";

const MAX_ITERATIONS = 100;
const MAX_HALVINGS = 30;

/** The means about which the normals are drawn, and the logarithm of the largest weight, which bounds the probability. */
export interface Tilt {
  readonly means: Float64Array;
  readonly logBound: number;
}

/** A trial value of m, with what follows from it. */
interface Trial {
  readonly m: Float64Array;
  readonly residuals: Float64Array;
  readonly squaredResidual: number;
  /** How fast each truncated mean follows its bounds when both move. That is 1 less the variance. */
  readonly slopes: Float64Array;
  readonly logChance: number;
}

/** Finds the tilts for a box at any stretch. Each search starts from the last one's end. */
export class TiltSolver {
  /** C Cᵀ. */
  private readonly gram: Matrix;
  private last: Float64Array;

  constructor(private readonly steps: readonly Step[]) {
    this.gram = symmetricMatrix(steps.length, (i, j) => {
      const row = steps[i].coefficients;
      return dot(row, 0, steps[j].coefficients, 0, j) + (i === j ? 1 : row[j]);
    });
    this.last = new Float64Array(steps.length);
  }

  /** The tilt for the box times a positive `stretch`. */
  solve(stretch: number): Tilt {
    const [warm, cold] = [this.last, this.last.map(() => 0)].map((m) => this.trial(m, stretch));
    let best = warm.squaredResidual < cold.squaredResidual ? warm : cold;
    for (let count = 0; count < MAX_ITERATIONS && best.squaredResidual > 1e-10; count++) {
      const next = this.improve(best, stretch);
      if (next === undefined) break;
      best = next;
    }
    const { m } = best;
    this.last = m;
    const means = new Float64Array(m.length);
    for (const [k, { coefficients }] of this.steps.entries()) {
      for (let j = 0; j < k; j++) means[j] += coefficients[j] * m[k];
    }
    return { means, logBound: means.reduce((sum, mean, k) => sum - mean * (mean / 2 + m[k]), best.logChance) };
  }

  private trial(m: Float64Array, stretch: number): Trial {
    const { size, entries } = this.gram;
    const residuals = new Float64Array(size);
    const slopes = new Float64Array(size);
    let logChance = 0;
    for (const [k, step] of this.steps.entries()) {
      const move = dot(entries, k * size, m, 0, size) - m[k];
      const [low, high, width] = [stretch * step.low - move, stretch * step.high - move, stretch * step.width];
      const [mean, variance] = truncatedMoments(low, high, width);
      residuals[k] = mean - m[k];
      slopes[k] = Math.min(Math.max(1 - variance, 1e-30), 1);
      logChance += logIntervalProbability(low, high, width);
    }
    return { m, residuals, squaredResidual: dot(residuals, 0, residuals, 0, size), slopes, logChance };
  }

  /** One step of Newton's method, halved until it helps. The Jacobian is made symmetric by the roots of the slopes. */
  private improve({ m, residuals, squaredResidual, slopes }: Trial, stretch: number): Trial | undefined {
    const { size, entries } = this.gram;
    const roots = slopes.map(Math.sqrt);
    const jacobian = symmetricMatrix(
      size,
      (i, j) => roots[i] * entries[i * size + j] * roots[j] + (i === j ? 1 - slopes[i] : 0),
    );
    const direction = new PivotedCholesky(jacobian).complete().solve(residuals.map((r, k) => r / roots[k]));
    for (let count = 0, share = 1; count < MAX_HALVINGS; count++, share /= 2) {
      const moved = m.map((value, k) => value + share * roots[k] * direction[k]);
      const next = this.trial(moved, stretch);
      if (next.squaredResidual < squaredResidual) return next;
    }
    return undefined;
  }
}
