import { continuousRows, hp, type Law, logComplement, shorten } from "@dist/catalogue/exact";
import type { BigFloat, Real, References } from "@dist/testing";
import type { Table } from "../table";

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

const PARAMS = [
  [0, 1],
  [0, 0.3],
  [100, 15],
  [-2.7, 0.011],
  [1.3, 1.7],
  [1e9, 0.37],
  [-4.1e-7, 6.3e5],
  [3e-300, 7e-301],
  [0, 3e-310],
  [-2e300, 9e299],
];

/** Ranges of |z|: the centre, the tails, the edge of underflow, and beyond it. */
const DISTANCES = [
  [1e-8, 0.1],
  [0.1, 1],
  [1, 3],
  [3, 9],
  [9, 37],
  [37, 39],
  [40, 1e4],
  [1e4, 1e150],
];

/** The tables of the normal distribution. */
export const normalTables: Table[] = [
  {
    package: "continuous",
    name: "normal",
    rows: ({ logUniform }) =>
      PARAMS.flatMap(([mean, sd]) => {
        const zs = DISTANCES.flatMap(([low, high]) => [-logUniform(low, high), logUniform(low, high)]);
        return continuousRows({ mean, sd }, normalLaw(mean, sd), [mean, ...zs.map((z) => shorten(mean + z * sd, 14))]);
      }),
  },
];
