/** Laws of location + scale (e^(shape Y) - 1) / shape: the generalised extreme value and Pareto laws, and Gumbel's. */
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
import type { Variate } from "./lifetimes";
import type { Sensitivity } from "./sensitivity";
import { negated, over, product, type Slope, slope, sum } from "./slope";

/** The law of Y. */
interface Standard extends Pick<Variate, "pointOf" | "densityAt"> {
  /** The slope of its log density, less the shape. */
  riseLess(y: Wide, shape: number): Slope;
}

/** Gumbel's standard variable, which gives the generalised extreme value law. */
export const MAXIMA: Standard = {
  riseLess: (y, shape) =>
    Math.abs(y.high) < 1 ? slope(expm1(-y.high) - shape) : sum(slope(1, 1, scaled(1, y.negated())), slope(-1 - shape)),
  pointOf: (tail) => tail.logHazard(false).negated(),
  densityAt: (tail) => scaled(1, tail.logHazard(false)).times(tail.on(false)),
};

/** An exponential variable, which gives the generalised Pareto law. */
export const EXCESSES: Standard = {
  riseLess: (_, shape) => slope(-1 - shape),
  pointOf: (tail) => tail.log(true).negated(),
  densityAt: (tail) => tail.on(true),
};

/** Below this |shape y|, the first terms of the series in it are complete. */
const TINY = 1e-17;

/** z and its derivative in the shape at a fixed y. Where e^(shape y) is above 1, both are divided by it. */
function reaches(y: number, shape: number): [inScale: Slope, inShape: Slope] {
  const u = shape === 0 ? 0 : shape * y;
  if (Math.abs(u) < TINY) return [slope(y), slope(0.5, 1, scaled(Math.abs(y)).times(Math.abs(y)))];
  const bend = u > 0 ? expExcess(-u) : u > -40 ? exp(u) * expExcess(-u) : 1 - (u > -Infinity ? (1 - u) * exp(u) : 0);
  const size = Math.abs(shape);
  return [slope(-Math.sign(y) * expm1(-Math.abs(u)), size), slope(bend, scaled(size).times(size))];
}

/** The response of such a law. For Gumbel's, the partials in the shape are simply not read. */
export function shaped(
  variate: Standard,
  law: ScaledFormulas,
  location: number,
  scale: number,
  shape: number,
): Sensitivity {
  const logStretch = (y: Wide): Wide => (shape === 0 ? wide(0) : y.times(shape));
  const velocities = (y: Wide): Slope[] => {
    const [inScale, inShape] = reaches(y.high, shape);
    const growth = logStretch(y).high > 0 ? scaled(1, logStretch(y)) : scaled(1);
    return [
      slope(1),
      slope(inScale.factor, 1, inScale.size.times(growth)),
      slope(inShape.factor, 1, inShape.size.times(growth).times(scale)),
    ];
  };
  // The law's own y is right to its last digits beside the finite end. Its tail tells it, unless that has overflowed.
  const reduce = (x: number): Wide => {
    if (shape === 0) return standardize(x, location, scale);
    const y = variate.pointOf(law.smallerTail(x));
    if (Number.isFinite(y.high) || x === law.low || x === law.high) return y;
    return standardize(x, location, scale).times(shape).log1p().over(shape);
  };
  return {
    scores(x) {
      const y = reduce(x);
      const inX = over(variate.riseLess(y, shape), scaled(scale, logStretch(y)));
      const [, inScale, inShape] = velocities(y);
      return [inX, negated(inX), drift(inX, inScale, slope(1, scale)), drift(inX, inShape, slope(y.high))];
    },
    velocities(x) {
      // Unlike y, this z cannot underflow.
      const z = slope(Math.sign(x - location), 1, standardDistance(x, location, scale));
      return [slope(1), z, velocities(reduce(x))[2]];
    },
    motion(tail) {
      const y = variate.pointOf(tail);
      return {
        velocities: velocities(y),
        run: tail.size.over(variate.densityAt(tail)).times(scaled(scale, logStretch(y))),
      };
    },
    special: (_, x) => (x === law.low && variate === MAXIMA ? [] : undefined),
  };
}

/** A score: minus the score in x times the velocity, less the rate at which the law is stretched. */
function drift(inX: Slope, velocity: Slope, stretch: Slope): Slope {
  return negated(sum(product(inX, velocity), stretch));
}
