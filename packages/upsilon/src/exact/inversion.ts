import { ConvergenceError } from "@dist/core";
import {
  carry,
  expm1,
  log,
  log1p,
  logScaledExp,
  normalTailInverseLog,
  scaledExp,
} from "@dist/special-functions/kernels";
import type { Formulas } from "../law";
import { Ladder } from "./ladder";
import type { Reading } from "./line";
import type { Sum } from "./tilt";

const MAX_NEWTON_STEPS = 100;

function mirror({ terms, shift, shiftLow }: Sum): Sum {
  return { terms: terms.map(({ df, t }) => ({ df, t: -t })), shift: -shift, shiftLow: -shiftLow };
}

/** The exact formulas, by inverting the moment generating function. The lower tail is the upper tail of -X. */
export class Inversion implements Formulas {
  private readonly above: Ladder;
  private readonly below: Ladder;
  private readonly mean: number;
  private readonly reading: Reading = { exponent: 0.5, exponentLow: 0.5, tail: 0.5, density: 0.5 };

  constructor(sum: Sum) {
    this.above = new Ladder(sum);
    this.below = new Ladder(mirror(sum));
    this.mean = this.above.untilted.mean;
  }

  pdf(x: number): number {
    const { density, exponent, exponentLow } = this.read(x, false);
    return scaledExp(density, exponent, exponentLow);
  }

  logpdf(x: number): number {
    const { density, exponent, exponentLow } = this.read(x, true);
    return logScaledExp(density, exponent, exponentLow);
  }

  tail(x: number, upper: boolean): number {
    const { tail, exponent, exponentLow } = this.read(x, false);
    const outer = scaledExp(tail, exponent, exponentLow);
    // The tail away from the mean is under 0.7, so its complement loses next to nothing.
    return this.isOuter(x, upper) ? outer : 1 - outer;
  }

  /** The result is wide. */
  logTail(x: number, upper: boolean): number {
    if (!this.isOuter(x, upper)) return log1p(-this.tail(x, !upper));
    const { tail, exponent, exponentLow } = this.read(x, true);
    return logScaledExp(tail, exponent, exponentLow);
  }

  hazard(x: number): number {
    return this.lastHazard(x, true, this.logTail(x, true));
  }

  inverse(p: number, upper: boolean): number {
    return this.solve(log(p), carry.low, upper);
  }

  inverseLog(logP: number, upper: boolean): number {
    return logP > -Math.LN2 ? this.inverse(-expm1(logP), !upper) : this.solve(logP, 0, upper);
  }

  /** The derivative of the log density. */
  logSlope(x: number): number {
    return x >= this.mean ? this.above.logSlope(x, this.reading) : -this.below.logSlope(-x, this.reading);
  }

  private isOuter(x: number, upper: boolean): boolean {
    return x >= this.mean === upper;
  }

  private read(x: number, needsLog: boolean): Reading {
    if (x >= this.mean) this.above.read(x, this.reading, needsLog);
    else this.below.read(-x, this.reading, needsLog);
    return this.reading;
  }

  /** The density over a tail, from the reading that `logTail` has just made at x. */
  private lastHazard(x: number, upper: boolean, logTail: number): number {
    const { density, tail, exponent } = this.reading;
    return this.isOuter(x, upper) ? density / tail : scaledExp(density, exponent - logTail, 0);
  }

  /** Newton's method on the log tail, which is nearly concave, for a wide logP <= log(1/2). */
  private solve(logP: number, logPLow: number, upper: boolean): number {
    const sign = upper ? 1 : -1;
    let x = sign * (upper ? this.above : this.below).guess(normalTailInverseLog(logP));
    if (logP < -1e300) return x;
    let inside = -sign * Infinity;
    let outside = sign * Infinity;
    for (let steps = 0; steps < MAX_NEWTON_STEPS; steps++) {
      const logTail = this.logTail(x, upper);
      const miss = logTail - logP + (carry.low - logPLow);
      const next = x + (sign * miss) / this.lastHazard(x, upper, logTail);
      const isResolved = Math.abs(next - x) <= Number.EPSILON * Math.abs(x);
      if (isResolved || Math.abs(miss) < 1e-9 - 16 * Number.EPSILON * logP) return next;
      if (miss > 0) inside = x;
      else outside = x;
      x = (next - inside) * (outside - next) > 0 ? next : (inside + outside) / 2;
    }
    throw new ConvergenceError(`no quantile found for log p = ${logP}`);
  }
}
