import type { BigFloat } from "@dist/testing";
import type { Law } from "./law";

/** log(1 / (1 + e⁻ᶻ)). */
const logSigmoid = (z: BigFloat): BigFloat => z.min(0).sub(z.abs().neg().exp().log1p());

/** The law whose log odds are `logOdds(x)`, and rise at the rate `slope(x)`. */
export function lawOfLogOdds(low: number, logOdds: (x: BigFloat) => BigFloat, slope: (x: BigFloat) => BigFloat): Law {
  return {
    support: [low, Infinity],
    logpdf: (x) => logSigmoid(logOdds(x)).mul(2).sub(logOdds(x)).add(slope(x).log()),
    logcdf: (x) => logSigmoid(logOdds(x)),
    logsf: (x) => logSigmoid(logOdds(x).neg()),
  };
}
