/** The derivatives of c G and c / G, for a standard gamma variable G and a constant c. */

import { logOf } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, PointMethod } from "../gradients/protocol";
import type { Scaling } from "../scaled-gamma/scaling";
import { GammaDerivatives, type GammaMap } from "./gamma";

/** The partials at 0 of the law of c G, whose density there behaves as x^(a - 1). */
function partialsAtZero(method: PointMethod, a: number, constant: number, constantPower: number): number[] {
  const rate = constantPower > 0 ? constant : 1 / constant;
  const density = a === 1 ? rate : a < 1 ? Infinity : 0;
  const ofLogs = [-Infinity, (constantPower * a) / constant];
  if (method === "logpdf") return [a === 1 ? -rate : (a - 1) * Infinity, ...ofLogs];
  if (method === "logcdf") return [Infinity, ...ofLogs];
  if (method !== "pdf") return [method === "cdf" ? density : -density, 0, 0];
  if (a > 1) return [a === 2 ? rate * rate : a < 2 ? Infinity : 0, 0, 0];
  return [-density * rate, -Infinity, constantPower * (density / constant)];
}

/**
 * The derivatives in two parameters, whose `values` are proportional to the shape and to the scaling's constant.
 * `isMeanFixed` says that the constant is proportional to the shape too, as the scaled inverse chi-squared's is.
 */
export function scaledGammaDerivatives(
  values: readonly [ofShape: number, ofConstant: number],
  shape: number,
  scaling: Scaling,
  isMeanFixed = false,
): CompleteDerivatives {
  const xPower = scaling.operation === "c/x" ? -1 : 1;
  const constantPower = scaling.operation === "x/c" ? -1 : 1;
  const map: GammaMap = {
    xPower,
    constantPower,
    logConstant: () => logOf(scaling.value).plus(logOf(scaling.factor)),
    forward: (x, kernel) => scaling.forward(x, kernel),
    // The density of c / G vanishes at 0 faster than any power of x.
    partialsAtZero: (method) => (xPower < 0 ? [] : partialsAtZero(method, shape, scaling.value, constantPower)),
  };
  return new GammaDerivatives(values, shape, map, isMeanFixed);
}
