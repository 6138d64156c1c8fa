export { distributionChecks } from "./distribution-checks";
export { type TableFunctions, tableChecks } from "./function-table";
export { chiSquaredTest, type FitResult, type FitTarget, kolmogorovSmirnovTest } from "./goodness-of-fit";
export type { Budget, Check, DistributionLike, DistributionSuite, Draw, ReferenceRow, ReferenceTable } from "./types";
