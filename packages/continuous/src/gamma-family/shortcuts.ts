/** Ways past the law for the d and p functions of the gamma family. Making one would double the time of a density. */
import { GammaKernel } from "@dist/special-functions/kernels";
import { type Operation, Scaling } from "./scaling";

const kernel = /* @__PURE__ */ new GammaKernel(1);

function isPositive(value: number): boolean {
  return value > 0 && value < Infinity;
}

function moveTo(x: number, shape: number, operation: Operation, constant: number): GammaKernel | undefined {
  if (!(isPositive(x) && isPositive(shape) && isPositive(constant))) return undefined;
  return new Scaling(operation, constant).forward(x, kernel.withShape(shape));
}

/** The law's density or its logarithm; NaN unless x and the parameters are positive and finite. */
export function quickDensity(x: number, log: boolean, shape: number, operation: Operation, constant: number): number {
  if (!moveTo(x, shape, operation, constant)) return NaN;
  return log ? kernel.logDensity(x) : kernel.density(x);
}

/** A tail of the standard gamma variable at x, or its logarithm, on the same terms. */
export function quickTail(
  x: number,
  upper: boolean,
  log: boolean,
  shape: number,
  operation: Operation,
  constant: number,
): number {
  if (!moveTo(x, shape, operation, constant)) return NaN;
  return log ? kernel.logTail(upper) : kernel.tail(upper);
}
