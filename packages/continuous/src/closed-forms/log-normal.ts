import {
  ContinuousDistribution,
  ContinuousEvaluator,
  type ContinuousLaw,
  type DensityFunction,
  densityFunction,
  finite,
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
  exp,
  expm1,
  LOG_ROOT_TWO_PI,
  LOG_ROOT_TWO_PI_LOW,
  log,
  logNormalTail,
  multiplyWide,
  normalQuantileLow,
  normalTail,
  normalTailDivisor,
  normalTailInverse,
  normalTailInverseLog,
  ROOT_TWO_PI,
  sampleNormal,
  scaledExp,
  sumError,
} from "@dist/special-functions/kernels";
import { logRatio, preciseLog } from "./wide";

/** Under this sdlog, the error of a wide log x shows in the tails, so x is measured from the median instead. */
const NARROW = 1e-3;

/** The formulas of the log-normal distribution. */
class LogNormalLaw implements ContinuousLaw {
  /** For a narrow law, log(anchor) - meanlog, where the anchor is the median as a double. Prepared on first use. */
  private anchor = NaN;
  private anchorExcess = NaN;

  constructor(
    private readonly meanlog: number,
    private readonly sdlog: number,
  ) {}

  get low(): number {
    return 0;
  }

  get high(): number {
    return Infinity;
  }

  get fitTolerance(): number {
    return 3;
  }

  pdf(x: number): number {
    return scaledExp(1, this.logpdf(x), carry.low);
  }

  scaledPdf(x: number, width: number): number {
    return scaledExp(width, this.logpdf(x), carry.low);
  }

  logpdf(x: number): number {
    if (x === 0) return -Infinity;
    const z = this.standardize(x);
    let sum = multiplyWide(-0.5 * z, -0.5 * carry.low, z, carry.low);
    sum = addWide(sum, carry.low, -LOG_ROOT_TWO_PI, -LOG_ROOT_TWO_PI_LOW);
    sum = addWide(sum, carry.low, -log(this.sdlog), -carry.low);
    return addWide(sum, carry.low, -log(x), -carry.low);
  }

  tail(x: number, upper: boolean): number {
    const sign = upper ? 1 : -1;
    return normalTail(sign * this.standardize(x), sign * carry.low);
  }

  logTail(x: number, upper: boolean): number {
    const sign = upper ? 1 : -1;
    return logNormalTail(sign * this.standardize(x), sign * carry.low);
  }

  hazard(x: number): number {
    if (x === Infinity) return 0;
    const z = Math.max(this.standardize(x), 0);
    const ratio = z > 1e20 ? z : normalTailDivisor(z) / ROOT_TWO_PI;
    return scaledExp(ratio, addWide(-log(x), -carry.low, -log(this.sdlog), -carry.low), carry.low);
  }

  inverse(p: number, upper: boolean): number {
    const z = normalTailInverse(p);
    return this.valueAt(z, this.needsLowWord(z) ? normalQuantileLow(z, log(p), carry.low) : 0, upper);
  }

  inverseLog(logP: number, upper: boolean): number {
    if (logP > -Math.LN2) return this.inverse(-expm1(logP), !upper);
    const z = normalTailInverseLog(logP);
    return this.valueAt(z, this.needsLowWord(z) ? normalQuantileLow(z, logP, 0) : 0, upper);
  }

  sample(source: RandomSource): number {
    const deviation = this.sdlog * sampleNormal(source);
    const sum = this.meanlog + deviation;
    return scaledExp(1, sum, sumError(this.meanlog, deviation, sum));
  }

  mean(): number {
    return this.medianTimes(1, 0.5);
  }

  variance(): number {
    const deviation = this.standardDeviation();
    return deviation * deviation;
  }

  standardDeviation(): number {
    const { sdlog } = this;
    return this.medianTimes(sdlog < 1e-9 ? sdlog : Math.sqrt(-expm1(-sdlog * sdlog)), 1);
  }

  skewness(): number {
    const excess = this.relativeVariance();
    return (excess + 3) * (this.sdlog < 1e-9 ? this.sdlog : Math.sqrt(excess));
  }

  kurtosisExcess(): number {
    const excess = this.relativeVariance();
    return excess * (16 + excess * (15 + excess * (6 + excess)));
  }

  mode(): number {
    return this.medianTimes(1, -1);
  }

  entropy(): number {
    return addWide(log(this.sdlog), carry.low, this.meanlog, 0) + (0.5 + LOG_ROOT_TWO_PI + carry.low);
  }

  /** (log x - meanlog) / sdlog, wide. */
  private standardize(x: number): number {
    const isNarrow = this.sdlog < NARROW && Math.abs(this.meanlog) < 740;
    const gap = isNarrow ? this.gapFromAnchor(x) : addWide(log(x), carry.low, -this.meanlog, 0);
    return divideWide(gap, carry.low, this.sdlog, 0);
  }

  private gapFromAnchor(x: number): number {
    if (Number.isNaN(this.anchor)) {
      this.anchor = Math.min(exp(this.meanlog), Number.MAX_VALUE);
      this.anchorExcess = addWide(preciseLog(this.anchor), carry.low, -this.meanlog, 0);
    }
    return addWide(logRatio(x, this.anchor), carry.low, this.anchorExcess, 0);
  }

  /** Whether the exponential would magnify the rounding of z. */
  private needsLowWord(z: number): boolean {
    return this.sdlog * z > 1 && z < 1e100;
  }

  private valueAt(z: number, zLow: number, upper: boolean): number {
    const deviation = multiplyWide(z, zLow, (2 * +upper - 1) * this.sdlog, 0);
    return scaledExp(1, addWide(deviation, carry.low, this.meanlog, 0), carry.low);
  }

  /** factor e^(meanlog + weight sdlog²). */
  private medianTimes(factor: number, weight: number): number {
    const shift = multiplyWide(weight * this.sdlog, 0, this.sdlog, 0);
    return scaledExp(factor, addWide(shift, carry.low, this.meanlog, 0), carry.low);
  }

  /** e^(sdlog²) - 1. */
  private relativeVariance(): number {
    const square = multiplyWide(this.sdlog, 0, this.sdlog, 0);
    return square < 1 ? expm1(square) : scaledExp(1, square, carry.low) - 1;
  }
}

function logNormalLaw(meanlog = 0, sdlog = 1): LogNormalLaw | Problem {
  return finite("meanlog", meanlog) ?? positive("sdlog", sdlog) ?? new LogNormalLaw(meanlog, sdlog);
}

/** The parameters of `LogNormal`: the finite mean (0 by default) and positive standard deviation (1) of log X. */
export interface LogNormalParams {
  readonly meanlog?: number;
  readonly sdlog?: number;
}

/** The log-normal distribution on [0, ∞): the exponential of a normal variable. */
export class LogNormal extends ContinuousDistribution<Required<LogNormalParams>> {
  declare readonly meanlog: number;
  declare readonly sdlog: number;

  constructor(params: LogNormalParams = {}, policy?: Policy) {
    const { meanlog = 0, sdlog = 1 } = readParameters("LogNormal", params, [], ["meanlog", "sdlog"]);
    super("LogNormal", { meanlog, sdlog }, logNormalLaw(meanlog, sdlog), policy);
  }
}

const family: RFamily<ContinuousLaw> = {
  name: "lnorm",
  evaluator: ContinuousEvaluator,
  required: [],
  optional: ["meanlog", "sdlog"],
  law: logNormalLaw,
};

/** The log-normal density, for a finite meanlog and sdlog > 0. */
export const dlnorm: DensityFunction<[], "meanlog" | "sdlog"> = /* @__PURE__ */ densityFunction(family);
/** The log-normal tail probability, for a finite meanlog and sdlog > 0. */
export const plnorm: TailFunction<[], "meanlog" | "sdlog"> = /* @__PURE__ */ probabilityFunction(family);
/** The log-normal quantile, for a finite meanlog and sdlog > 0. */
export const qlnorm: TailFunction<[], "meanlog" | "sdlog"> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the log-normal distribution, for a finite meanlog and sdlog > 0. */
export const rlnorm: RandomFunction<[], "meanlog" | "sdlog"> = /* @__PURE__ */ randomFunction(family);
