export { type BigFloat, isBigFloat, type Real } from "./precision/big-float";
export { type HighPrecision, highPrecision } from "./precision/high-precision";
