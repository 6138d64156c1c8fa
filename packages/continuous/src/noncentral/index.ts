export { NoncentralBeta, type NoncentralBetaParams } from "./beta";
export { NoncentralChiSquared, type NoncentralChiSquaredParams } from "./chi-squared";
export { NoncentralF, type NoncentralFParams } from "./f";
export * from "./r-functions";
export { NoncentralT, type NoncentralTParams } from "./t";
