/**
 * The derivatives of X = location + scale z, where z = (e^(shape Y) - 1) / shape and Y has no parameters. Y is Gumbel's
 * variable for the generalised extreme value law, and is exponential for the generalised Pareto law.
 *
 * dx/dθ follows from the definition at a fixed Y. By the change of variables, the score in θ is then minus the score in
 * x times dx/dθ, minus the derivative in θ of the log Jacobian, log(dx/dy) = log(scale) + shape y.
 */

import {
  exp,
  expExcess,
  expm1,
  type ScaledFormulas,
  scaled,
  standardDistance,
  standardize,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import type { CompleteDerivatives } from "../gradients/protocol";
import { negated, over, product, type Signed, signed, sum } from "../gradients/signed";
import type { StandardVariable } from "./shape-scale";

/** The law of Y. */
export interface ReducedVariable extends Pick<StandardVariable, "pointOf" | "densityAt"> {
  /** The derivative of the log density at y, minus the shape. */
  scoreLessShape(y: Wide, shape: number): Signed;
}

/** Gumbel's standard variable, which gives the generalised extreme value law. */
export const MAXIMA: ReducedVariable = {
  scoreLessShape: (y, shape) =>
    Math.abs(y.high) < 1
      ? signed(expm1(-y.high) - shape)
      : sum(signed(1, 1, scaled(1, y.negated())), signed(-1 - shape)),
  pointOf: (tail) => tail.logHazard(false).negated(),
  densityAt: (tail) => scaled(1, tail.logHazard(false)).times(tail.on(false)),
};

/** Below this |shape y|, the first term of each series in shape y is exact to the last bit. */
const TINY = 1e-17;

/** z, and its derivative in the shape at a fixed y. Where e^(shape y) is above 1, both are divided by it. */
function derivativesOfZ(y: number, shape: number): [inScale: Signed, inShape: Signed] {
  const u = shape === 0 ? 0 : shape * y;
  if (Math.abs(u) < TINY) return [signed(y), signed(0.5, 1, scaled(Math.abs(y)).times(Math.abs(y)))];
  const curvature =
    u > 0 ? expExcess(-u) : u > -40 ? exp(u) * expExcess(-u) : 1 - (u > -Infinity ? (1 - u) * exp(u) : 0);
  const size = Math.abs(shape);
  return [signed(-Math.sign(y) * expm1(-Math.abs(u)), size), signed(curvature, scaled(size).times(size))];
}

/** The score in a parameter, from the score in x, dx/dθ and the derivative of the log Jacobian. */
function scoreInParameter(inX: Signed, dxdTheta: Signed, ofLogJacobian: Signed): Signed {
  return negated(sum(product(inX, dxdTheta), ofLogJacobian));
}

/** The derivatives in the location, the scale and the shape. */
export function extremeValueDerivatives(
  variable: ReducedVariable,
  law: ScaledFormulas,
  location: number,
  scale: number,
  shape: number,
): CompleteDerivatives {
  const logJacobian = (y: Wide): Wide => (shape === 0 ? wide(0) : y.times(shape));
  const dxdTheta = (y: Wide): Signed[] => {
    const [inScale, inShape] = derivativesOfZ(y.high, shape);
    const growth = logJacobian(y).high > 0 ? scaled(1, logJacobian(y)) : scaled(1);
    return [
      signed(1),
      signed(inScale.factor, 1, inScale.size.times(growth)),
      signed(inShape.factor, 1, inShape.size.times(growth).times(scale)),
    ];
  };
  // Near the finite end, 1 + shape z cancels. The law allows for that, so y is taken from its tail where it can be.
  const reduce = (x: number): Wide => {
    if (shape === 0) return standardize(x, location, scale);
    const y = variable.pointOf(law.smallerTail(x));
    if (Number.isFinite(y.high) || x === law.low || x === law.high) return y;
    return standardize(x, location, scale).times(shape).log1p().over(shape);
  };
  return {
    score(x) {
      const y = reduce(x);
      const inX = over(variable.scoreLessShape(y, shape), scaled(scale, logJacobian(y)));
      const [, inScale, inShape] = dxdTheta(y);
      return [
        inX,
        negated(inX),
        scoreInParameter(inX, inScale, signed(1, scale)),
        scoreInParameter(inX, inShape, signed(y.high)),
      ];
    },
    dxdTheta(x) {
      // Unlike y, this z cannot underflow.
      const z = signed(Math.sign(x - location), 1, standardDistance(x, location, scale));
      return [signed(1), z, dxdTheta(reduce(x))[2]];
    },
    atQuantile(tail) {
      const y = variable.pointOf(tail);
      return {
        dxdTheta: dxdTheta(y),
        tailOverDensity: tail.size.over(variable.densityAt(tail)).times(scaled(scale, logJacobian(y))),
      };
    },
    specialCase: (_, x) => (x === law.low && variable === MAXIMA ? [] : undefined),
  };
}
