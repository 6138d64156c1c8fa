import { deviance, type GammaKernel } from "@dist/special-functions/kernels";

/** z - a - a log(z / a), for the kernel's shape a and its point z, which may lie below the doubles. */
export function pointDeviance({ shape, x, xLow, shift }: GammaKernel): number {
  return deviance(shape, x, xLow) - shape * shift * Math.LN2;
}
