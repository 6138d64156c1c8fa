import {
  ContinuousDistribution,
  ContinuousEvaluator,
  type ContinuousLaw,
  type DensityFunction,
  densityFunction,
  type Numbers,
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
import {
  addWide,
  carry,
  divideWide,
  log,
  logWide,
  normalize,
  sampleExponential,
  scaledExp,
} from "@dist/special-functions/kernels";
import { CumulativeHazardLaw } from "./cumulative-hazard-law";
import { logRawMoment, weibullShapeMoments } from "./weibull-moments";
import { logRatio, scaleWide } from "./wide";

/** Euler's constant. */
const EULER = 0.5772156649015329;

/** e to a wide power, wide. The logarithm recovers what rounding the exponential lost. */
function expWide(x: number, low: number): number {
  const value = scaledExp(1, x, low);
  return normalize(value, value > 0.5 ? value * (x - log(value) + (low - carry.low)) : 0);
}

/** The formulas of the Weibull distribution: H(x) = (x / scale)^shape. */
class WeibullLaw extends CumulativeHazardLaw implements ContinuousLaw {
  constructor(
    private readonly shape: number,
    private readonly scale: number,
  ) {
    super();
  }

  pdf(x: number): number {
    return x > 0 ? scaledExp(1, this.logpdf(x), carry.low) : this.hazard(0);
  }

  scaledPdf(x: number, width: number): number {
    return scaledExp(width, this.logpdf(x), carry.low);
  }

  logpdf(x: number): number {
    if (this.shape === 1)
      return addWide(x > 0 ? -this.cumulativeHazard(x) : normalize(0, 0), -carry.low, -log(this.scale), -carry.low);
    if (x === 0) return log(this.hazard(0));
    const logH = this.logCumulativeHazard(x);
    const logHLow = carry.low;
    if (logH > 710) return -Infinity;
    const power = addWide(-expWide(logH, logHLow), -carry.low, logH, logHLow);
    return addWide(power, carry.low, logRatio(this.shape, x), carry.low);
  }

  hazard(x: number): number {
    const { shape } = this;
    if (shape === 1) return 1 / this.scale;
    if (x === 0 || x === Infinity) return shape < 1 === (x === 0) ? Infinity : 0;
    return scaledExp(1, addWide(this.logCumulativeHazard(x), carry.low, logRatio(shape, x), carry.low), carry.low);
  }

  sample(source: RandomSource): number {
    return scaledExp(this.scale, log(sampleExponential(source)) / this.shape, 0);
  }

  mean(): number {
    return scaledExp(this.scale, logRawMoment(this.shape, 1), carry.low);
  }

  variance(): number {
    const deviation = this.standardDeviation();
    return deviation * deviation;
  }

  standardDeviation(): number {
    const { spread } = weibullShapeMoments(this.shape);
    return spread * scaledExp(this.scale, 0.5 * logRawMoment(this.shape, 2), 0.5 * carry.low);
  }

  skewness(): number {
    return weibullShapeMoments(this.shape).skewness;
  }

  kurtosisExcess(): number {
    return weibullShapeMoments(this.shape).kurtosisExcess;
  }

  mode(): number {
    return this.shape > 1 ? this.valueAt((this.shape - 1) / this.shape, 0) : 0;
  }

  entropy(): number {
    return 1 + EULER * ((this.shape - 1) / this.shape) + logRatio(this.scale, this.shape);
  }

  protected cumulativeHazard(x: number): number {
    return expWide(this.logCumulativeHazard(x), carry.low);
  }

  protected logCumulativeHazard(x: number): number {
    return scaleWide(this.shape, logRatio(x, this.scale), carry.low);
  }

  protected valueAt(h: number, hLow: number): number {
    return this.valueAtLog(logWide(h, hLow), carry.low);
  }

  protected valueAtLog(logH: number, logHLow: number): number {
    return scaledExp(this.scale, divideWide(logH, logHLow, this.shape, 0), carry.low);
  }
}

function weibullLaw(shape: number, scale = 1): WeibullLaw | Problem {
  return positive("shape", shape) ?? positive("scale", scale) ?? new WeibullLaw(shape, scale);
}

/** The parameters of `Weibull`: a shape and a scale (1 by default), both positive and finite. */
export interface WeibullParams {
  readonly shape: number;
  readonly scale?: number;
}

/** The Weibull distribution on [0, ∞), with sf(x) = exp(-(x / scale)^shape). */
export class Weibull extends ContinuousDistribution<Required<WeibullParams>> {
  declare readonly shape: number;
  declare readonly scale: number;

  constructor(params: WeibullParams, policy?: Policy) {
    const { shape, scale = 1 } = readParameters("Weibull", params, ["shape"], ["scale"]);
    super("Weibull", { shape, scale }, weibullLaw(shape, scale), policy);
  }
}

const family: RFamily<ContinuousLaw> = {
  name: "weibull",
  evaluator: ContinuousEvaluator,
  required: ["shape"],
  optional: ["scale"],
  law: weibullLaw,
};

/** The Weibull density, for a positive shape and scale. */
export const dweibull: DensityFunction<[shape: Numbers], "scale"> = /* @__PURE__ */ densityFunction(family);
/** The Weibull tail probability, for a positive shape and scale. */
export const pweibull: TailFunction<[shape: Numbers], "scale"> = /* @__PURE__ */ probabilityFunction(family);
/** The Weibull quantile, for a positive shape and scale. */
export const qweibull: TailFunction<[shape: Numbers], "scale"> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the Weibull distribution, for a positive shape and scale. */
export const rweibull: RandomFunction<[shape: Numbers], "scale"> = /* @__PURE__ */ randomFunction(family);
