import {
  above,
  ContinuousDistribution,
  ContinuousEvaluator,
  type ContinuousLaw,
  type DensityFunction,
  densityFunction,
  finite,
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
} from "@dist/core";
import {
  addWide,
  carry,
  exp,
  expm1,
  log,
  log1p,
  logWide,
  MIN_NORMAL,
  scaledExp,
  sumError,
} from "@dist/special-functions/kernels";
import { scaleWide } from "./wide";

/** The formulas of the uniform distribution. */
class UniformLaw implements ContinuousLaw {
  /** Lengths are measured in this unit: 1, or 2 if max - min would overflow. */
  private readonly unit: number;
  private readonly width: number;

  constructor(
    readonly low: number,
    readonly high: number,
  ) {
    this.unit = high - low < Infinity ? 1 : 2;
    this.width = this.length(low, high);
  }

  pdf(): number {
    return 1 / this.unit / this.width;
  }

  scaledPdf(_: number, width: number): number {
    return width / this.unit / this.width;
  }

  logpdf(): number {
    return 0 - this.entropy();
  }

  tail(x: number, upper: boolean): number {
    return this.lengthOfTail(x, upper) / this.width;
  }

  logTail(x: number, upper: boolean): number {
    const p = this.tail(x, upper);
    if (p > 0.5) return log1p(-this.tail(x, !upper));
    return p >= MIN_NORMAL ? log(p) : log(upper ? this.high - x : x - this.low) - this.entropy();
  }

  hazard(x: number): number {
    return 1 / this.unit / this.length(x, this.high);
  }

  inverse(p: number, upper: boolean): number {
    // The low words matter where the support straddles 0, and the end and the distance from it cancel.
    const distance = scaleWide(p * this.unit, this.width, this.widthLow());
    return upper ? addWide(-distance, -carry.low, this.high, 0) : addWide(distance, carry.low, this.low, 0);
  }

  inverseLog(logP: number, upper: boolean): number {
    if (logP > -Math.LN2) return this.inverse(-expm1(logP), !upper);
    if (logP > -700) return this.inverse(exp(logP), upper);
    const distance = this.unit * scaledExp(this.width, logP, 0);
    return upper ? this.high - distance : this.low + distance;
  }

  sample(source: RandomSource): number {
    const { unit } = this;
    return Math.min(unit * (this.low / unit + source.uniform() * this.width), this.high);
  }

  mean(): number {
    const sum = this.low + this.high;
    return Number.isFinite(sum) ? sum / 2 : this.low / 2 + this.high / 2;
  }

  variance(): number {
    return (this.width / 12) * this.width;
  }

  standardDeviation(): number {
    return this.unit * (this.width / Math.sqrt(12));
  }

  skewness(): number {
    return 0;
  }

  kurtosisExcess(): number {
    return -1.2;
  }

  mode(): number {
    return this.low;
  }

  entropy(): number {
    return logWide(this.width, this.widthLow()) + (this.unit - 1) * Math.LN2;
  }

  private length(from: number, to: number): number {
    return to / this.unit - from / this.unit;
  }

  private lengthOfTail(x: number, upper: boolean): number {
    return upper ? this.length(x, this.high) : this.length(this.low, x);
  }

  private widthLow(): number {
    return sumError(this.high / this.unit, -this.low / this.unit, this.width);
  }
}

function uniformLaw(min = 0, max = 1): UniformLaw | Problem {
  return finite("min", min) ?? finite("max", max) ?? above("max", max, min) ?? new UniformLaw(min, max);
}

/** The parameters of `Uniform`: the finite ends of its support, min (0 by default) below max (1). */
export interface UniformParams {
  readonly min?: number;
  readonly max?: number;
}

/** The continuous uniform distribution on [min, max]. */
export class Uniform extends ContinuousDistribution<Required<UniformParams>> {
  declare readonly min: number;
  declare readonly max: number;

  constructor(params: UniformParams = {}, policy?: Policy) {
    const { min = 0, max = 1 } = readParameters("Uniform", params, [], ["min", "max"]);
    super("Uniform", { min, max }, uniformLaw(min, max), policy);
  }
}

const family: RFamily<ContinuousLaw> = {
  name: "unif",
  evaluator: ContinuousEvaluator,
  required: [],
  optional: ["min", "max"],
  law: uniformLaw,
};

/** The uniform density, for finite min < max. */
export const dunif: DensityFunction<[], "min" | "max"> = /* @__PURE__ */ densityFunction(family);
/** The uniform tail probability, for finite min < max. */
export const punif: TailFunction<[], "min" | "max"> = /* @__PURE__ */ probabilityFunction(family);
/** The uniform quantile, for finite min < max. */
export const qunif: TailFunction<[], "min" | "max"> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the uniform distribution, for finite min < max. */
export const runif: RandomFunction<[], "min" | "max"> = /* @__PURE__ */ randomFunction(family);
