import {
  carried,
  EULER,
  exp,
  expm1,
  log,
  logGamma1p,
  logRatio,
  type Summaries,
  scaled,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";

/** The moments of a Weibull variable that do not depend on its scale. */
export interface WeibullShapeMoments {
  /** The standard deviation over the root of the mean square. */
  readonly spread: number;
  readonly skewness: number;
  readonly kurtosisExcess: number;
}

/** log Γ(1 + order / shape): the logarithm of a raw moment at scale 1. */
export function logRawMoment(shape: Wide | number, order: number): Wide {
  const power = wide(order).over(shape);
  // The rounding of the power counts through ψ, of which two digits are enough.
  const correction = power.high < 1e300 ? power.low * log(power.high + 0.56) : 0;
  return carried(logGamma1p(power.high)).plus(correction);
}

/** Under shape 1 each raw moment outweighs those below it, so the textbook formulas lose little. */
export function fromRawMoments(shape: Wide | number): WeibullShapeMoments {
  const [first, third, fourth] = [1, 3, 4].map((order) => {
    return scaled(1, logRawMoment(shape, order).minus(logRawMoment(shape, 2).times(order / 2))).value();
  });
  const square = first * first;
  const variance = 1 - square;
  const spread = Math.sqrt(variance);
  const excess = fourth - 4 * first * third - 3 + square * (12 - 6 * square);
  return {
    spread,
    skewness: (third - first * (3 - 2 * square)) / (variance * spread),
    kurtosisExcess: fourth < Infinity ? excess / (variance * variance) : Infinity,
  };
}

/**
 * The difference of the given order of log Γ(1 + j s) over j = 0, 1, ...: the integral of (e^(-s t) - 1)^order over
 * t (eᵗ - 1), from Malmstén's formula. Its integrand has one sign. The trapezoid rule in log t converges geometrically.
 */
function logGammaDifference(s: number, order: number): number {
  let sum = wide(0);
  for (let step = -210; step <= 22; step++) {
    const t = exp(step / 5);
    let term = 1 / expm1(t);
    for (let k = 0; k < order; k++) term *= expm1(-s * t);
    sum = sum.plus(term);
  }
  return sum.high / 5;
}

/** The moments of any positive variable, from expm1 of the differences of order 2, 3 and 4 of its log raw moments. */
export function fromExcesses(a: number, b: number, c: number): WeibullShapeMoments {
  const cubeExcess = a * (3 + a * (3 + a));
  const cube = 1 + cubeExcess;
  const quarticExcess = b * b * (6 + b * (4 + b));
  const third = a * a * (3 + a) + cube * b;
  const fourth =
    a * a * a * (16 + a * (15 + a * (6 + a))) +
    cube * (4 * b * cubeExcess + cube * (quarticExcess + (1 + 4 * b + quarticExcess) * c));
  return {
    spread: Math.sqrt(a / (1 + a)),
    skewness: third / (a * Math.sqrt(a)),
    kurtosisExcess: fourth / (a * a),
  };
}

/** At a large shape the raw moments are all close to 1. In the differences of their logarithms, nothing cancels. */
function fromDifferences(shape: number): WeibullShapeMoments {
  // Beyond this, only the spread still changes, and the fourth difference would underflow.
  const bounded = Math.min(shape, 1e30);
  const [a, b, c] = [2, 3, 4].map((order) => expm1(logGammaDifference(1 / bounded, order)));
  const moments = fromExcesses(a, b, c);
  return { ...moments, spread: moments.spread * (bounded / shape) };
}

/** The summaries of a Weibull distribution, for a positive finite shape and scale. */
export function weibullSummaries(shape: number, scale: number): Summaries {
  // Below 1e-10 the skewness has long overflowed, and log Γ soon would.
  const { spread, ...moments } = shape <= 1 ? fromRawMoments(Math.max(shape, 1e-10)) : fromDifferences(shape);
  return {
    ...moments,
    mean: scaled(scale, logRawMoment(shape, 1)).value(),
    standardDeviation: spread * scaled(scale, logRawMoment(shape, 2).times(0.5)).value(),
    mode: shape > 1 ? scaled(scale, wide(shape).minus(1).over(shape).log().over(shape)).value() : 0,
    entropy: 1 + EULER * ((shape - 1) / shape) + logRatio(scale, shape).high,
  };
}
