/** Laws of location + scale Z. The quantile moves one for one with the location, and by z with the scale. */
import {
  expm1,
  logOf,
  normalDensityAt,
  normalTailAt,
  normalTailInverse,
  preciseLog,
  type Scaled,
  scaled,
  standardDistance,
  standardize,
  type Tail,
  tanPi,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import { solvedMotion } from "./motion";
import { type Formulas, flatAtZero, type Sensitivity } from "./sensitivity";
import { negated, over, product, type Slope, slope, sum } from "./slope";

/** A symmetric standard law, in terms of the distance |z|. */
interface Symmetric {
  /** How fast the log density falls with the distance. */
  fall(distance: Scaled): Scaled;
  /** The distance beyond which a tail of at most 1/2 lies, and that tail over the density there. */
  locate(tail: number): [distance: Scaled, run: Scaled];
}

/** The standard normal law. */
export const NORMAL: Symmetric = {
  fall: (distance) => distance,
  locate(tail) {
    const z = wide(normalTailInverse(tail));
    return [scaled(z.high), normalTailAt(z).size.over(normalDensityAt(z))];
  },
};

/** Laplace's standard law. */
export const LAPLACE: Symmetric = {
  // At the corner, the mean of the two sides.
  fall: (distance) => scaled(distance.isZero() ? 0 : 1),
  locate: (tail) => [scaled(Math.abs(logOf(2 * tail).high)), scaled(1)],
};

/** The standard logistic law. */
export const LOGISTIC: Symmetric = {
  fall(distance) {
    const loss = -expm1(-distance.value());
    return loss < 1e-20 ? distance.over(2) : scaled(loss / (2 - loss));
  },
  locate: (tail) => [scaled(wide(1).minus(tail).log().minus(logOf(tail)).high), scaled(1 / (1 - tail))],
};

/** Cauchy's standard law. */
export const CAUCHY: Symmetric = {
  fall: (distance) => distance.times(2).over(distance.times(distance).plus(scaled(1))),
  locate(tail) {
    const near = tail < 0.25 ? 1 / tanPi(tail) : tanPi(0.5 - tail);
    const distance = tail < 1e-10 ? scaled(1 / Math.PI).over(tail) : scaled(near);
    return [distance, distance.times(distance).plus(scaled(1)).times(Math.PI).times(tail)];
  },
};

/** (size - 1) / unit. */
function lessOne(size: Scaled, unit: number): Slope {
  return over(sum(slope(-1), slope(1, 1, size)), unit);
}

/** A symmetric law with a location and a scale. */
export function symmetric({ fall, locate }: Symmetric, location: number, scale: number): Sensitivity {
  const distanceOf = (x: number): Scaled => standardDistance(x, location, scale);
  return {
    scores(x) {
      const distance = distanceOf(x);
      const rate = fall(distance);
      const inLocation = slope(Math.sign(x - location), scale, rate);
      return [negated(inLocation), inLocation, lessOne(rate.times(distance), scale)];
    },
    velocities: (x) => [slope(1), slope(Math.sign(x - location), 1, distanceOf(x))],
    motion({ isUpper, size }) {
      const sign = isUpper ? 1 : -1;
      if (size.isZero()) return { velocities: [slope(1), slope(sign * Infinity)] };
      const [distance, run] = locate(size.value());
      return { velocities: [slope(1), slope(sign, 1, distance)], run: run.times(scale) };
    },
  };
}

/** The exponential of a normal variable. */
export function logNormalSensitivity(meanlog: number, sdlog: number): Sensitivity {
  // A narrow law magnifies the error of the quicker logarithm.
  const deviate = (x: number): number => (sdlog < 1e-6 ? preciseLog(x) : logOf(x)).minus(meanlog).over(sdlog).high;
  const velocities = (z: number, x: Scaled | number): Slope[] => [slope(1, 1, x), slope(z, 1, x)];
  return {
    scores(x) {
      const z = deviate(x);
      const square = scaled(Math.abs(z)).times(Math.abs(z));
      return [slope(-z - sdlog, scaled(x).times(sdlog)), slope(z, sdlog), lessOne(square, sdlog)];
    },
    velocities: (x) => velocities(deviate(x), x),
    motion({ isUpper, size }) {
      if (size.isZero()) return { velocities: isUpper ? velocities(1, Infinity) : [] };
      const [distance, run] = NORMAL.locate(size.value());
      const z = (isUpper ? 1 : -1) * distance.value();
      const x = scaled(1, wide(z).times(sdlog).plus(meanlog));
      return { velocities: velocities(z, x), run: run.times(sdlog).times(x) };
    },
    special: flatAtZero,
  };
}

/** φ(k) / Φ(k). */
function normalReverseHazard(k: Wide): Scaled {
  return k.high < -1e9 ? scaled(-k.high) : normalDensityAt(k).over(normalTailAt(k).on(false));
}

/** The skew normal law, given the one of the same shape with location 0 and scale 1. */
export function skewNormalSensitivity(standard: Formulas, location: number, scale: number, shape: number): Sensitivity {
  const slant = Math.abs(shape);
  const stretch = scaled(slant).times(slant).plus(scaled(1));
  const pullAt = (z: Wide): Scaled => normalReverseHazard(shape === 0 ? wide(0) : z.times(shape));
  const scores = (z: Wide, unit: number): Slope[] => {
    const pull = pullAt(z);
    const fall = sum(slope(z.high), slope(-shape, 1, pull));
    const inScale = sum(product(slope(z.high), fall), slope(-1));
    return [over(negated(fall), unit), over(fall, unit), over(inScale, unit), slope(z.high, 1, pull)];
  };
  // The cdf is Φ(z) - 2 T(z, shape), and the derivative of Owen's T in the shape is its integrand.
  const velocities = (z: Wide): Slope[] => [slope(1), slope(z.high), slope(1, stretch, pullAt(z).times(scale))];
  const deviate = (x: number): Wide => standardize(x, location, scale);
  return {
    scores: (x) => scores(deviate(x), scale),
    velocities: (x) => velocities(deviate(x)),
    motion(tail: Tail) {
      const motion = solvedMotion(standard, { scores: (z) => scores(wide(z), 1), velocities }, tail);
      return { ...motion, run: motion.run?.times(scale) };
    },
  };
}
