import type { Problem } from "@dist/core";
import { exp, expm1, type Scaled, scaled, Tail, wide } from "@dist/special-functions/kernels";
import type { Range } from "../component";
import { CombinedCountLaw } from "../count-law";
import { largestOf, shareOf, TINY } from "../sizes";
import type { Truncation } from "./truncation";

/** In a smaller tail than this, the cut is a better start for a search than the component's guess. */
const MIN_GUESSED_TAIL = 1e-9;

/** Up to this many counts, the tails are running sums of the masses. */
const MAX_TALLIED = 2048;

/** The sums of the first 0, 1, 2, … terms, each rounded once. */
function runningSums(terms: readonly number[]): number[] {
  const sums = [wide(0)];
  for (const term of terms) sums.push(sums[sums.length - 1].plus(term));
  return sums.map(({ high }) => high);
}

/** A law of counts on an interval. */
export class TruncatedCountLaw extends CombinedCountLaw {
  readonly "~combined" = "truncated count";
  /** The running sums from the low end and from the high end, in units of the largest mass. */
  private tallies: [lower: number[], upper: number[]] | undefined = undefined;

  constructor(
    readonly truncation: Truncation,
    readonly range: Range,
  ) {
    super(truncation.low, truncation.high);
  }

  density(k: number): Scaled {
    return this.low === this.high ? scaled(1) : this.truncation.density(k);
  }

  smallerTail(k: number): Tail {
    return this.truncation.smallerTail(k);
  }

  /** From a tally, three of six equal masses are exactly 1/2, so the quantile at such a level is the right count. */
  override tail(k: number, upper: boolean): number {
    const count = this.high - this.low + 1;
    if (count > MAX_TALLIED) return super.tail(k, upper);
    this.tallies ??= this.tally(count);
    const sums = this.tallies[+upper];
    const sum = sums[upper ? this.high - k : k - this.low + 1];
    return sum > TINY ? sum / sums[count] : super.tail(k, upper);
  }

  probabilityBetween(a: number, b: number): number {
    return this.truncation.probability(a, b);
  }

  override hazard(k: number): number {
    return this.truncation.hazard(k);
  }

  override guess(p: number, upper: boolean, isLog: boolean): number {
    const [own, other] = isLog ? [exp(p), -expm1(p)] : [p, 1 - p];
    const inner = this.truncation.componentTail(new Tail(own < other === upper, scaled(Math.min(own, other))));
    const size = inner.size.value();
    const { law } = this.truncation.component;
    if (law.guess && size > MIN_GUESSED_TAIL) return law.guess(size, inner.isUpper, false);
    const end = inner.isUpper ? this.low : this.high;
    return Number.isFinite(end) ? end : (law.guess?.(0.5, false, false) ?? 0);
  }

  override mean(): number | Problem {
    return this.truncation.inheritedProblem("mean") ?? super.mean();
  }

  override variance(): number | Problem {
    return this.truncation.inheritedProblem("variance") ?? super.variance();
  }

  override standardDeviation(): number | Problem {
    return this.truncation.inheritedProblem("variance") ?? super.standardDeviation();
  }

  override skewness(): number | Problem {
    return this.truncation.inheritedProblem("skewness") ?? super.skewness();
  }

  override kurtosisExcess(): number | Problem {
    return this.truncation.inheritedProblem("kurtosisExcess") ?? super.kurtosisExcess();
  }

  override mode(): number | Problem {
    return this.truncation.keptMode() ?? super.mode();
  }

  private tally(count: number): [lower: number[], upper: number[]] {
    const masses = Array.from({ length: count }, (_, i) => this.truncation.component.density(this.low + i));
    const largest = largestOf(masses);
    const shares = masses.map((mass) => shareOf(mass, largest));
    return [runningSums(shares), runningSums(shares.reverse())];
  }
}
