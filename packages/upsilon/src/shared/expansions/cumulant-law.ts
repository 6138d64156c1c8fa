import type { ContinuousLaw, Problem, RandomSource } from "@dist/core";

/** The density, tails and quantiles of a distribution, by one method. */
export type Formulas = Required<
  Pick<ContinuousLaw, "pdf" | "logpdf" | "tail" | "logTail" | "hazard" | "inverse" | "inverseLog">
>;

/** A law that is approximated by a series in its cumulants. The series is prepared when it is first needed. */
export abstract class CumulantLaw implements ContinuousLaw {
  private prepared: Formulas | undefined;

  constructor(
    readonly low = -Infinity,
    readonly high = Infinity,
  ) {}

  /** The first `order` cumulants. */
  abstract cumulants(order: number): ArrayLike<number>;

  abstract sample(source: RandomSource): number;

  protected abstract prepare(): Formulas;

  private get formulas(): Formulas {
    this.prepared ??= this.prepare();
    return this.prepared;
  }

  pdf(x: number): number {
    return this.formulas.pdf(x);
  }

  logpdf(x: number): number {
    return this.formulas.logpdf(x);
  }

  tail(x: number, upper: boolean): number {
    return this.formulas.tail(x, upper);
  }

  logTail(x: number, upper: boolean): number {
    return this.formulas.logTail(x, upper);
  }

  hazard(x: number): number {
    return x === Infinity ? x : this.formulas.hazard(x);
  }

  inverse(p: number, upper: boolean): number {
    return this.keepInSupport(this.formulas.inverse(p, upper));
  }

  inverseLog(logP: number, upper: boolean): number {
    return this.keepInSupport(this.formulas.inverseLog(logP, upper));
  }

  mean(): number {
    return this.cumulants(1)[0];
  }

  variance(): number {
    return this.cumulants(2)[1];
  }

  skewness(): number {
    const cumulants = this.cumulants(3);
    return cumulants[2] / (cumulants[1] * Math.sqrt(cumulants[1]));
  }

  kurtosisExcess(): number {
    const cumulants = this.cumulants(4);
    return cumulants[3] / (cumulants[1] * cumulants[1]);
  }

  mode(): number | Problem {
    return "cumulants do not determine it";
  }

  entropy(): number | Problem {
    return "cumulants do not determine it";
  }

  private keepInSupport(x: number): number {
    return Math.min(Math.max(x, this.low), this.high);
  }
}
