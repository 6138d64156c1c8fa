export type { Fit } from "./fit";
export { fitGamma, fitInverseChiSquared, fitInverseGamma } from "./gamma-family";
export { fitNormal } from "./normal";
