/**
 * The mean of a weight over the unit cube, by a lattice rule under several random shifts (Cranley and Patterson, 1976).
 * Each shift gives an unbiased estimate, so their spread measures the error. The tent map makes the weight periodic
 * (Hickernell, 2002). The rules are nested, so doubling the points wastes none.
 */
import type { RandomSource } from "@dist/core";
import { exp, log, sumOf } from "@dist/special-functions/internal";
import { type BoxEstimate, LEAST_ERROR, roundingError } from "./estimate";
import type { CubeIntegrand } from "./integrand";
import { GENERATOR, LATTICE_SIZE } from "./lattice.generated";
import { unseenError } from "./rare-losses";

const SHIFTS = 16;
const FIRST_SIZE = 64;

/** The error is stated as this many standard errors. Student's 99% would be 2.95, but the rule that stops favours luck. */
const STANDARD_ERRORS = 3.5;

/** The most work, counted in draws of one truncated normal. A hundred multiplications count as one more draw. */
const MAX_WORK = 7e8;

function summarize(sums: Float64Array, size: number, logUnit: number, unseen: number): BoxEstimate {
  const mean = sumOf(sums) / SHIFTS;
  if (!(mean > 0)) return { logValue: log(mean), relativeError: Infinity };
  const squares = sumOf(sums.map((sum) => (sum / mean - 1) * (sum / mean - 1)));
  const logValue = Math.min(logUnit + log(mean / size), 0);
  const standardError = Math.sqrt(squares / (SHIFTS * (SHIFTS - 1)));
  const error = Math.max(STANDARD_ERRORS * standardError, unseen);
  return { logValue, relativeError: Math.max(error, LEAST_ERROR, roundingError(logValue)) };
}

/** The running estimate of one integral. It starts with a few points. */
export class LatticeRule {
  estimate: BoxEstimate;
  private size = FIRST_SIZE;
  /** The logarithm of the largest weight so far, in units of which the sums are held. */
  private logUnit = -Number.MAX_VALUE;
  private readonly point: Float64Array;
  private readonly generator: Int32Array;
  private readonly shifts: Float64Array;
  private readonly sums = new Float64Array(SHIFTS);

  constructor(
    readonly integrand: CubeIntegrand,
    source: RandomSource,
  ) {
    this.point = new Float64Array(integrand.dimension);
    // Past the table, the variables matter so little that any odd multiplier serves.
    this.generator = Int32Array.from(this.point, (_, j) => GENERATOR[j] ?? (source.uniform() * LATTICE_SIZE) | 1);
    this.shifts = new Float64Array(SHIFTS * integrand.dimension).map(() => source.uniform());
    this.estimate = this.addPoints(0, 1);
  }

  /** Doubles the points until the error is within the tolerance, or the work reaches its limit. */
  refine(tolerance: number): BoxEstimate {
    const { dimension } = this.integrand;
    const mostPoints = Math.min(LATTICE_SIZE, MAX_WORK / (SHIFTS * dimension * (1 + dimension / 200)));
    while (2 * this.size <= mostPoints && this.estimate.relativeError > tolerance) {
      const { logValue, relativeError } = this.estimate;
      if (logValue > -Infinity && relativeError <= Math.max(LEAST_ERROR, roundingError(logValue))) break;
      this.size *= 2;
      this.estimate = this.addPoints(1, 2);
    }
    return this.estimate;
  }

  /** Adds the points `first`, `first + stride` and so on of the present rule, under every shift. */
  private addPoints(first: number, stride: number): BoxEstimate {
    const { integrand, size, point, generator, shifts, sums } = this;
    const unshifted = new Float64Array(point.length);
    for (let index = first; index < size; index += stride) {
      for (let j = 0; j < point.length; j++) unshifted[j] = (Math.imul(index, generator[j]) & (size - 1)) / size;
      for (let shift = 0; shift < SHIFTS; shift++) {
        for (let j = 0; j < point.length; j++) {
          const x = unshifted[j] + shifts[shift * point.length + j];
          point[j] = Math.abs(2 * Math.abs(x - 1) - 1);
        }
        const logWeight = integrand.logWeight(point);
        if (logWeight > this.logUnit) this.rescale(logWeight);
        sums[shift] += exp(logWeight - this.logUnit);
      }
    }
    return summarize(sums, size, this.logUnit, unseenError(integrand.losses, SHIFTS * size));
  }

  private rescale(logUnit: number): void {
    const factor = exp(this.logUnit - logUnit);
    for (let shift = 0; shift < SHIFTS; shift++) this.sums[shift] *= factor;
    this.logUnit = logUnit;
  }
}
