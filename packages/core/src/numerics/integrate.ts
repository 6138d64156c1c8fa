/**
 * Adaptive quadrature by the Gauss-Lobatto rule. Each panel is halved, and the difference between its value and the sum
 * of its halves is their error estimate. Halving goes on until every estimate is below 1e-15 of the integral of |f|.
 * Lobatto's nodes include the ends of a panel, so a kink cannot hide between an end and the nearest node. A panel that
 * spans many powers of two is integrated in log x.
 */

import { ConvergenceError } from "../errors";
import { plainLog, timesExp } from "./exp";
import { NODES, WEIGHTS } from "./gauss.generated";
import { checkingWidth, type Integrand } from "./integrand";
import { sumEach } from "./sum";

/** The options of `integrate`. */
export interface IntegralOptions {
  /** The size of what the integral will be added to. Errors far below it are not pursued. */
  readonly scale?: number;
  /** The open interval in which the integrand may be evaluated. A panel a few doubles wide takes nodes from it. */
  readonly within?: readonly [low: number, high: number];
}

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  /** How much halving its parent changed the value. For a smooth integrand, the true error is a millionth of that. */
  readonly errorEstimate: number;
}

/** A panel is accepted once its error estimate is below this share of the integral of |f|. */
const TOLERANCE = 1e-15;

/** A panel between neighbouring doubles cannot be halved. It is accepted up to this larger relative error estimate. */
const RESOLUTION_TOLERANCE = 2e-14;

/** This is enough panels to cover every power of two among the doubles several times. */
const MAX_PANELS = 20000;

/**
 * A panel of at most `NARROW` doubles has too few for the rule, so it uses `NEIGHBOURS` doubles on each side instead.
 */
const NARROW = 4;
const NEIGHBOURS = 8;

/** A panel whose ends differ by more than this factor is always halved, since its nodes could miss a peak. */
const MAX_RATIO = 1e16;

/** Beside a pole at an end, halving converges slowly, and the true error is up to this many times the estimate. */
const END_SAFETY_FACTOR = 32;

/** The polynomial through the values at the nodes, by the barycentric formula on differences from the nearest value. */
function interpolant(nodes: readonly number[], values: readonly number[]): (t: number) => number {
  const weights = nodes.map((node) => {
    let product = 1;
    for (const other of nodes) product *= node - other || 1;
    return 1 / product;
  });
  return (t) => {
    let nearest = 0;
    while (nearest + 1 < nodes.length && nodes[nearest + 1] - t < t - nodes[nearest]) nearest++;
    if (t === nodes[nearest]) return values[nearest];
    // With the nearest weight as the unit, no product is much smaller than the values, which may be nearly subnormal.
    const unit = (t - nodes[nearest]) / weights[nearest];
    let top = 0;
    let bottom = 0;
    for (let j = 0; j < nodes.length; j++) {
      const weight = (unit * weights[j]) / (t - nodes[j]);
      top += weight * (values[j] - values[nearest]);
      bottom += weight;
    }
    return values[nearest] + top / bottom;
  };
}

/** The distance from x to the next double away from 0. */
function spacingAt(x: number): number {
  const size = Math.abs(x);
  return Math.max(Math.min(size + 0.51 * Number.EPSILON * size - size, Number.EPSILON * size), Number.MIN_VALUE);
}

/** The distinct doubles inside (low, high) at which a panel is evaluated. */
function pointsOf(from: number, to: number, low: number, high: number): number[] {
  const spacing = spacingAt(Math.max(-from, to));
  // The end nodes move just inside, so that a jump there counts for neither side. An end of the range may be a pole.
  const first = from > low ? from + spacing : low;
  const last = to < high ? to - spacing : high;
  const isNarrow = to - from <= NARROW * spacing;
  const points: number[] = [];
  for (let i = 0, previous = low; i < (isNarrow ? 2 * NEIGHBOURS : NODES.length); i++) {
    const node = NODES[i] === 1 ? last : Math.max(first, Math.min(from + (to - from) * NODES[i], last));
    const x = isNarrow ? to + (i - NEIGHBOURS) * spacing : node;
    if (!(x > previous && x < high)) continue;
    points.push(x);
    previous = x;
  }
  return points;
}

/**
 * The integral over one panel. Each node is rounded to a double, which in a steep tail changes the integrand by
 * thousands of eps. So the rule is applied to the polynomial that interpolates the points really evaluated.
 */
function rule(f: Integrand, from: number, to: number, low: number, high: number): number {
  const width = to - from;
  const points = pointsOf(from, to, low, high);
  if (points.length === 0) return f(from, width);
  const values = points.map((x) => f(x, width));
  const nodes = points.map((x) => (x - from) / width);
  const valueAt = interpolant(nodes, values);
  const base = values[values.length >> 1];
  let excess = 0;
  for (let i = 0; i < NODES.length; i++) excess += WEIGHTS[i] * (valueAt(NODES[i]) - base);
  return base + excess;
}

/** Whether one end is many times the other, so that the rule would see little of the smaller one. */
function spansOctaves(from: number, to: number, ratio = 16): boolean {
  return from * Math.sign(to) > 0 && (to / from > ratio || from / to > ratio);
}

/**
 * The integral over a panel in the variable log x. A power law is smooth in that, so one panel can cover a huge range.
 */
function logarithmicRule(f: Integrand, from: number, to: number, low: number, high: number): number {
  const [near, far] = from > 0 ? [from, to] : [to, from];
  const length = plainLog(Math.min(far / near, Number.MAX_VALUE));
  let sum = 0;
  for (let i = 0; i < NODES.length; i++) {
    const node = NODES[i] === 1 ? far : timesExp(near, length * NODES[i]);
    // The integrand must not be evaluated at an end of the whole range.
    const x = node > low && node < high ? node : node + (node > low ? -1 : 1) * spacingAt(node);
    sum += WEIGHTS[i] * f(x, Math.abs(x));
  }
  return sum * length;
}

function middleOf(from: number, to: number): number {
  if (from < 0 && to > 0) return 0;
  if (spansOctaves(from, to)) return Math.sign(to) * Math.sqrt(Math.abs(from)) * Math.sqrt(Math.abs(to));
  return from + (to - from) / 2;
}

/**
 * The integral of a function g from the first of the `points` to the last, to a few eps of the integral of |g|.
 *
 * `integrand(x, width)` must give **g(x) times `width`**, and not g(x) alone. So the integral of x² over [0, 1] is
 * `integrate((x, width) => x * x * width, [0, 1])`. An integrand of x alone is a `TypeError`.
 *
 * The points must be finite and must not fall. Put one near each narrow peak, and at each known kink or jump. It throws
 * a `ConvergenceError` rather than give fewer digits.
 */
export function integrate(integrand: Integrand, points: readonly number[], options: IntegralOptions = {}): number {
  const f = integrand.length < 2 ? checkingWidth(integrand) : integrand;
  const { scale = 0, within = [points[0], points[points.length - 1]] } = options;
  const [low, high] = within;
  const failure = (where: number): Error => new ConvergenceError(`the integral does not converge near ${where}`);
  const valueOver = (from: number, to: number): number => {
    const value = (spansOctaves(from, to) ? logarithmicRule : rule)(f, from, to, low, high);
    if (Number.isFinite(value)) return value;
    throw failure(from);
  };
  const halve = (panel: Panel, size: number): Panel[] => {
    const { from, to } = panel;
    const middle = middleOf(from, to);
    if (!(middle > from && middle < to)) {
      const error = panel.errorEstimate < Infinity ? Math.min(panel.errorEstimate, Math.abs(panel.value)) : 0;
      if (error > RESOLUTION_TOLERANCE * size) throw failure(from);
      return [{ ...panel, errorEstimate: 0 }];
    }
    const left = valueOver(from, middle);
    const right = valueOver(middle, to);
    // A cut at 0 may leave one part nearly the whole panel, so it gives no estimate of the error.
    const isUntested = middle === 0 || spansOctaves(from, to, MAX_RATIO);
    const errorEstimate = isUntested ? Infinity : Math.abs(left + right - panel.value);
    return [
      {
        from,
        to: middle,
        value: left,
        errorEstimate: from === low ? END_SAFETY_FACTOR * errorEstimate : errorEstimate,
      },
      {
        from: middle,
        to,
        value: right,
        errorEstimate: to === high ? END_SAFETY_FACTOR * errorEstimate : errorEstimate,
      },
    ];
  };

  let panels: Panel[] = [];
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    if (from < to) panels.push({ from, to, value: valueOver(from, to), errorEstimate: Infinity });
  }
  for (;;) {
    // The 1e-307 stops the refinement among the subnormals, where an error estimate is only rounding error.
    const size = panels.reduce((sum, { value }) => sum + Math.abs(value), scale + 1e-307);
    const unsettled = panels.find(({ errorEstimate }) => errorEstimate > TOLERANCE * size);
    if (unsettled === undefined) return sumEach((k) => panels[k - 1].value, 0, panels.length);
    if (panels.length > MAX_PANELS) throw failure(unsettled.from);
    const refined: Panel[] = [];
    for (const panel of panels) {
      if (panel.errorEstimate > TOLERANCE * size) refined.push(...halve(panel, size));
      else refined.push(panel);
    }
    panels = refined;
  }
}
