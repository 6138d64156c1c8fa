/**
 * The moments of a power of an exponential variable, whose raw moments are Γ(1 + j power). Weibull, extreme value and
 * log-logistic variables are made of such powers. Near a power of 0, the textbook central moments cancel entirely.
 */
import {
  carried,
  exp,
  expm1,
  log,
  logGamma1p,
  logGammaWide,
  scaled,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";

/** The moments of a positive variable that do not depend on its scale. */
export interface ShapeMoments {
  /** The standard deviation over the root of the mean square. */
  readonly spread: number;
  readonly skewness: number;
  readonly kurtosisExcess: number;
}

/** Nearer to 0 than this power, only the spread still changes, and a fourth difference would underflow. */
export const LEAST_POWER = 1e-30;

/** Beyond this power the skewness has long overflowed, and log Γ soon would. */
const GREATEST_POWER = 1e10;

/** log Γ(1 + order × power): the logarithm of a raw moment. The product must be above -1, and exact below -1/2. */
export function logRawMoment(power: Wide, order: number): Wide {
  const { high, low } = power.times(order);
  if (high < -0.5) return carried(logGammaWide(1 + high));
  // The rounding of the product counts through ψ, of which two digits are enough.
  return carried(logGamma1p(high)).plus(high < 1e300 ? low * log(high + 0.56) : 0);
}

/** From a power of 1 up, each raw moment outweighs those below it, so the textbook formulas lose little. */
function fromRawMoments(power: Wide): ShapeMoments {
  const [first, third, fourth] = [1, 3, 4].map((order) => {
    return scaled(1, logRawMoment(power, order).minus(logRawMoment(power, 2).times(order / 2))).value();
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
 * expm1 of the difference of the given order of log Γ(1 + j power) over j = 0, 1, ...; NaN unless order × power > -1.
 * By Malmstén's formula the difference is the integral of (e^(-power t) - 1)^order over t (eᵗ - 1). That integrand,
 * which `weight` multiplies, has one sign. The trapezoid rule in log t converges geometrically. It runs up
 * from a fixed first node, and not outwards as `walkOutwards` does, because the peak's place is not known: it moves from
 * t near 1 to 1e16 as order × power nears -1.
 */
export function momentExcess(power: Wide, order: number, weight: (t: number) => number = () => 1): Wide {
  const decay = Math.min(power.times(order).plus(1).high, 1);
  if (!(decay > 0)) return wide(NaN);
  let sum = wide(0);
  // The last step is far enough out for a product within an ulp of -1.
  for (let step = -210; step <= 220; step++) {
    const t = exp(step / 5);
    if (decay * t > 80) break;
    let term = (weight(t) * exp(-decay * t)) / -expm1(-t);
    for (let k = 0; k < order; k++) term *= Math.sign(power.high) * expm1(-Math.abs(power.high) * t);
    sum = sum.plus(term);
  }
  return sum.over(5).expm1();
}

/**
 * The moments of any positive variable, from expm1 of the differences of order 2, 3 and 4 of its log raw moments. At a
 * mean of 1 those moments are 1 + a, (1 + a)³ (1 + b) and (1 + a)⁶ (1 + b)⁴ (1 + c). The terms that would cancel
 * for small a, b and c are left out, and the rest are wide because they still cancel where the kurtosis is near 3.
 */
export function fromExcesses(a: Wide, b: Wide, c: Wide): ShapeMoments {
  const square = a.times(a);
  const cubeExcess = a.plus(3).times(a).plus(3).times(a);
  const cube = cubeExcess.plus(1);
  const quarticRest = b.plus(4).times(b).plus(6).times(b).times(b);
  const third = a.plus(3).times(square).plus(cube.times(b));
  const ofA = a.plus(6).times(a).plus(15).times(a).plus(16).times(a).times(square);
  const ofC = quarticRest.plus(b.times(4)).plus(1).times(c);
  const fourth = quarticRest.plus(ofC).times(cube).plus(b.times(4).times(cubeExcess)).times(cube).plus(ofA);
  return {
    spread: a.over(a.plus(1)).sqrt().high,
    skewness: third.over(a.times(a.sqrt())).high,
    kurtosisExcess: fourth.over(square).high,
  };
}

/** The moments at any power other than 0. Those that do not exist are NaN. */
export function powerMoments(power: Wide): ShapeMoments {
  if (power.high >= 1) return fromRawMoments(power.high < GREATEST_POWER ? power : wide(GREATEST_POWER));
  const bounded = Math.abs(power.high) > LEAST_POWER ? power : wide(Math.sign(power.high) * LEAST_POWER);
  const moments = fromExcesses(momentExcess(bounded, 2), momentExcess(bounded, 3), momentExcess(bounded, 4));
  return { ...moments, spread: moments.spread * (power.high / bounded.high) };
}
