import type { Wide } from "@dist/special-functions/kernels";
import { wide } from "@dist/special-functions/kernels";

/**
 * The skewness and excess kurtosis of a generalised Pareto law with ξ = top / bottom, where they exist. Given as a
 * fraction, the ξ = 1 / shape of Pareto's own law is not rounded, which would count beside the poles at 1/3 and 1/4.
 */
export function paretoShapeMoments(top: number, bottom: number): { skewness: number; kurtosisExcess: number } {
  // Beyond this, ξ³ would overflow, and the leading terms are right to the last bit.
  if (top < -1e100) return { skewness: -Math.sqrt(-top) * Math.sqrt(8 / 9), kurtosisExcess: -top };
  const xi = wide(top).over(bottom);
  const gap = (order: number): Wide => wide(bottom).minus(wide(top).times(order)).over(bottom);
  const cubic = xi.times(-2).minus(6).times(xi).plus(1).times(xi).plus(1);
  return {
    skewness: xi.plus(1).times(2).times(gap(2).sqrt()).over(gap(3)).high,
    kurtosisExcess: cubic.times(6).over(gap(3).times(gap(4))).high,
  };
}
