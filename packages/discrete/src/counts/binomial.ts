import {
  type DensityFunction,
  DiscreteDistribution,
  DiscreteEvaluator,
  type DiscreteLaw,
  densityFunction,
  type Numbers,
  type Policy,
  type Problem,
  probabilityFunction,
  quantileFunction,
  type RandomFunction,
  type RandomSource,
  type RFamily,
  randomFunction,
  readParameters,
  type TailFunction,
  within,
} from "@dist/core";
import { addWide, BetaKernel, carry, log, log1p, multiplyWide, productError } from "@dist/special-functions/kernels";
import { binaryDenominator, CountLaw } from "../count-law";
import { count, nearCount } from "../domains";
import { TABLE_SIZE, tabledLogChoose } from "../log-factorials";
import { PointMass } from "../point-mass";
import { drawByRatio } from "../ratio-sampler";

// Scratch space for every law: the shapes change with k, so there is nothing to keep in one's own.
const kernel = /* @__PURE__ */ new BetaKernel(1, 1);

/** The formulas of the binomial distribution, for n > 0 and 0 < p < 1: P[X > k] = Iₚ(k + 1, n - k). */
class BinomialLaw extends CountLaw {
  readonly low = 0;
  readonly high: number;

  constructor(
    private readonly n: number,
    private readonly p: number,
  ) {
    super();
    this.high = n;
  }

  hazard(k: number): number {
    kernel
      .withShapes(k + 1, this.n - k)
      .atExactly(this.p)
      .expand();
    return kernel.slope / ((this.n - k) * this.p);
  }

  sample(source: RandomSource): number {
    return drawByRatio(this, source);
  }

  mean(): number {
    return this.n * this.p;
  }

  meanLess(k: number): number {
    return this.mean() - k + productError(this.n, this.p, this.mean());
  }

  variance(): number {
    return this.mean() * (1 - this.p);
  }

  skewness(): number {
    return (1 - 2 * this.p) / Math.sqrt(this.variance());
  }

  kurtosisExcess(): number {
    // 1 - 6 p q has zeros, so it is formed wide, as 1 + 6 (p² - p).
    const dip = addWide(multiplyWide(this.p, 0, this.p, 0), carry.low, -this.p, 0);
    return addWide(multiplyWide(dip, carry.low, 6, 0), carry.low, 1, 0) / this.variance();
  }

  /** floor((n + 1) p). */
  mode(): number {
    const product = multiplyWide(this.n + 1, 0, this.p, 0);
    return Math.floor(product) - +(Number.isInteger(product) && carry.low < 0);
  }

  protected logMass(k: number): number {
    const { n, p } = this;
    if (n >= TABLE_SIZE && k > 0 && k < n)
      return kernel
        .withShapes(k, n - k)
        .atExactly(p)
        .logDensity((k * (n - k)) / n);
    // 1 - p is exact from 1/2 up, and log1p keeps the digits of a logarithm near 0.
    const successes = multiplyWide(p > 0.5 ? log1p(p - 1) : log(p), carry.low, k, 0);
    const sequence = addWide(successes, carry.low, multiplyWide(log1p(-p), carry.low, n - k, 0), carry.low);
    return k === 0 || k === n ? sequence : addWide(sequence, carry.low, tabledLogChoose(k, n - k), carry.low);
  }

  protected findTail(k: number, upper: boolean, isLog: boolean): number {
    if (this.n === 1 && !isLog) return upper ? this.p : 1 - this.p;
    kernel.withShapes(k + 1, this.n - k).atExactly(this.p);
    return isLog ? kernel.logTail(!upper) : kernel.tail(!upper);
  }

  protected denominator(): number {
    return binaryDenominator(this.p, this.n);
  }

  protected isHalfway(k: number): boolean {
    return this.p === 0.5 && 2 * k + 1 === this.n;
  }
}

function lawOfTrials(n: number, p: number): DiscreteLaw {
  return n > 0 && p > 0 && p < 1 ? new BinomialLaw(n, p) : new PointMass(n * p, [0, n]);
}

/** The parameters of `Binomial`: a whole number of trials up to 2^53 - 1, and the chance p of a success, in [0, 1]. */
export interface BinomialParams {
  readonly trials: number;
  readonly p: number;
}

/** The number of successes in independent trials, from 0 to `trials`. */
export class Binomial extends DiscreteDistribution<BinomialParams> {
  declare readonly trials: number;
  declare readonly p: number;

  constructor(params: BinomialParams, policy?: Policy) {
    const { trials, p } = readParameters("Binomial", params, ["trials", "p"]);
    super("Binomial", { trials, p }, count("trials", trials) ?? within("p", p, 0, 1) ?? lawOfTrials(trials, p), policy);
  }
}

function sizeLaw(size: number, prob: number): DiscreteLaw | Problem {
  const trials = nearCount(size);
  return count("size", trials) ?? within("prob", prob, 0, 1) ?? lawOfTrials(trials, prob);
}

const family: RFamily<DiscreteLaw> = {
  name: "binom",
  evaluator: DiscreteEvaluator,
  required: ["size", "prob"],
  law: sizeLaw,
};

/** The binomial mass, for a whole size and prob in [0, 1]. */
export const dbinom: DensityFunction<[size: Numbers, prob: Numbers]> = /* @__PURE__ */ densityFunction(family);
/** The binomial tail probability, for a whole size and prob in [0, 1]. */
export const pbinom: TailFunction<[size: Numbers, prob: Numbers]> = /* @__PURE__ */ probabilityFunction(family);
/** The binomial quantile, rounded up, for a whole size and prob in [0, 1]. */
export const qbinom: TailFunction<[size: Numbers, prob: Numbers]> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the binomial distribution, for a whole size and prob in [0, 1]. */
export const rbinom: RandomFunction<[size: Numbers, prob: Numbers]> = /* @__PURE__ */ randomFunction(family);
