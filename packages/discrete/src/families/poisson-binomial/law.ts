/** The Poisson-binomial law. Its masses and tails are tabulated together, when the first of them is needed. */
import {
  NumericDiscreteLaw,
  type Scaled,
  type Summaries,
  Tail,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import { logMassOf } from "../../shared/masses/log-mass";
import { normalScore } from "../../shared/masses/normal-score";
import { massesOfTrials } from "./convolution";
import type { Masses } from "./masses";

/** Two masses whose ratio is this near 1 differ only by the errors of the convolutions. */
const TIE = 1e-18;

/** What is known of the successes in the uncertain trials. */
interface Table {
  readonly masses: Masses;
  /** The later one, if there are two. */
  readonly mode: number;
  readonly tails: Masses;
}

function tabulate(chances: readonly number[]): Table {
  const masses = massesOfTrials(chances);
  let mode = 0;
  while (mode < chances.length && masses.ratio(mode + 1, mode).minus(1).high > -TIE) mode++;
  return { masses, mode, tails: masses.tails(mode, chances.length) };
}

/** The cumulants of independent trials add up. */
function summarize(chances: readonly number[], certain: number): Summaries {
  let [mean, variance, third, fourth] = [certain, 0, 0, 0].map(wide);
  for (const p of chances) {
    const spread = wide(1).minus(p).times(p);
    mean = mean.plus(p);
    variance = variance.plus(spread);
    third = third.plus(spread.minus(spread.times(2 * p)));
    fourth = fourth.plus(spread.minus(spread.times(spread).times(6)));
  }
  return {
    mean: mean.high,
    variance: variance.high,
    skewness: third.over(variance).high / Math.sqrt(variance.high),
    kurtosisExcess: fourth.over(variance).high / variance.high,
  };
}

/** The formulas of the Poisson-binomial distribution. */
export class PoissonBinomialLaw extends NumericDiscreteLaw {
  // Prepared on first use.
  private foundTable: Table | undefined = undefined;
  private foundSummaries: Summaries | undefined = undefined;

  /** For one or more chances strictly between 0 and 1, and the number of further trials that are certain to succeed. */
  constructor(
    private readonly chances: readonly number[],
    certain: number,
    readonly range: readonly [low: number, high: number],
  ) {
    super(certain, certain + chances.length);
  }

  get isGapless(): boolean {
    return true;
  }

  density(k: number): Scaled {
    return this.table.masses.at(k - this.low);
  }

  override logpdf(k: number): number {
    return logMassOf(this, k);
  }

  smallerTail(k: number): Tail {
    const { mode, tails } = this.table;
    return new Tail(k - this.low >= mode, tails.at(k - this.low));
  }

  override guess(p: number, upper: boolean, isLog: boolean): number {
    return Number(this.mean()) + Number(this.standardDeviation()) * normalScore(p, upper, isLog) - 0.5;
  }

  override mode(): number {
    return this.low + this.table.mode;
  }

  /** P[X = j] / P[X = k], for k in the support and any whole j. */
  massRatio(j: number, k: number): Wide {
    return j < this.low || j > this.high ? wide(0) : this.table.masses.ratio(j - this.low, k - this.low);
  }

  protected override summaries(): Summaries {
    this.foundSummaries ??= summarize(this.chances, this.low);
    return this.foundSummaries;
  }

  private get table(): Table {
    this.foundTable ??= tabulate(this.chances);
    return this.foundTable;
  }
}
