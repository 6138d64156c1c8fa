/**
 * A quick way to a quadrant in the bulk of the law, by Plackett's (1954) identity: the derivative of P[X > a, Y > b] in
 * the correlation is the density at (a, b). It is several times as fast as the general method, but its terms may
 * cancel, and then it declines to answer.
 */
import { exp, normalTail, type Wide } from "@dist/special-functions/internal";
import { distanceTo, intervalFactor } from "../interval";
import { NODES, WEIGHTS } from "./quadrant.generated";

/** Within this many deviations, the short rule reaches full accuracy. */
const BULK = 3;

/** A smaller probability is no longer in the bulk. */
const LEAST_RESULT = 1e-4;

/** The terms may add up to this many times the result. */
const MAX_CANCELLATION = 5;

/** What a correlation ρ, with |ρ| <= σ, adds to the probability of a quadrant. It is integrated in t, where ρ = 2t / (1 + t²). */
function excess(a: number, b: number, rho: number, sigma: number): number {
  const end = rho / (1 + sigma);
  let sum = 0;
  for (let i = 0; i < NODES.length; i++) {
    const t = end * NODES[i];
    const stretch = 1 + t * t;
    const z = (b * stretch - 2 * t * a) / (1 - t * t);
    sum += (WEIGHTS[i] * exp(-0.5 * (a * a + z * z))) / stretch;
  }
  return (sum * end) / Math.PI;
}

function unlessCancelled(first: number, second: number): number {
  const sum = first + second;
  return sum > LEAST_RESULT && MAX_CANCELLATION * sum > Math.abs(first) + Math.abs(second) ? sum : NaN;
}

/** P[X > low and Y > otherLow] for Y = ρ X + σ Z with σ > 0, or NaN where this method would lose digits. */
export function bulkQuadrant(low: Wide, otherLow: Wide, rho: number, sigma: number): number {
  const a = low.high;
  const b = otherLow.high;
  if (!(Math.abs(a) <= BULK && Math.abs(b) <= BULK)) return NaN;
  if (Math.abs(rho) <= sigma) return unlessCancelled(normalTail(a, 0) * normalTail(b, 0), excess(a, b, rho, sigma));

  // The quadrant is cut at the Z of its corner. That leaves a quadrant of X and Z, which are independent, and one of Y
  // and Z, whose correlation is only σ.
  if (rho > 0) {
    const corner = (b - rho * a) / sigma;
    const independent = normalTail(a, 0) * normalTail(corner, 0) + normalTail(b, 0) * normalTail(-corner, 0);
    return unlessCancelled(independent, excess(b, -corner, -sigma, rho));
  }
  // Here one of the two is taken from the other, and their leading terms leave P[b < Z < -a], with its sign.
  const gap = low.plus(otherLow).high;
  const corner = gap / sigma - (a * sigma) / (1 - rho);
  const [from, to] = [Math.min(b, -a), Math.max(b, -a)];
  const distance = distanceTo(from, to);
  const between = -Math.sign(gap) * intervalFactor(from, to, Math.abs(gap)) * exp(-0.5 * distance * distance);
  return unlessCancelled(between * normalTail(corner, 0), excess(b, corner, sigma, -rho));
}
