export { Empirical, type EmpiricalParams } from "./empirical/empirical";
export { type KernelDensityParams, kernelDensity } from "./kernel-density/kernel-density";
