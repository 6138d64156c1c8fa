/** The derivatives of Nakagami's law, from those of its gamma variable z = shape x² / spread. */
import { logRatio } from "@dist/special-functions/kernels";
import type { FamilyGradient, PointMethod } from "../../shared/gradients/protocol";
import { GammaDerivatives, type GammaMap } from "../../shared/scores/gamma";
import { GammaVariable } from "./gamma-variable";
import { type Nakagami, nakagami } from "./index";

/** The limits of the partials at 0, near which the density is proportional to x^(2 shape - 1) / spread^shape. */
function partialsAtZero(method: PointMethod, shape: number, spread: number, density: number): number[] {
  const ofLogs = [-Infinity, -shape / spread];
  // At a shape of 1/2 the law is half-normal, and its density is level at 0.
  const scoreInX = shape === 0.5 ? 0 : (shape - 0.5) * Infinity;
  if (method === "logpdf") return [scoreInX, ...ofLogs];
  if (method === "logcdf") return [Infinity, ...ofLogs];
  if (method !== "pdf") return [method === "cdf" ? density : -density];
  if (shape <= 0.5) return [scoreInX, -Infinity, -(density / spread) * shape];
  return [shape === 1 ? 2 / spread : shape < 1 ? Infinity : 0];
}

/** The gradient of `Nakagami`. */
export const nakagamiGradient: FamilyGradient<Nakagami> = {
  family: nakagami,
  derivatives({ params: { shape, spread } }, law) {
    const variable = new GammaVariable(shape, spread);
    const map: GammaMap = {
      xPower: 2,
      constantPower: -1,
      logConstant: () => logRatio(spread, shape),
      forward: (x, kernel) => variable.forward(x, kernel),
      partialsAtZero: (method) => partialsAtZero(method, shape, spread, law.density(0).value()),
    };
    return new GammaDerivatives([shape, spread], shape, map, true);
  },
};
