import type { BigFloat } from "@dist/testing";
import { type Inputs, shorten } from "./inputs";
import type { Law } from "./law";
import { hp, logComplement } from "./precision";

/** The Weibull law. */
export function weibullLaw(shape: number, scale: BigFloat): Law {
  const power = (x: BigFloat): BigFloat => x.div(scale).pow(shape);
  return {
    support: [0, Infinity],
    logpdf: (x) => power(x).mul(shape).div(x).log().sub(power(x)),
    logcdf: (x) => logComplement(power(x).neg()),
    logsf: (x) => power(x).neg(),
  };
}

/** Ranges of −log sf: from beyond the underflow of the cdf to beyond that of the sf. */
const HAZARDS = [
  [1e-300, 1e-18],
  [1e-18, 1e-3],
  [1e-3, 0.7],
  [0.7, 4],
  [4, 40],
  [40, 400],
  [400, 745],
  [750, 1e200],
];

/** Points over both tails of a Weibull law. */
export function weibullPoints({ logUniform }: Inputs, shape: number, scale: BigFloat): number[] {
  const hazards = [hp(logUniform(1e-200, 1e-160)).square(), ...HAZARDS.map(([low, high]) => hp(logUniform(low, high)))];
  return hazards.map((h) => shorten(h.log().div(shape).exp().mul(scale).toNumber(), shape > 100 ? 17 : 8));
}
