import {
  ContinuousDistribution,
  ContinuousEvaluator,
  type ContinuousLaw,
  type DensityFunction,
  densityFunction,
  type Policy,
  type Problem,
  positive,
  probabilityFunction,
  quantileFunction,
  type RandomFunction,
  type RandomSource,
  type RFamily,
  randomFunction,
  readParameters,
  type TailFunction,
} from "@dist/core";
import { addWide, carry, log, logScaledExp, sampleExponential, scaledExp } from "@dist/special-functions/kernels";
import { CumulativeHazardLaw } from "./cumulative-hazard-law";
import { scaleWide } from "./wide";

/** The formulas of the exponential distribution: H(x) = rate x. */
class ExponentialLaw extends CumulativeHazardLaw implements ContinuousLaw {
  constructor(private readonly rate: number) {
    super();
  }

  pdf(x: number): number {
    return scaledExp(this.rate, -this.cumulativeHazard(x), -carry.low);
  }

  scaledPdf(x: number, width: number): number {
    return scaledExp(this.rate * width, -this.cumulativeHazard(x), -carry.low);
  }

  logpdf(x: number): number {
    return logScaledExp(this.rate, -this.cumulativeHazard(x), -carry.low);
  }

  hazard(): number {
    return this.rate;
  }

  sample(source: RandomSource): number {
    return sampleExponential(source) / this.rate;
  }

  fill(out: Float64Array, source: RandomSource): void {
    const { rate } = this;
    for (let i = 0; i < out.length; i++) out[i] = sampleExponential(source) / rate;
  }

  mean(): number {
    return 1 / this.rate;
  }

  variance(): number {
    return this.mean() / this.rate;
  }

  standardDeviation(): number {
    return this.mean();
  }

  skewness(): number {
    return 2;
  }

  kurtosisExcess(): number {
    return 6;
  }

  mode(): number {
    return 0;
  }

  entropy(): number {
    return 1 - log(this.rate) - carry.low;
  }

  protected cumulativeHazard(x: number): number {
    return scaleWide(this.rate, x, 0);
  }

  protected logCumulativeHazard(x: number): number {
    return addWide(log(this.rate), carry.low, log(x), carry.low);
  }

  protected valueAt(h: number): number {
    return h / this.rate;
  }

  protected valueAtLog(logH: number, logHLow: number): number {
    return scaledExp(1, addWide(-log(this.rate), -carry.low, logH, logHLow), carry.low);
  }
}

function exponentialLaw(rate = 1): ExponentialLaw | Problem {
  return positive("rate", rate) ?? new ExponentialLaw(rate);
}

/** The parameter of `Exponential`: a positive finite rate (1 by default). */
export interface ExponentialParams {
  readonly rate?: number;
}

/** The exponential distribution on [0, ∞), with mean 1 / rate. */
export class Exponential extends ContinuousDistribution<Required<ExponentialParams>> {
  declare readonly rate: number;

  constructor(params: ExponentialParams = {}, policy?: Policy) {
    const { rate = 1 } = readParameters("Exponential", params, [], ["rate"]);
    super("Exponential", { rate }, exponentialLaw(rate), policy);
  }
}

const family: RFamily<ContinuousLaw> = {
  name: "exp",
  evaluator: ContinuousEvaluator,
  required: [],
  optional: ["rate"],
  law: exponentialLaw,
};

/** The exponential density, for a positive rate. */
export const dexp: DensityFunction<[], "rate"> = /* @__PURE__ */ densityFunction(family);
/** The exponential tail probability, for a positive rate. */
export const pexp: TailFunction<[], "rate"> = /* @__PURE__ */ probabilityFunction(family);
/** The exponential quantile, for a positive rate. */
export const qexp: TailFunction<[], "rate"> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the exponential distribution, for a positive rate. */
export const rexp: RandomFunction<[], "rate"> = /* @__PURE__ */ randomFunction(family);
