import { addWide, carry, multiplyWide } from "../../arithmetic/double-double";
import { expm1 } from "../../arithmetic/exp";
import { log1p } from "../../arithmetic/log";
import { StudentKernel } from "../incomplete-beta/student";
import { BetaComponents } from "./components";

/**
 * The components of the non-central t: the beta laws of shapes 1/2 + n and df / 2, at the odds t² / df. At n = 0 the
 * upper tail is twice Student's, and at n = 1/2 it is a power. Those take a third of the time of the others.
 */
export class StudentComponents extends BetaComponents {
  private readonly student = new StudentKernel();
  private t = NaN;
  private df = NaN;

  /** For a positive finite t and df. */
  atStatistic(t: number, df: number): this {
    this.t = t;
    this.df = df;
    return this.atOdds(0.5, df / 2 || df, t, t, df);
  }

  override isQuick(n: number): boolean {
    const isOrdinary = this.df >= 2 && this.df < 1e50 && this.x > 1e-50;
    // For a smaller t, the lower tail would lose digits as the complement of Student's two tails.
    return isOrdinary && (n === 0 ? this.t > 0.7 && this.t < 1e50 : n === 0.5 && this.x < 0.75);
  }

  override moveTo(n: number): this {
    if (!this.isQuick(n)) return super.moveTo(n);
    if (n > 0) return this.takePower();
    const student = this.student.withDf(this.df).at(this.t);
    student.expand();
    this.exponent = addWide(student.exponent, 0, student.exponentLow, 0);
    this.exponentLow = carry.low;
    return this.takeTail(0.5, true, 2 * student.factor, 0.5 * student.slope());
  }

  /** With a first shape of 1, the upper tail is (1 - x)ᵇ. */
  private takePower(): this {
    const { x, xLow } = this;
    const b = this.df / 2;
    const power = multiplyWide(log1p(-x), carry.low - xLow / (1 - x), b, 0);
    const powerLow = carry.low;
    const isUpper = power < -Math.LN2;
    this.exponent = isUpper ? power : 0;
    this.exponentLow = isUpper ? powerLow : 0;
    if (isUpper) return this.takeTail(1, true, 1, b * x);
    const lower = -expm1(power);
    return this.takeTail(1, false, lower, (b * x * (1 - lower)) / lower);
  }
}
