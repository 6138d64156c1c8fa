import { trigamma } from "./digamma";
import { trigammaSeries } from "./digamma.generated";
import { STIRLING_START } from "./log-gamma";

/**
 * x ψ'(x) - 1 for x > 0, which is about 1/2x, without the cancellation from 10 up (DLMF 5.15.8). Below, it loses two bits.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function trigammaExcess(x: number): number {
  return x < STIRLING_START ? x * trigamma(x) - 1 : (0.5 + trigammaSeries(1 / (x * x)) / x) / x;
}
