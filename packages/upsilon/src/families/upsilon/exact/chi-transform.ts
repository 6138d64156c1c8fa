/**
 * The characteristic function of a tilted chi term, at the evenly spaced frequencies of a line of integration. Low
 * frequencies are summed over the nodes of `chiGrid`. High ones, which would need too many nodes, come from the
 * asymptotic series of Watson's lemma.
 */
import { ConvergenceError } from "@dist/core";
import { addWide, carry, multiplyWide, rotate, rotation } from "@dist/special-functions/internal";
import { atan2, exp, log, logGammaWide, scaledExp } from "@dist/special-functions/kernels";
import { chiGrid, MAX_GRID_NODES } from "./chi-grid";
import type { TiltedTerm } from "./tilt";

/** From this df up, the transform dies out within the frequencies that a small grid resolves. */
const SMOOTH_DF = 30;
const MAX_SERIES_TERMS = 100;

/** Complex numbers, with real and imaginary parts in turn. */
export type ComplexArray = Float64Array;

let scratch: Float64Array | undefined;

function multiplyAt(values: ComplexArray, k: number, re: number, im: number): void {
  const oldRe = values[2 * k];
  values[2 * k] = oldRe * re - values[2 * k + 1] * im;
  values[2 * k + 1] = oldRe * im + values[2 * k + 1] * re;
}

/** Multiplies values 1 to `last` by E e^(i k spacing r), or by the same of r - 1, summed over the grid. */
function multiplyByGrid(term: TiltedTerm, spacing: number, last: number, isCentred: boolean, values: ComplexArray) {
  const { count, logs, gaps, weights, total } = chiGrid(term.df, term.curvature, last * Math.abs(spacing));
  scratch ??= new Float64Array(4 * MAX_GRID_NODES);
  // For each node, `state` holds e^(i angle) - 1 for one step, and then weight × (e^(i k angle) - 1). Leaving out the
  // ones keeps the digits of small angles through thousands of steps.
  const state = scratch;
  for (let j = 0; j < count; j++) {
    rotate(spacing * (isCentred ? gaps[j] : exp(logs[j])));
    state[4 * j] = -rotation.versine;
    state[4 * j + 1] = rotation.sin;
    state[4 * j + 2] = 0;
    state[4 * j + 3] = 0;
  }
  for (let k = 1; k <= last; k++) {
    let sumRe = 0;
    let sumIm = 0;
    for (let j = 0, at = 0; j < count; j++, at += 4) {
      const re = state[at + 2] + weights[j];
      const im = state[at + 3];
      state[at + 2] += re * state[at] - im * state[at + 1];
      state[at + 3] += re * state[at + 1] + im * state[at];
      sumRe += state[at + 2];
      sumIm += state[at + 3];
    }
    multiplyAt(values, k, 1 + sumRe / total, sumIm / total);
  }
}

/**
 * Multiplies values `first` to `last` by E e^(i k spacing r), from the power at r = 0 that rules high frequencies.
 * With p = df - curvature - i k spacing, Watson's lemma gives Γ(df) p^-df Σ (df)₂ₙ (-curvature / 2p²)ⁿ / n!.
 */
function multiplyBySeries(term: TiltedTerm, spacing: number, first: number, last: number, values: ComplexArray) {
  const { df, curvature, mass } = term;
  const logScale = addWide(logGammaWide(df), carry.low, df - 0.5 * curvature, 0);
  const logScaleLow = carry.low;
  const pRe = df - curvature;
  for (let k = first; k <= last; k++) {
    const pIm = -k * spacing;
    const norm = pRe * pRe + pIm * pIm;
    const ratioRe = (-0.5 * curvature * (pRe * pRe - pIm * pIm)) / (norm * norm);
    const ratioIm = (curvature * pRe * pIm) / (norm * norm);
    let re = 1;
    let im = 0;
    let sumRe = 0;
    let sumIm = 0;
    for (let n = 0; Math.abs(re) + Math.abs(im) > 1e-17; n++) {
      if (n === MAX_SERIES_TERMS) throw new ConvergenceError(`the series for df = ${df} does not converge`);
      sumRe += re;
      sumIm += im;
      const factor = ((df + 2 * n) * (df + 2 * n + 1)) / (n + 1);
      const nextRe = factor * (re * ratioRe - im * ratioIm);
      im = factor * (re * ratioIm + im * ratioRe);
      re = nextRe;
    }
    const logPower = multiplyWide(log(norm), carry.low, -0.5 * df, 0);
    const size = scaledExp(1 / mass, addWide(logPower, carry.low, logScale, logScaleLow), carry.low);
    rotate(-df * atan2(pIm, pRe));
    const cos = 1 - rotation.versine;
    multiplyAt(values, k, size * (sumRe * cos - sumIm * rotation.sin), size * (sumRe * rotation.sin + sumIm * cos));
  }
}

/** Whether the tilt has pushed the term ten deviations from 0, so that its transform falls like a Gaussian. */
function isFarFromZero({ df, curvature }: TiltedTerm): boolean {
  return curvature - df > 10 * Math.sqrt(curvature);
}

/** A bound on the logarithm of the term's transform at u. None falls more slowly than a gamma's of shape df. */
export function logTransformBound(term: TiltedTerm, u: number): number {
  const square = u * term.centre.high * (u * term.centre.high) * term.variance;
  if (isFarFromZero(term) || square < 1e-6 * term.df) return -0.49 * square;
  return -0.5 * term.df * log(1 + square / term.df);
}

/** The frequency in r up to which the grid is used. Beyond it, the series converges and its rounding matters little. */
function gridReach(term: TiltedTerm): number {
  const { df, curvature } = term;
  if (df >= SMOOTH_DF || isFarFromZero(term)) return Infinity;
  const radius = 15 + 0.5 * df;
  return Math.sqrt(Math.max(9 * df, curvature * radius * radius - (df - curvature) * (df - curvature)));
}

/**
 * Multiplies the kth of `values` by E e^(i k step (X - origin)) for the tilted term X, and tells whether the origin was
 * the term's centre. Otherwise it was 0. High frequencies come from the singularity at 0, so their phase varies slowly
 * about that origin.
 */
export function multiplyByTransform(term: TiltedTerm, step: number, values: ComplexArray): boolean {
  const spacing = step * term.centre.high;
  const last = values.length / 2 - 1;
  const lastOnGrid = Math.min(last, Math.floor(gridReach(term) / Math.abs(spacing)));
  multiplyByGrid(term, spacing, lastOnGrid, lastOnGrid === last, values);
  if (lastOnGrid < last) multiplyBySeries(term, spacing, lastOnGrid + 1, last, values);
  return lastOnGrid === last;
}
