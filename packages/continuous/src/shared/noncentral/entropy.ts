/**
 * The entropy of a non-central law with a small shape. Its density is then nearly 1/x at an end, so that much of the
 * probability lies beyond the doubles, where no quadrature reaches. But there the density is a pure power of x, and the
 * integral of -f log f has a closed form. Only the stretch in between is integrated numerically.
 */
import { ConvergenceError, integrate } from "@dist/core";
import { exp, type Scaled } from "@dist/special-functions/kernels";

/** From this shape up, the probability beyond the doubles is under 1e-75, and the general quadrature serves. */
export const SMALL_SHAPE = 0.25;

/** Where the next term of a density's series is this share of the first, the density counts as a pure power. */
export const POWER_ERROR = 1e-20;

/** The probability that is found must be this close to 1. */
const MASS_TOLERANCE = 1e-13;

/** The doubles span 1500 in their logarithm, which steps that double from 2^-40 cross in fewer than this. */
const MAX_DOUBLINGS = 64;

/** A density on the positive numbers that is a pure power at both ends. */
export interface PowerEnds {
  density(x: number): Scaled;
  /** Below `from`, the density is proportional to x^(lowPower - 1). */
  readonly from: number;
  readonly lowPower: number;
  /** Above `to`, it is proportional to x^(-highPower - 1), or else negligible. */
  readonly to: number;
  readonly highPower: number;
  /** Where it turns from one power to the other, and the width of that turn as a share of x. */
  readonly centre: number;
  readonly width: number;
}

/** Rising points from `from` to `to`, at distances from the centre that double in the logarithm of x. */
function pointsOf({ from, to, centre, width }: PowerEnds): number[] {
  const distances = Array.from({ length: MAX_DOUBLINGS }, (_, i) => Math.min(width, 1) * exp(i * Math.LN2));
  const around = distances.flatMap((distance) => [centre * exp(-distance), centre * exp(distance)]);
  return [from, ...[centre, ...around].filter((x) => x > from && x < to).sort((a, b) => a - b), to];
}

/** The probability on one side of 0, and its part of the entropy. */
function integralsOf(side: PowerEnds): { mass: number; entropy: number } {
  const { density, from, to, lowPower, highPower, centre } = side;
  if (!(from > 1e-305 && to < 1e305 && centre < to)) {
    throw new ConvergenceError("the law is too wide for the doubles to tell the entropy");
  }
  const points = pointsOf(side);
  const surprise = (f: Scaled): number => (f.isZero() ? 0 : -f.log().high);
  const integral = (term: (f: Scaled) => number): number => {
    const integrand = (x: number, width: number): number => {
      const f = density(x);
      return f.times(width).value() * term(f);
    };
    return integrate(integrand, points, { scale: 0.5, within: [0, Infinity] });
  };
  // Under a power p, |log(x / end)| is exponential with the mean 1/p, and log f is a straight line in it.
  const [first, last] = [density(from), density(to)];
  const [below, above] = [first.times(from).over(lowPower).value(), last.times(to).over(highPower).value()];
  const ends = below * (surprise(first) + 1 - 1 / lowPower) + above * (surprise(last) + 1 + 1 / highPower);
  return { mass: integral(() => 1) + below + above, entropy: integral(surprise) + ends };
}

/** The entropy of a law from one side of 0, or from both if the negative one is given in a mirror. */
export function entropyOfPowerEnds(...sides: readonly PowerEnds[]): number {
  const integrals = sides.map(integralsOf);
  const mass = integrals.reduce((sum, side) => sum + side.mass, 0);
  if (!(Math.abs(mass - 1) <= MASS_TOLERANCE)) {
    throw new ConvergenceError(`the quadrature finds ${mass} of the probability, not 1`);
  }
  return integrals.reduce((sum, side) => sum + side.entropy, 0);
}
