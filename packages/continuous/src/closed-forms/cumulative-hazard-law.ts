import { carry, expm1, log, log1mExp, log1p, scaledExp } from "@dist/special-functions/kernels";

/** Below this, 1 - e⁻ᴴ is H to the last bit, and H is asked for by its logarithm in case it underflows. */
const LOG_TINY = -42;
const TINY = 5e-19;

/** What the exponential and Weibull laws share: sf(x) = e⁻ᴴ. H is wide, since its rounding would cost H eps. */
export abstract class CumulativeHazardLaw {
  get low(): number {
    return 0;
  }

  get high(): number {
    return Infinity;
  }

  get fitTolerance(): number {
    return 2;
  }

  tail(x: number, upper: boolean): number {
    const h = this.cumulativeHazard(x);
    if (upper) return scaledExp(1, -h, -carry.low);
    return h > 0.7 ? 1 - scaledExp(1, -h, -carry.low) : -expm1(-h);
  }

  logTail(x: number, upper: boolean): number {
    const h = this.cumulativeHazard(x);
    if (upper) return -h;
    if (h > 0.7) return log1p(-scaledExp(1, -h, -carry.low));
    return h < TINY ? this.logCumulativeHazard(x) : log(-expm1(-h));
  }

  inverse(p: number, upper: boolean): number {
    return this.valueAt(upper ? -log(p) : -log1p(-p), -carry.low);
  }

  inverseLog(logP: number, upper: boolean): number {
    if (upper) return this.valueAt(-logP, 0);
    return logP < LOG_TINY ? this.valueAtLog(logP, 0) : this.valueAt(-log1mExp(logP), -carry.low);
  }

  /** H(x), wide, for x > 0. */
  protected abstract cumulativeHazard(x: number): number;

  /** log H(x), wide, for x > 0. */
  protected abstract logCumulativeHazard(x: number): number;

  /** The x with the wide H. */
  protected abstract valueAt(h: number, hLow: number): number;

  /** The x with the wide log H. */
  protected abstract valueAtLog(logH: number, logHLow: number): number;
}
