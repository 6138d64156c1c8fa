/**
 * The probability of a box under normal variables that form a Markov chain in some order, as an autoregression or a
 * random walk does. Each depends on those before it only through the last, so the integral is taken one variable at a
 * time (Armitage, McPherson and Rowe, "Repeated significance tests on accumulating data", 1969). That takes milliseconds,
 * where the variance of a lattice's weights would grow exponentially with the length of the chain.
 */
import { exp, LOG_ROOT_TWO_PI, log, wide } from "@dist/special-functions/internal";
import { indicesBelow, type Matrix } from "../../linear-algebra/matrix";
import { distanceTo, type Interval, intersection } from "../interval";
import { NODES, WEIGHTS } from "../quadrature.generated";
import { type BoxEstimate, LEAST_ERROR } from "./estimate";

/** Inside the box, no variable goes this many deviations farther from 0 than the farthest side begins. */
const MARGIN = 9;

/** A panel of the first rule spans at most this many conditional deviations, so that no peak can hide between nodes. */
const PANEL_WIDTH = 24;

/** The most pairs of nodes in one pass along the chain. Past that, the box is left to the lattice. */
const MAX_PAIRS = 5e7;

/** A term is negligible once it is below the largest by e to this power. */
const DROP = 36;

/** A variable is rho times the one before it, plus an independent normal with the deviation sigma. */
interface Link {
  readonly side: Interval;
  readonly rho: number;
  readonly sigma: number;
}

/** The nodes of one variable, each with the logarithm of the probability that it stands for. */
interface Masses {
  readonly nodes: Float64Array;
  readonly logMasses: Float64Array;
}

/** The order of the variables if they form a chain. It grows at the end that has the closest neighbour left. */
function chainOrder({ size, entries }: Matrix): number[] {
  const [first, ...pending] = indicesBelow(size);
  const order = [first];
  while (pending.length > 0) {
    const [atFront, atBack] = [order[0], order[order.length - 1]].map((end) =>
      pending.map((i) => Math.abs(entries[end * size + i])),
    );
    const [front, back] = [Math.max(...atFront), Math.max(...atBack)];
    if (front > back) order.unshift(...pending.splice(atFront.indexOf(front), 1));
    else order.push(...pending.splice(atBack.indexOf(back), 1));
  }
  return order;
}

/** The most by which a correlation misses that of a chain, which is the product of those of the links between. */
function mismatchOf({ size, entries }: Matrix, order: readonly number[], links: readonly Link[]): number {
  let mismatch = 0;
  for (let i = 0; i < size; i++) {
    for (let j = i + 1, product = 1; j < size; j++) {
      product *= links[j].rho;
      mismatch = Math.max(mismatch, Math.abs(entries[order[i] * size + order[j]] - product));
    }
  }
  return mismatch;
}

/** The logarithm of the sum of e to each term. */
function logSumExp(terms: Float64Array): number {
  let largest = -Infinity;
  for (let i = 0; i < terms.length; i++) if (terms[i] > largest) largest = terms[i];
  let sum = 0;
  for (let i = 0; i < terms.length; i++) if (terms[i] > largest - DROP) sum += exp(terms[i] - largest);
  return largest + log(sum);
}

/** The masses of the next variable, by Gauss-Legendre's rule on equal panels of its side. */
function advance(before: Masses, { side, rho, sigma }: Link, panels: number): Masses {
  const width = side.high.minus(side.low).high / panels;
  const logFactor = log(width / sigma) - LOG_ROOT_TWO_PI;
  const halfPrecision = 0.5 / (sigma * sigma);
  const nodes = new Float64Array(panels * NODES.length);
  const logMasses = new Float64Array(nodes.length);
  const terms = new Float64Array(before.nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    const inPanel = i % NODES.length;
    nodes[i] = side.low.high + width * (Math.floor(i / NODES.length) + NODES[inPanel]);
    for (let j = 0; j < terms.length; j++) {
      const residual = nodes[i] - rho * before.nodes[j];
      terms[j] = before.logMasses[j] - halfPrecision * residual * residual;
    }
    logMasses[i] = logSumExp(terms) + logFactor + log(WEIGHTS[inPanel]);
  }
  return { nodes, logMasses };
}

/** Doubles the panels until two passes agree. Their difference is the stated error, which is cautious. */
function integrateChain(links: readonly Link[], tolerance: number): BoxEstimate | undefined {
  let panels = links.map(({ side, sigma }, k) => {
    const deviation = Math.min(sigma, links[k + 1]?.sigma ?? 1);
    return Math.ceil(side.high.minus(side.low).high / (PANEL_WIDTH * deviation));
  });
  const pairsOfNodes = (): number =>
    NODES.length * NODES.length * panels.reduce((sum, count, k) => sum + count * (panels[k - 1] ?? 0), 0);
  const start: Masses = { nodes: new Float64Array(1), logMasses: new Float64Array(1) };
  for (let previous = NaN; pairsOfNodes() <= MAX_PAIRS; panels = panels.map((count) => 2 * count)) {
    const logValue = logSumExp(links.reduce((masses, link, k) => advance(masses, link, panels[k]), start).logMasses);
    const relativeError = Math.abs(logValue - previous);
    if (relativeError <= tolerance) return { logValue: Math.min(logValue, 0), relativeError };
    previous = logValue;
  }
  return undefined;
}

/** The estimate for standard normal variables, or nothing if they form no chain or this method cannot serve them. */
export function markovChainProbability(
  sides: readonly Interval[],
  correlation: Matrix,
  tolerance: number,
): BoxEstimate | undefined {
  const farthest = Math.max(...sides.map(({ low, high }) => distanceTo(low.high, high.high)));
  const window = { low: wide(-farthest - MARGIN), high: wide(farthest + MARGIN) };
  const order = chainOrder(correlation);
  const links = order.map((i, k): Link => {
    const rho = k === 0 ? 0 : correlation.entries[i * correlation.size + order[k - 1]];
    return { side: intersection(sides[i], window), rho, sigma: Math.sqrt((1 - rho) * (1 + rho)) };
  });
  // A change δ in the correlations moves log p by about δ (Σ |gₖ|)², where g is the gradient of the log density.
  const gradientSum = links.reduce((sum, { sigma }) => sum + (1 + farthest) / (sigma * sigma), 0);
  const modelError = (mismatchOf(correlation, order, links) + Number.EPSILON) * gradientSum * gradientSum;
  const allowance = Math.max(tolerance, LEAST_ERROR) / 2;
  const estimate = modelError <= allowance ? integrateChain(links, allowance) : undefined;
  return estimate && { ...estimate, relativeError: Math.max(estimate.relativeError + modelError, LEAST_ERROR) };
}
