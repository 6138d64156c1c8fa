import { evaluate, forwardColumns, hp, type Inputs, inverseColumns, type Row } from "@dist/catalogue/exact";
import { betaLaw, betaPoints } from "@dist/catalogue/exact/beta";
import { gammaLaw, gammaPoints } from "@dist/catalogue/exact/gamma";
import type { Table } from "../table";

// biome-ignore format: one line for each range of shapes
const GAMMA_SHAPES = [
  1e-300, 3e-120, 1e-17, 2e-9, 7e-4, 0.03, 0.2, 0.5, 0.77, 0.999999, 1, 1.000001, 1.5, 2, 2.9, 5, 8.3,
  14.5, 19.99, 27, 55.1, 100, 171.7, 480.3, 1500, 2.1e4, 6e5, 1e8, 4.4e11, 9e15, 1e25, 2e33, 3e70, 6e180, 1e300,
];

function incompleteGammaRows(inputs: Inputs, a: number): Row[] {
  const law = gammaLaw(hp(a), hp(1));
  return [...new Set(gammaPoints(inputs, a, (z) => z))].map((x) => {
    const point = evaluate(law, hp(x));
    const [forward, inverse] = [forwardColumns(point), inverseColumns(law, point)];
    return {
      a,
      x,
      gammaP: forward.cdf,
      gammaQ: forward.sf,
      logGammaP: forward.logcdf,
      logGammaQ: forward.logsf,
      gammaPDerivative: forward.pdf,
      gammaPInv: inverse.quantile,
      gammaPInvCondition: inverse.quantileCondition,
      gammaQInv: inverse.isf,
      gammaQInvCondition: inverse.isfCondition,
    };
  });
}

// biome-ignore format: one line for each kind of shapes
const BETA_SHAPES = [
  [1e-300, 2], [1e-12, 3e-11], [1e-5, 1e-5], [0.003, 0.7], [0.39, 0.2], [0.99, 1.01], [0.45, 11.5],
  [1e-5, 1e7], [1e7, 1e-5], [0.7, 3e4], [1, 9e15], [2.5, 1e200], [29.9, 1e9], [8000, 6.1],
  [2, 3], [7.3, 1.2], [29, 29.5], [30, 30], [31, 4e5], [700, 45.2], [4000, 4191], [4000, 4193],
  [1e12, 1e12], [3e15, 6e15], [1e20, 7e9],
];

function incompleteBetaRows(inputs: Inputs, [a, b]: number[]): Row[] {
  const law = betaLaw(a, b);
  return betaPoints(inputs, a, b)
    .filter((x) => x > 0 && x < 1)
    .map((x) => {
      const point = evaluate(law, hp(x));
      const { cdf, sf, logcdf, logsf } = forwardColumns(point);
      const inverses = inverseColumns(law, point);
      const tails = { betaP: cdf, betaQ: sf, logBetaP: logcdf, logBetaQ: logsf };
      const lower = { betaPInv: inverses.quantile, betaPInvCondition: inverses.quantileCondition };
      return { a, b, x, ...tails, ...lower, betaQInv: inverses.isf, betaQInvCondition: inverses.isfCondition };
    });
}

/** The tables of the incomplete gamma and beta functions. */
export const incompleteTables: Table[] = [
  {
    package: "special-functions",
    name: "incomplete-gamma",
    rows: (inputs) => GAMMA_SHAPES.flatMap((a) => incompleteGammaRows(inputs, a)),
  },
  {
    package: "special-functions",
    name: "incomplete-beta",
    rows: (inputs) => BETA_SHAPES.flatMap((shapes) => incompleteBetaRows(inputs, shapes)),
  },
];
