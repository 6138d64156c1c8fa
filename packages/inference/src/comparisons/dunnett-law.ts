/**
 * Dunnett's distribution: the largest of the differences of `NormalMaximum`, over an estimate S = √(χ² / df) of their
 * spread. Its tail at t is Student's times the mean of their multiplicity at t S, given that one difference exceeds
 * t S. The mean is a ratio of two trapezoid sums in log S, so constants cancel, and Student's tail brings the digits
 * of a tiny p-value.
 */
import { ConvergenceError } from "@dist/core";
import { CompensatedSum } from "@dist/special-functions/internal";
import {
  exp,
  expm1,
  exponentOf,
  findRoot,
  ldexp,
  log,
  logNormalTail,
  type Scaled,
} from "@dist/special-functions/kernels";
import { studentTail, studentUpperQuantile } from "../means/student";
import { type Extended, extended } from "../moments/extended";
import { NormalMaximum } from "./normal-maximum";

/** Several times the nodes that any sum needs on one side of its start. */
const MAX_STEPS = 20000;

/** A weight that does not count, beside the weight 1 at the start. */
const LEAST_WEIGHT = 1e-19;

/** The law of the largest t statistic of several treatments against one control, or of the largest in size. */
export class DunnettLaw {
  private readonly maximum: NormalMaximum;
  private readonly step: number;
  /** The multiplicity at each w that has been needed. Every t uses the same grid of log |w|. */
  private readonly multiplicities = new Map<number, number>();

  constructor(
    controlSize: number,
    sizes: readonly number[],
    private readonly df: number,
    private readonly isTwoSided: boolean,
  ) {
    this.maximum = new NormalMaximum(controlSize, sizes, isTwoSided);
    // This is the step of the studentized range, whose integrand has the same form. It keeps the rule's error under 1e-17.
    this.step = ldexp(1, exponentOf(1 / Math.sqrt(4.2 * (df + sizes.length) + 140)));
  }

  /** The chance that the largest statistic exceeds t, which is not negative if the law is two-sided. */
  survival(t: Extended): Scaled {
    const sides = this.isTwoSided ? 2 : 1;
    return studentTail(t, this.df)
      .on(true)
      .times(sides * this.meanMultiplicity(t.value()));
  }

  /** The t that is exceeded with the chance `alpha`. It lies between that of one comparison and Bonferroni's. */
  critical(alpha: number): number {
    const tail = this.isTwoSided ? alpha / 2 : alpha;
    const single = studentUpperQuantile(tail, this.df);
    if (this.maximum.count === 1) return single;
    const bonferroni = studentUpperQuantile(tail / this.maximum.count, this.df);
    const miss = (t: number): number => log(this.survival(extended(t)).value() / alpha);
    // Bonferroni's value can be right to the last bit, so the bracket reaches a little beyond it.
    return findRoot(miss, single, 1.001 * bonferroni, Number.EPSILON);
  }

  private meanMultiplicity(t: number): number {
    const { df, step } = this;
    const sign = t < 0 ? -1 : 1;
    // Outside these sizes, the mean has reached its limit.
    const size = Math.max(1e-20, Math.min(Math.abs(t), 1e100));
    const peak = t < 0 ? size : 1 / Math.sqrt(1 / (size * size) + 1 / df);
    const start = Math.round(log(peak) / step);
    const startW = sign * exp(start * step);
    const startChiSquare = df * (startW / size) * (startW / size);
    const startLogTail = logNormalTail(startW, 0);

    const weights = new CompensatedSum();
    const terms = new CompensatedSum();
    for (const direction of [1, -1]) {
      for (let i = direction > 0 ? 0 : -1, weight = 1; weight > LEAST_WEIGHT; i += direction) {
        if (Math.abs(i) > MAX_STEPS) throw new ConvergenceError(`Dunnett's integral does not converge at t = ${t}`);
        const w = sign * exp((start + i) * step);
        // The density of log S and the normal tail at w, each over its value at the start.
        const logDensity = df * i * step - 0.5 * startChiSquare * expm1(2 * i * step);
        weight = exp(logDensity + (logNormalTail(w, 0) - startLogTail));
        weights.add(weight);
        terms.add(weight * this.multiplicityAt(w));
      }
    }
    return terms.value() / weights.value();
  }

  private multiplicityAt(w: number): number {
    const multiplicity = this.multiplicities.get(w) ?? this.maximum.multiplicity(w);
    this.multiplicities.set(w, multiplicity);
    return multiplicity;
  }
}
