import { above, atLeast, type Problem, type RandomSource, within } from "@dist/core";
import { scaledExp } from "@dist/special-functions/kernels";
import { sampleLogChiSquared } from "../../shared/chi-squared-sampler";
import { CumulantLaw, type Formulas } from "../../shared/expansions/cumulant-law";
import { orderProblem } from "../../shared/expansions/method";
import { EdgeworthSeries, scaleProblem } from "../../shared/expansions/series";
import { type PowerTerm, powerCumulants } from "./cumulants";

/** The limits of the series. */
const MAX_TERMS = 1000;
const MIN_DF = 1e-6;

/** The law of Σ weight X^pow: exact draws, and Edgeworth's series within the support for the rest. */
export class PowerSumLaw extends CumulantLaw {
  /** The terms that are not constant, and the sum of those that are. */
  readonly terms: readonly PowerTerm[];
  readonly shift: number;
  private known: number[] | undefined;

  constructor(
    terms: readonly PowerTerm[],
    private readonly order: number,
  ) {
    const random = terms.filter(({ weight, pow }) => weight !== 0 && pow !== 0);
    const shift = terms.reduce((sum, { weight, pow }) => (pow === 0 ? sum + weight : sum), 0);
    super(
      random.some(({ weight }) => weight < 0) ? -Infinity : shift,
      random.some(({ weight }) => weight > 0) ? Infinity : shift,
    );
    this.terms = random;
    this.shift = shift;
  }

  cumulants(order: number): number[] {
    if (this.known?.length === order) return this.known;
    const sums = Array.from({ length: order }, (_, i) => (i === 0 ? this.shift : 0));
    for (const term of this.terms) for (const [i, value] of powerCumulants(term, order).entries()) sums[i] += value;
    this.known = sums;
    return sums;
  }

  sample(source: RandomSource): number {
    let x = this.shift;
    for (const { weight, df, ncp, pow } of this.terms) {
      x += scaledExp(weight, pow * sampleLogChiSquared(df, ncp, source), 0);
    }
    return x;
  }

  /** Why there is no series, if there is none. */
  seriesProblem(): Problem | undefined {
    const { terms, order } = this;
    if (terms.length === 0) return "the sum is a constant: some term must have a weight and a power other than 0";
    const problem =
      orderProblem("orderMax", order, 2) ??
      within("for a series, the number of terms", terms.length, 1, MAX_TERMS) ??
      terms.map(({ df }) => atLeast("for a series, df", df, MIN_DF)).find(Boolean) ??
      terms.map(({ df, pow }) => above(`for ${order} cumulants to exist, df`, df, -2 * order * pow)).find(Boolean);
    if (problem) return problem;
    const cumulants = this.cumulants(order);
    if (!(cumulants.every(Number.isFinite) && cumulants[1] > 0)) return "the cumulants are beyond the range of doubles";
    return scaleProblem(cumulants);
  }

  protected prepare(): Formulas {
    return new EdgeworthSeries(this.cumulants(this.order));
  }
}
