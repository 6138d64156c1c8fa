import type { DiscreteLaw, RandomSource } from "@dist/core";
import { carry } from "@dist/special-functions/internal";
import { exp, GammaKernel, scaledExp } from "@dist/special-functions/kernels";
import { CountLaw } from "../../shared/count-law";
import { type Chance, chance } from "../../shared/masses/chance";
import { TABLE_SIZE } from "../../shared/masses/log-factorials";
import { logTabledPoisson, timesPoisson } from "../../shared/masses/poisson-terms";
import { sumTail } from "../../shared/masses/sum-tail";
import { InfiniteCount, PointMass } from "../../shared/point-mass";
import { drawByRatio } from "../../shared/ratio-sampler";

/** Below this mean, adding masses from 0 draws faster than rejection does. */
export const SMALL_MEAN = 30;

/** No more masses than this are added for such a draw. The rest are too small to count. */
export const MAX_INVERTED = 120;

/** Below this mean, adding up a tail is faster than preparing the incomplete gamma function for a new shape. */
const SUMMED_MEAN = 16;

// Scratch space for every law: the shape changes with k, so there is nothing to keep in one's own.
const kernel = /* @__PURE__ */ new GammaKernel(1);

function findMass(k: number, lambda: number): Chance {
  chance.set(1, 0, 0);
  timesPoisson(k, lambda, 0);
  return chance;
}

/** P[X > k] / P[X = k + 1], from the median up. Below `SUMMED_MEAN` it takes at most 50 terms. */
function upperTailOverMass(k: number, lambda: number): number {
  return sumTail(64, k + 2 - lambda, 1, k + 2, 1, 0);
}

/** The kernel, with the smaller tail at k expanded: P[X > k] = P(k + 1, λ). */
function expandAt(k: number, lambda: number): GammaKernel {
  // Past 2^53, k + 1 is no double. Shrinking λ in the same proportion does as well.
  if (k > Number.MAX_SAFE_INTEGER) kernel.withShape(k).at(lambda, -lambda / k);
  else kernel.withShape(k + 1).at(lambda);
  kernel.expand(false);
  return kernel;
}

function findTail(k: number, lambda: number): Chance {
  if (lambda >= SUMMED_MEAN) {
    chance.copy(expandAt(k, lambda), !kernel.isUpper);
    return k > Number.MAX_SAFE_INTEGER ? chance.stretch(1 / k) : chance;
  }
  const isUpper = k + 0.7 > lambda;
  const sum = isUpper ? upperTailOverMass(k, lambda) : sumTail(k, lambda - k, 1, lambda, 0, 0);
  return findMass(k + +isUpper, lambda).extend(sum, isUpper);
}

/** The formulas of the Poisson distribution, for a positive mean λ. */
export class PoissonLaw extends CountLaw {
  readonly low = 0;
  readonly high = Infinity;

  constructor(private lambda: number) {
    super();
  }

  /** Becomes the law of this mean. */
  moveTo(lambda: number): this {
    this.lambda = lambda;
    return this;
  }

  pdf(k: number): number {
    const { lambda } = this;
    return k < TABLE_SIZE
      ? scaledExp(1, logTabledPoisson(k, lambda, 0), carry.low)
      : findMass(k, lambda).value(false, 0);
  }

  logpdf(k: number): number {
    const { lambda } = this;
    return k < TABLE_SIZE ? logTabledPoisson(k, lambda, 0) + carry.low : findMass(k, lambda).value(true, 0);
  }

  tail(k: number, upper: boolean): number {
    return findTail(k, this.lambda).tail(upper, false, 0);
  }

  logTail(k: number, upper: boolean): number {
    return findTail(k, this.lambda).tail(upper, true, 0);
  }

  hazard(k: number): number {
    const { lambda } = this;
    return (lambda < SUMMED_MEAN ? (k + 1) / upperTailOverMass(k, lambda) : expandAt(k, lambda).slope) / lambda;
  }

  sample(source: RandomSource): number {
    return this.lambda < SMALL_MEAN ? this.invertSmall(source.uniform(), source) : drawByRatio(this, source);
  }

  /** The draw of a small mean, from its first uniform. */
  invertSmall(u: number, source: RandomSource): number {
    const { lambda } = this;
    let left = u;
    for (let k = 0, mass = exp(-lambda); k < MAX_INVERTED; mass *= lambda / ++k) {
      left -= mass;
      if (left <= 0) return k;
    }
    // This is the rare uniform that the rounded masses do not add up to.
    return drawByRatio(this, source);
  }

  mean(): number {
    return this.lambda;
  }

  meanLess(k: number): number {
    return this.lambda - k;
  }

  tilt(): number {
    return this.lambda;
  }

  variance(): number {
    return this.lambda;
  }

  skewness(): number {
    return 1 / Math.sqrt(this.lambda);
  }

  kurtosisExcess(): number {
    return 1 / this.lambda;
  }

  mode(): number {
    return Math.floor(this.lambda);
  }

  protected findMass(k: number): Chance {
    return findMass(k, this.lambda);
  }

  protected findTail(k: number): Chance {
    return findTail(k, this.lambda);
  }

  ratio(k: number): number {
    return this.lambda / (k + 1);
  }
}

/** The law of a mean from 0 to Infinity. */
export function lawOfMean(mean: number): DiscreteLaw {
  if (mean === Infinity) return new InfiniteCount();
  return mean > 0 ? new PoissonLaw(mean) : new PointMass(0, [0, Infinity]);
}

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new PoissonLaw(1);

/** The law of valid parameters, which holds only until the next call. */
export function keptWith(lambda: number): DiscreteLaw {
  return lambda > 0 ? kept.moveTo(lambda) : lawOfMean(lambda);
}
