/** Positive laws in closed form. For most, shape log(x / scale) is a standard variable Y without parameters. */
import { expm1, logRatio, type Scaled, scaled, type Tail, type Wide, wide } from "@dist/special-functions/kernels";
import type { Sensitivity } from "./sensitivity";
import { over, product, type Slope, slope, sum } from "./slope";

/** The law of a standard variable Y. */
export interface Variate {
  /** The slope of the log density. */
  rise(y: Wide): Slope;
  /** 1 less that slope, with its digits where it is small. */
  shortfall(y: Wide): Scaled;
  /** The y at which the probability is so divided. */
  pointOf(tail: Tail): Wide;
  /** The density there. */
  densityAt(tail: Tail): Scaled;
}

/** The logarithm of an exponential variable, which gives Weibull's law. */
export const LOG_EXPONENTIAL: Variate = {
  rise: (y) => (y.high > 700 ? slope(-1, 1, scaled(1, y)) : slope(-y.expm1().high)),
  shortfall: (y) => scaled(1, y),
  pointOf: (tail) => tail.logHazard(true),
  densityAt: (tail) => scaled(1, tail.logHazard(true)).times(tail.on(true)),
};

/** A logistic variable, which gives the log-logistic law. */
export const LOG_ODDS: Variate = {
  rise(y) {
    const loss = expm1(-Math.abs(y.high));
    return slope(Math.sign(y.high) * loss, 2 + loss);
  },
  shortfall: (y) => scaled(2).over(scaled(1, y.negated()).plus(scaled(1))),
  pointOf: (tail) => tail.logOdds(),
  densityAt: (tail) => tail.on(false).times(tail.on(true)),
};

/** An exponential variable, which gives Pareto's law. */
export const EXPONENTIAL: Variate = {
  rise: () => slope(-1),
  shortfall: () => scaled(2),
  pointOf: (tail) => tail.log(true).negated(),
  densityAt: (tail) => tail.on(true),
};

/** The law of scale e^(Y / shape). */
export function shapeScale(variate: Variate, shape: number, scale: number): Sensitivity {
  const velocities = (logGrowth: number, x: Scaled | number): Slope[] => [
    slope(-logGrowth, shape, x),
    slope(1, scale, x),
  ];
  return {
    scores(x) {
      const y = logRatio(x, scale).times(shape);
      const rise = variate.rise(y);
      // Near a shape of 1, shape × rise - 1 would lose a small shortfall.
      const inLog =
        shape < 2
          ? sum(slope(shape - 1), slope(-shape, 1, variate.shortfall(y)))
          : sum(product(slope(shape), rise), slope(-1));
      const inShape = sum(product(slope(y.high), rise), slope(1));
      return [over(inLog, x), over(inShape, shape), over(product(slope(-shape), rise), scale)];
    },
    velocities: (x) => velocities(logRatio(x, scale).high, x),
    motion(tail) {
      const logGrowth = variate.pointOf(tail).over(shape);
      const x = scaled(scale, logGrowth);
      return {
        velocities: velocities(logGrowth.high, x),
        run: tail.size.over(variate.densityAt(tail)).times(x).over(shape),
      };
    },
  };
}

/** The exponential law. */
export function exponentialSensitivity(rate: number): Sensitivity {
  return {
    scores(x) {
      const excess = wide(x).times(rate).minus(1).high;
      return [slope(-rate), excess < Infinity ? slope(-excess, rate) : slope(-x)];
    },
    velocities: (x) => [slope(-1, rate, x)],
    motion: (tail) => ({
      velocities: [slope(-1, rate, scaled(1, tail.logHazard(true)).over(rate))],
      run: tail.size.over(tail.on(true)).over(rate),
    }),
  };
}

/** Rayleigh's law. */
export function rayleighSensitivity(scale: number): Sensitivity {
  return {
    scores(x) {
      const z = scaled(x).over(scale);
      return [over(sum(slope(1), slope(-1, 1, z.times(z))), x), over(sum(slope(-2), slope(1, 1, z.times(z))), scale)];
    },
    velocities: (x) => [slope(1, scale, x)],
    motion(tail) {
      const z = scaled(Math.SQRT2, tail.logHazard(true).times(0.5));
      return { velocities: [slope(1, 1, z)], run: tail.size.over(tail.on(true)).over(z).times(scale) };
    },
  };
}
