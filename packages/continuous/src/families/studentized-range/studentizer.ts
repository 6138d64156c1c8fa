/**
 * The law of Q = W / S from that of the range W, where S = √(χ² / df). A tail of Q at q is the mean over S of that tail
 * of W at w = q S, and so is the density of the logarithm. The mean is found by the trapezoid rule in log w. With a =
 * df / 2 and z = 2 log S, the density of log S is proportional to e^(-a (eᶻ - 1 - z)).
 */

import { NEGLIGIBLE_SHARE, TrapezoidSum, walkOutwards, wideExpExcess } from "@dist/special-functions/internal";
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
  wide,
} from "@dist/special-functions/kernels";
import { typicalRange } from "./range";
import { type GridNode, gridNode } from "./range-grid";

/** Several times the nodes that any sum needs on one side of its start. */
const MAX_STEPS = 20000;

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

  /** The density or a tail of log Q at log q, for a q that is short of the far tail. */
  average(part: keyof GridNode, q: number): Scaled {
    const { groups, df, shape, step } = this;
    const logQ = logOf(q);
    const termAt = (logW: number): Scaled => {
      const { factor, exponent } = gridNode(groups, logW)[part];
      return scaled(factor, exponent.minus(wideExpExcess(wide(logW).minus(logQ).times(2)).times(shape)));
    };
    const start = this.climb(termAt, Math.round(this.logPeak(q) / step) * step);
    const peak = termAt(start);
    const sum = new TrapezoidSum(step);
    const addNode = (index: number): boolean => {
      const logW = start + index * step;
      const term = termAt(logW).over(peak).value();
      if (!sum.add(index, term)) return false;
      if (part !== "upper" || index > 0) return true;
      // At a small df the terms to the left fall slowly. Once P[W > w] is 1 there, the rest has a closed form.
      const halfChiSquare = shape * exp(2 * (logW - logQ.high));
      if (!(halfChiSquare < 0.5 && sum.isNegligible(term * gridNode(groups, logW).lower.value()))) return true;
      sum.add(index, term * this.weightBelow(halfChiSquare));
      return false;
    };
    sum.add(0, 1);
    for (const side of [1, -1]) walkOutwards(addNode, side, side, MAX_STEPS, "the studentized range's integral");
    return peak.times(sum.integral().high * Math.sqrt(df / Math.PI) * exp(-stirlingError(shape)));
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

  /**
   * The sum of the weights of all nodes below one at which χ² / 2 is x, over that node's own weight. Expanding the
   * factor e⁻ˣ in powers of x makes each power's sum over the nodes a geometric series.
   */
  private weightBelow(x: number): number {
    let sum = 0;
    for (let n = 0, term = 1; Math.abs(term) > NEGLIGIBLE_SHARE; n++) {
      sum += term / expm1((this.df + 2 * n) * this.step);
      term *= -x / (n + 1);
    }
    return sum * exp(x);
  }
}
