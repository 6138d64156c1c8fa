/**
 * The derivatives of X = scale × e^(Y / shape), where Y has no parameters. With y = shape log(x / scale), and g the
 * derivative of the log density of Y, the score is (shape g - 1) / x in x, (y g + 1) / shape in the shape, and -shape g
 * / scale in the scale. dx/dθ follows from the definition at a fixed Y.
 */

import { logRatio, type Scaled, scaled, type Tail, type Wide } from "@dist/special-functions/kernels";
import type { CompleteDerivatives } from "../gradients/protocol";
import { over, product, type Signed, signed, sum } from "../gradients/signed";

/** The law of Y. */
export interface StandardVariable {
  /** The derivative of the log density at y. */
  logDensityDerivative(y: Wide): Signed;
  /** 1 minus that derivative, computed without cancellation. */
  oneMinusDerivative(y: Wide): Scaled;
  /** The y that has this tail. */
  pointOf(tail: Tail): Wide;
  /** The density at the y that has this tail. */
  densityAt(tail: Tail): Scaled;
}

/** The derivatives in the shape and the scale. */
export function shapeScaleDerivatives(variable: StandardVariable, shape: number, scale: number): CompleteDerivatives {
  const dxdTheta = (logOverScale: number, x: Scaled | number): Signed[] => [
    signed(-logOverScale, shape, x),
    signed(1, scale, x),
  ];
  return {
    score(x) {
      const y = logRatio(x, scale).times(shape);
      const g = variable.logDensityDerivative(y);
      // When the shape and g are both near 1, shape × g - 1 would cancel.
      const inLog =
        shape < 2
          ? sum(signed(shape - 1), signed(-shape, 1, variable.oneMinusDerivative(y)))
          : sum(product(signed(shape), g), signed(-1));
      const inShape = sum(product(signed(y.high), g), signed(1));
      return [over(inLog, x), over(inShape, shape), over(product(signed(-shape), g), scale)];
    },
    dxdTheta: (x) => dxdTheta(logRatio(x, scale).high, x),
    atQuantile(tail) {
      const logOverScale = variable.pointOf(tail).over(shape);
      const x = scaled(scale, logOverScale);
      return {
        dxdTheta: dxdTheta(logOverScale.high, x),
        tailOverDensity: tail.size.over(variable.densityAt(tail)).times(x).over(shape),
      };
    },
  };
}
