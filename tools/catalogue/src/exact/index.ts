/** What every high-precision formula may need. Formulas that a few families share are in the files beside this one. */
export { type Costly, continuousRows, discreteRows } from "./distribution-rows";
export { createInputs, exp, type Inputs, shorten, times } from "./inputs";
export { evaluate, forwardColumns, inverseColumns, invert, type Law, type Point } from "./law";
export { linearized } from "./linearized";
export { pointsFromTails } from "./points";
export { BITS, hp, logComplement, special, specialFor } from "./precision";
export { condition, crossingZero, type Row } from "./row";
export { smoothEntropy, smoothMode } from "./smooth";
export { fromRawMoments, nearZero, type Summaries, summaryColumns, summedEntropy } from "./summaries";
