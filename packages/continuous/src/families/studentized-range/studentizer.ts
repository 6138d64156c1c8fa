/** Averages the law of the range W over the estimate S = √(χ² / df), by the trapezoid rule in log w. */
import { ConvergenceError } from "@dist/core";
import {
  exp,
  expm1,
  exponentOf,
  ldexp,
  log,
  logOf,
  type Scaled,
  scaled,
  stirlingError,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import { NEGLIGIBLE, typicalRange } from "./range";
import { type GridNode, gridNode } from "./range-grid";

/** Several times the nodes that any sum needs on one side of its start. */
const MAX_STEPS = 20000;

/** e^z - 1 - z, with the digits that a product with a huge df needs. */
function expExcess(z: Wide): Wide {
  const x = z.high;
  if (Math.abs(x) > 1 / 256) return z.exp().minus(1).minus(z);
  const rest = 1 / 6 + x * (1 / 24 + x * (1 / 120 + x * (1 / 720 + x * (1 / 5040 + x / 40320))));
  return z.times(z).times(wide(0.5).plus(x * rest));
}

/** The integrals for one number of groups and one df, of at most 1e23 so that the grid's points are doubles. */
export class Studentizer {
  private readonly shape: number;
  private readonly step: number;

  constructor(
    private readonly groups: number,
    private readonly df: number,
  ) {
    this.shape = df / 2;
    // The sharpest integrand is the density of a log gamma variable of shape a = (df + k) / 2, on which the rule errs
    // by |Γ(a + iπ / step)| / Γ(a). This keeps that under 1e-17, and a power of two lets the grids share their nodes.
    this.step = ldexp(1, exponentOf(1 / Math.sqrt(4.2 * (df + groups) + 140)));
  }

  /** One part of the law of log Q at q, as the mean of that part for log W at q S. It is for q short of the far tail. */
  average(part: keyof GridNode, q: number): Scaled {
    const { groups, df, shape, step } = this;
    const logQ = logOf(q);
    const termAt = (logW: number): Scaled => {
      const { factor, exponent } = gridNode(groups, logW)[part];
      return scaled(factor, exponent.minus(expExcess(wide(logW).minus(logQ).times(2)).times(shape)));
    };
    const start = this.climb(termAt, Math.round(this.logPeak(q) / step) * step);
    const peak = termAt(start);
    let sum = wide(1);
    for (const stride of [step, -step]) {
      for (let i = 1; ; i++) {
        if (i > MAX_STEPS) throw new ConvergenceError(`the integral over ${df} df does not converge at ${q}`);
        const logW = start + i * stride;
        const term = termAt(logW).over(peak).value();
        sum = sum.plus(term);
        if (term < NEGLIGIBLE * sum.high) break;
        if (part !== "upper" || stride > 0) continue;
        // At a small df the terms fall slowly, long after the range has ceased to matter.
        const halfChiSquare = shape * exp(2 * (logW - logQ.high));
        if (halfChiSquare < 0.5 && term * gridNode(groups, logW).lower.value() < NEGLIGIBLE * sum.high) {
          sum = sum.plus(term * this.weightBelow(halfChiSquare));
          break;
        }
      }
    }
    return peak.times(sum.high * step * Math.sqrt(df / Math.PI) * exp(-stirlingError(shape)));
  }

  /** Roughly the log w of the largest term. Far out, the law of W is a power of w below and e^(-w²/4) above. */
  private logPeak(q: number): number {
    const { groups, df } = this;
    const typical = typicalRange(groups);
    const square = typical * typical;
    if (q > typical) return 0.5 * log((df + square / 2) / (df / q / q + 0.5));
    return log(q) + 0.5 * log((df + groups - 1) / (df + ((groups - 1) * q * q) / square));
  }

  /** The log w of the largest term, from a point of the grid near it. */
  private climb(termAt: (logW: number) => Scaled, start: number): number {
    let best = start;
    let top = termAt(start);
    for (const stride of [this.step, -this.step]) {
      for (let i = 0; i < MAX_STEPS; i++) {
        const next = termAt(best + stride);
        if (!(next.over(top).value() > 1)) break;
        best += stride;
        top = next;
      }
    }
    return best;
  }

  /** The weights of all nodes below one at which χ² / 2 is x, over its own. Each power of x gives a geometric series. */
  private weightBelow(x: number): number {
    let sum = 0;
    for (let n = 0, term = 1; Math.abs(term) > NEGLIGIBLE; n++) {
      sum += term / expm1((this.df + 2 * n) * this.step);
      term *= -x / (n + 1);
    }
    return sum * exp(x);
  }
}
