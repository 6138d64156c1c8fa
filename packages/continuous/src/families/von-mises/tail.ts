/** Integrals of the von Mises density from an angle θ > 0, outwards to the end or inwards to the location. */
import { besselIScaled } from "@dist/special-functions";
import { sinOfQuarters, TWO_OVER_PI } from "@dist/special-functions/internal";
import { atan2, exp, TURN, type Wide } from "@dist/special-functions/kernels";
import { gaussLegendre, NEGLIGIBLE_FALL } from "../../shared/gauss-legendre";
import { PI } from "../../shared/wide-sine";
import { sine } from "./angle";

function sin(radians: number): number {
  return sinOfQuarters(radians * TWO_OVER_PI, 0, 0);
}

/**
 * How far beyond θ the density matters: to π, or to the u at which κ (cos θ - cos(θ + u)) is `NEGLIGIBLE_FALL`. That
 * equation is a quadratic in tan(u/2).
 */
export function cutoffBeyond(kappa: number, angle: Wide): number {
  const gap = PI.minus(angle).high;
  const drop = NEGLIGIBLE_FALL / kappa;
  const slope = sine(angle);
  const discriminant = slope * slope + drop * (2 * sine(angle, 1) - drop);
  return discriminant > 0 ? Math.min(2 * atan2(drop, slope + Math.sqrt(discriminant)), gap) : gap;
}

/** The integral from θ to π of the density's ratio, times a `weight` of the drop in the cosine, which is 1 by default. */
export function tailOverDensity(kappa: number, angle: Wide, weight = (_drop: number): number => 1): number {
  const gap = PI.minus(angle).high;
  if (!(gap > 0)) return 0;
  const integrand = (u: number): number => {
    // cos θ - cos(θ + u) is taken as a product, which does not cancel.
    const first = 2 * sin(Math.min(angle.high + u / 2, gap - u / 2));
    const second = sin(u / 2);
    return exp(-first * (kappa * second)) * weight(first * second);
  };
  return gaussLegendre(integrand, cutoffBeyond(kappa, angle));
}

/** From this tail up, a quantile is found from the location, since a tail near 1/2 would round a small angle. */
export const CENTRAL_TAIL = 0.3;

/** The θ at which the probability between 0 and θ is `mass`, up to 0.2. That is concave, so Newton's steps only rise. */
export function centralAngle(kappa: number, mass: number): number {
  const area = mass * TURN * besselIScaled(0, kappa);
  const height = (angle: number): number => exp(-2 * (kappa * sin(angle / 2)) * sin(angle / 2));
  let angle = area;
  for (let round = 0; round < 10; round++) {
    const step = (area - gaussLegendre(height, angle)) / height(angle);
    angle += step;
    if (Math.abs(step) <= 1e-9 * angle) break;
  }
  return angle;
}

/**
 * dθ/dκ at a fixed cdf, where `score` is cos θ less its mean. It is the integral of that score over the tail, or minus
 * the integral from 0 to θ, since the two add up to 0. The one in which the score keeps its sign is taken.
 */
export function angleByConcentration(kappa: number, angle: Wide, score: number): number {
  if (score < 0) {
    const size = 1 / (1 + kappa) - score;
    return -size * tailOverDensity(kappa, angle, (drop) => (drop - score) / size);
  }
  const theta = angle.high;
  const integrand = (share: number): number => {
    const rise = 2 * sin((theta * (1 + share)) / 2) * sin((theta * (1 - share)) / 2);
    return exp(kappa * rise) * (1 + kappa) * (score + rise);
  };
  return (-theta * gaussLegendre(integrand, 1)) / (1 + kappa);
}
