export { dkolmogorov, Kolmogorov, pkolmogorov, qkolmogorov, rkolmogorov } from "./kolmogorov";
export { dtukey, ptukey, qtukey, rtukey, StudentizedRange, type StudentizedRangeParams } from "./studentized-range";
