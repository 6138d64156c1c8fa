export { squaredChiMean } from "./chi-mean";
export { noncentralBetaPoint, noncentralFPoint, noncentralGammaPoint } from "./laws";
export type { NoncentralPoint } from "./point";
export { noncentralStudentPoint } from "./student";
