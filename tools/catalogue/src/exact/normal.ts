import type { BigFloat, Real, References } from "@dist/testing";
import type { Law } from "./law";
import { hp, logComplement } from "./precision";

/** log P[Z > z], from erfc(x) = Q(1/2, x²) (DLMF 8.4.6), which goes on where erfc underflows even in MPFR. */
export function logNormalTail(z: BigFloat, special: References): BigFloat {
  const outer = z.like(special.logGammaQ(0.5, z.square().div(2))).sub(hp(2).log());
  return z.lt(0) ? logComplement(outer) : outer;
}

/** The normal law. */
export function normalLaw(mean: Real, sd: Real): Law {
  const standardise = (x: BigFloat): BigFloat => x.sub(mean).div(sd);
  const logNormaliser = hp.pi.mul(2).sqrt().mul(sd).log();
  return {
    support: [-Infinity, Infinity],
    logpdf: (x) => standardise(x).square().div(-2).sub(logNormaliser),
    logcdf: (x, special) => logNormalTail(standardise(x).neg(), special),
    logsf: (x, special) => logNormalTail(standardise(x), special),
  };
}

/** The entropy of a normal law. */
export const normalEntropy = (sd: Real): BigFloat => hp.pi.mul(2).sqrt().mul(sd).log().add(0.5);
