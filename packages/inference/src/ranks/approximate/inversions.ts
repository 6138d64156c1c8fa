/**
 * The saddlepoint approximation to the number of discordant pairs, when at most one variable has ties. About its mean,
 * its cumulant generating function is L(n) less L(t) for each group of t ties, where L(n) is the sum over i from 1 to
 * n of log(sinh(i θ/2) / (i θ/2)).
 */
import { sumOf } from "@dist/special-functions/internal";
import { exp, expm1, findRoot, log, normalTailAt, type Scaled, scaled, wide } from "@dist/special-functions/kernels";
import { correctedDeviate } from "./saddlepoint";

/** The terms are smooth in i, so those from i to i (1 + 1/this) are summed by a rule with two points. */
const BLOCKS = 32;

/** A slope at which the tilted mean is within e^-50 of its end. */
const MAX_SLOPE = 50;

/** log(sinh x / x) and its first two derivatives, for x > 0. */
function logSinhRatio(x: number): [value: number, slope: number, curvature: number] {
  const square = x * x;
  if (x < 0.03) {
    const value = square * (1 / 6 - square * (1 / 180 - square / 2835));
    return [
      value,
      x * (1 / 3 - square * (1 / 45 - square * (2 / 945))),
      1 / 3 - square * (1 / 15 - square * (2 / 189)),
    ];
  }
  const [decay, rest] = [exp(-2 * x), -expm1(-2 * x)];
  return [x + log(rest / (2 * x)), (1 + decay) / rest - 1 / x, 1 / square - (4 * decay) / (rest * rest)];
}

/** The values of i, each with its weight in the cumulant generating function. */
function termsOf(sizes: Int32Array): [i: number, weight: number][] {
  const groupsBySize = new Map([[sumOf(sizes), 1]]);
  let singles = 0;
  for (let g = 0; g < sizes.length; g++) {
    const size = sizes[g];
    if (size === 1) singles++;
    else groupsBySize.set(size, (groupsBySize.get(size) ?? 0) - 1);
  }
  const terms: [number, number][] = [[1, -singles]];
  for (const [size, weight] of groupsBySize) {
    for (let first = 1, width = 1; first <= size; first += width) {
      width = Math.min(Math.ceil(first / BLOCKS), size + 1 - first);
      const [middle, sd] = [first + (width - 1) / 2, Math.sqrt((width * width - 1) / 12)];
      terms.push([middle - sd, (weight * width) / 2], [middle + sd, (weight * width) / 2]);
    }
  }
  return terms;
}

/** The approximate chance of at most `bound` discordant pairs out of `pairs`, for a bound of at most half of them. */
export function approximateInversionTail(sizes: Int32Array, pairs: number, bound: number): Scaled {
  if (bound < 0) return scaled(0);
  const terms = termsOf(sizes);
  const cumulant = (theta: number, order: 0 | 1 | 2): number => {
    let sum = 0;
    for (const [i, weight] of terms) {
      const chain = order === 0 ? 1 : order === 1 ? i / 2 : (i * i) / 4;
      sum += weight * chain * logSinhRatio((i * theta) / 2)[order];
    }
    return sum;
  };
  const variance = cumulant(0, 2);
  // By symmetry, the slope is that of the upper tail at the same distance from the mean.
  const at = (target: number): [w: number, u: number] => {
    const distance = Math.abs(pairs / 2 - target);
    const sign = Math.sign(target - pairs / 2);
    const logSlope = findRoot(
      (t) => cumulant(exp(t), 1) - distance,
      log(distance / variance) - 1,
      log(MAX_SLOPE),
      1e-12,
    );
    const theta = exp(logSlope);
    const u = (expm1(theta / 2) - expm1(-theta / 2)) * Math.sqrt(cumulant(theta, 2));
    return [sign * Math.sqrt(2 * (theta * distance - cumulant(theta, 0))), sign * u];
  };
  return normalTailAt(wide(correctedDeviate(at, bound + 0.5, pairs / 2, Math.sqrt(variance)))).on(false);
}
