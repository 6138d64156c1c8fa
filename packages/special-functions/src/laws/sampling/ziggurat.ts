/**
 * Normal and exponential draws by the ziggurat method (Marsaglia and Tsang, 2000). One uniform gives both the layer
 * (its leading bits) and the position (the rest), so the two are independent.
 */
import { ConvergenceError, type RandomSource } from "@dist/core";
import { exp } from "../../arithmetic/exp";
import { log } from "../../arithmetic/log";
import { EXPONENTIAL_AREA, EXPONENTIAL_EDGE, NORMAL_AREA, NORMAL_EDGE } from "./ziggurat.generated";

/**
 * No rejection sampler here accepts less than one try in ten, so this many failures mean a broken source.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export const MAX_TRIES = 1000;

/**
 * The error for a sampler that has used up `MAX_TRIES`.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function brokenSource(): ConvergenceError {
  return new ConvergenceError(`${MAX_TRIES} draws in a row were rejected: rng does not look random`);
}

// The widths of 256 layers and the empty top, then the heights of their floors. Filled on first use.
const HEIGHTS = 257;
const NORMAL = /* @__PURE__ */ new Float64Array(514);
const EXPONENTIAL = /* @__PURE__ */ new Float64Array(514);

function build(layers: Float64Array, edge: number, area: number, isNormal: boolean): void {
  let height = exp(isNormal ? -0.5 * edge * edge : -edge);
  layers[0] = area / height;
  for (let i = 1; i < 256; i++) {
    layers[i] = isNormal ? Math.sqrt(-2 * log(height)) : -log(height);
    layers[HEIGHTS + i] = height;
    height += area / layers[i];
  }
  layers[HEIGHTS + 256] = 1;
}

function isUnderCurve(layers: Float64Array, layer: number, height: number, source: RandomSource): boolean {
  const floor = layers[HEIGHTS + layer];
  return floor + source.uniform() * (layers[HEIGHTS + layer + 1] - floor) < height;
}

/** Marsaglia's (1964) method for the normal beyond the base layer. */
function normalBeyondEdge(source: RandomSource): number {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const excess = -log(source.uniform()) / NORMAL_EDGE;
    if (-2 * log(source.uniform()) > excess * excess) return NORMAL_EDGE + excess;
  }
  throw brokenSource();
}

/** The whole method, from a first uniform times 256. It is apart so that the common case is small enough to inline. */
function finishNormal(source: RandomSource, first: number): number {
  if (NORMAL[0] === 0) build(NORMAL, NORMAL_EDGE, NORMAL_AREA, true);
  for (let tries = 0, u = first; tries < MAX_TRIES; tries++, u = 256 * source.uniform()) {
    const layer = u | 0;
    const x = (2 * (u - layer) - 1) * NORMAL[layer];
    if (Math.abs(x) < NORMAL[layer + 1]) return x;
    if (layer === 0) return Math.sign(x) * normalBeyondEdge(source);
    if (isUnderCurve(NORMAL, layer, exp(-0.5 * x * x), source)) return x;
  }
  throw brokenSource();
}

/** One exact draw of a standard normal variable. */
export function sampleNormal(source: RandomSource): number {
  const u = 256 * source.uniform();
  const layer = u | 0;
  const x = (2 * (u - layer) - 1) * NORMAL[layer];
  return Math.abs(x) < NORMAL[layer + 1] ? x : +finishNormal(source, u);
}

function finishExponential(source: RandomSource, first: number): number {
  if (EXPONENTIAL[0] === 0) build(EXPONENTIAL, EXPONENTIAL_EDGE, EXPONENTIAL_AREA, false);
  for (let tries = 0, u = first; tries < MAX_TRIES; tries++, u = 256 * source.uniform()) {
    const layer = u | 0;
    const x = (layer + 1 - u) * EXPONENTIAL[layer];
    if (x < EXPONENTIAL[layer + 1]) return x;
    if (layer === 0) return EXPONENTIAL_EDGE - log(source.uniform());
    if (isUnderCurve(EXPONENTIAL, layer, exp(-x), source)) return x;
  }
  throw brokenSource();
}

/** One exact draw of an exponential variable with mean 1. It is never 0. */
export function sampleExponential(source: RandomSource): number {
  const u = 256 * source.uniform();
  const layer = u | 0;
  const x = (layer + 1 - u) * EXPONENTIAL[layer];
  return x < EXPONENTIAL[layer + 1] ? x : +finishExponential(source, u);
}
