import { LimitLaw } from "@dist/core";
import { exp } from "@dist/special-functions/kernels";

/** Every log-normal density is 0 at 0, however much of the probability gathers beside it. */
class LogNormalLimit extends LimitLaw {
  override pdf(x: number): number {
    return x === 0 ? 0 : super.pdf(x);
  }
}

/** The exponential of the normal's limit. */
export function logNormalLimit(meanlog: number, sdlog: number): LimitLaw | undefined {
  if (sdlog < Infinity) return new LogNormalLimit(0, Infinity, exp(meanlog));
  return Number.isFinite(meanlog) ? new LogNormalLimit(0, Infinity, 0, Infinity, exp(meanlog)) : undefined;
}
