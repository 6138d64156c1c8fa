import { above, finite, mustBe, type Problem, type RandomSource, within } from "@dist/core";
import { GammaSampler, log, sampleExponential, sampleNormal, scaledExp } from "@dist/special-functions/kernels";
import { EdgeworthSeries, scaleProblem } from "../expansions/series";
import { CumulantLaw, type Formulas } from "../law";
import { orderProblem } from "../method";
import { type PowerTerm, powerCumulants } from "./cumulants";

const MAX_TERMS = 1000;

/** log X for a non-central chi-square X. In logarithms, a tiny df does not underflow before its power is taken. */
function sampleLogChiSquared(df: number, ncp: number, source: RandomSource): number {
  // X gains 2 df for each event of a Poisson process on [0, ncp] at rate 1/2. After the first, it has a normal part.
  const rest = ncp === 0 ? -1 : ncp - 2 * sampleExponential(source);
  if (rest < 0) {
    const central = new GammaSampler(df / 2);
    return log(2 * central.base(source)) + central.logBoost(source);
  }
  const normal = sampleNormal(source) + Math.sqrt(rest);
  return log(normal * normal + new GammaSampler((df + 1) / 2).draw(source, 2));
}

/** The law of Σ weight X^pow: exact draws, and Edgeworth's series within the support for the rest. */
export class PowerSumLaw extends CumulantLaw {
  private readonly terms: readonly PowerTerm[];
  private readonly shift: number;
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

/** The terms that four arrays describe, the shorter ones recycled, or what is wrong with them. */
export function readPowerTerms(wts: number[], df: number[], ncp = [0], pow = [1]): PowerTerm[] | Problem {
  const length = Math.max(wts.length, df.length, ncp.length, pow.length);
  if (length > MAX_TERMS) return mustBe("the number of terms", `at most ${MAX_TERMS}`, length);
  for (const [name, values] of Object.entries({ wts, df, ncp, pow })) {
    if (length % values.length !== 0) return mustBe(`the length of ${name}`, `a divisor of ${length}`, values.length);
  }
  const terms = Array.from({ length }, (_, i) => ({
    weight: wts[i % wts.length],
    df: df[i % df.length],
    ncp: ncp[i % ncp.length],
    pow: pow[i % pow.length],
  }));
  const problems = terms.map(
    (term, i) =>
      finite(`wts[${i % wts.length}]`, term.weight) ??
      within(`df[${i % df.length}]`, term.df, 1e-6, 1e15) ??
      within(`ncp[${i % ncp.length}]`, term.ncp, 0, 1e15) ??
      within(`pow[${i % pow.length}]`, term.pow, -100, 100),
  );
  return problems.find(Boolean) ?? terms;
}
