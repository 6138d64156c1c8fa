import type { DiscreteLaw, RandomSource } from "@dist/core";
import { carry, multiplyWide, normalize } from "@dist/special-functions/internal";
import {
  expm1,
  log,
  log1mExp,
  log1p,
  type Scaled,
  type ScaledFormulas,
  sampleExponential,
  type Tail,
} from "@dist/special-functions/kernels";
import { binaryDenominator, type Chance, chance } from "../../shared/masses/chance";
import { logPower, TABLE_SIZE } from "../../shared/masses/log-factorials";
import { PointMass } from "../../shared/point-mass";

/** 2^100: scaling by it is exact, and keeps Dekker's product from overflowing at a huge k. */
const COUNT_SCALE = 1.2676506002282294e30;

/** Starts `chance` at (1 - p)^(k + extra). The two are apart because their sum is no double past 2^53. */
function findPower(k: number, extra: number, p: number): Chance {
  const q = 1 - p;
  if (k + extra < TABLE_SIZE && p > 0.001) return chance.set(1, logPower(q, 1 - q - p, k + extra), carry.low);
  const logQ = log1p(-p);
  const logQLow = carry.low;
  const power = multiplyWide(k / COUNT_SCALE, 0, logQ * COUNT_SCALE, logQLow * COUNT_SCALE);
  chance.set(1, power, carry.low).timesExp(extra * logQ, extra * logQLow);
  return chance;
}

function findSurvival(k: number, p: number): Chance {
  return findPower(k, 1, p).extend(1, true);
}

/** P[X = k] = p (1 - p)^k or its logarithm, for whole k >= 0 and 0 < p < 1. */
function geometricMass(k: number, p: number, isLog: boolean): number {
  if (k === 0) return isLog ? log(p) : p;
  findPower(k, 0, p).factor = p;
  return chance.value(isLog, binaryDenominator(p, k + 1));
}

/** P[X <= k], or P[X > k] = (1 - p)^(k + 1) if `upper`, or the logarithm of that, on the same domain. */
function geometricTail(k: number, p: number, upper: boolean, isLog: boolean): number {
  if (k === 0 && !isLog) return upper ? 1 - p : p;
  const { exponent, low } = findSurvival(k, p);
  const denominator = binaryDenominator(p, k + 1);
  if (upper || exponent < -0.4) return chance.tail(upper, isLog, denominator);
  const excess = expm1(normalize(exponent, low));
  return chance
    .set(1, 0, 0)
    .extend(-excess - (1 + excess) * carry.low, false)
    .tail(false, isLog, denominator);
}

/** `DiscreteLaw.locate`, from the logarithm of the survival function, for a tail strictly between 0 and 1. */
function locateGeometric(tail: number, p: number, upper: boolean): number {
  const survival = upper ? tail : 1 - tail;
  const logQ = log1p(-p);
  const trials = log(survival) / logQ;
  const k = Math.floor(trials);
  // How far the rounding of a tail, or of these logarithms, or R's fuzz in p, can move the crossing.
  const errorBound = 4e-15 * (trials - 1 / (survival * logQ));
  return trials - k > errorBound && trials - k < 1 - errorBound ? k : NaN;
}

/** The formulas of the geometric distribution, for 0 < p < 1. */
export class GeometricLaw implements DiscreteLaw, ScaledFormulas {
  readonly low = 0;
  readonly high = Infinity;
  // Prepared on first use.
  private knownLogQ = NaN;

  constructor(private p: number) {}

  get isGapless(): boolean {
    return true;
  }

  /** Becomes the law of this chance. */
  moveTo(p: number): this {
    this.p = p;
    this.knownLogQ = NaN;
    return this;
  }

  density(k: number): Scaled {
    return findPower(k, 0, this.p).toScaled().times(this.p);
  }

  smallerTail(k: number): Tail {
    return findSurvival(k, this.p).toTail();
  }

  scaledPdf(k: number, width: number): number {
    return this.density(k).times(width).value();
  }

  pdf(k: number): number {
    return geometricMass(k, this.p, false);
  }

  logpdf(k: number): number {
    return geometricMass(k, this.p, true);
  }

  tail(k: number, upper: boolean): number {
    return geometricTail(k, this.p, upper, false);
  }

  logTail(k: number, upper: boolean): number {
    return geometricTail(k, this.p, upper, true);
  }

  locate(tail: number, upper: boolean): number {
    return locateGeometric(tail, this.p, upper);
  }

  guess(p: number, upper: boolean, isLog: boolean): number {
    const logSurvival = upper ? (isLog ? p : log(p)) : isLog ? log1mExp(p) : log1p(-p);
    return logSurvival / this.logQ - 1;
  }

  hazard(): number {
    return this.p / (1 - this.p);
  }

  sample(source: RandomSource): number {
    return Math.floor(sampleExponential(source) / -this.logQ);
  }

  mean(): number {
    return (1 - this.p) / this.p;
  }

  variance(): number {
    return this.mean() / this.p;
  }

  standardDeviation(): number {
    return Math.sqrt(1 - this.p) / this.p;
  }

  skewness(): number {
    return (2 - this.p) / Math.sqrt(1 - this.p);
  }

  kurtosisExcess(): number {
    return 6 + (this.p * this.p) / (1 - this.p);
  }

  mode(): number {
    return 0;
  }

  entropy(): number {
    return -log(this.p) - (1 - this.p) * (this.logQ / this.p);
  }

  private get logQ(): number {
    if (Number.isNaN(this.knownLogQ)) this.knownLogQ = log1p(-this.p);
    return this.knownLogQ;
  }
}

/** The law of the failures before a first success, for p in (0, 1]. */
export function lawOfFirstSuccess(p: number): DiscreteLaw {
  return p < 1 ? new GeometricLaw(p) : new PointMass(0, [0, Infinity]);
}
