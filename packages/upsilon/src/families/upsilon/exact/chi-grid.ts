/**
 * A quadrature rule for one tilted chi variable, whose transform has no elementary form. It is the trapezoid rule in
 * the logarithm of the variable, with the change of variable of `stretch` in the lower tail.
 */
import { CompensatedSum, walkOutwards } from "@dist/special-functions/internal";
import { exp, expExcess, log, TURN } from "@dist/special-functions/kernels";
import { STRETCH_STEPS, stretch } from "../../../shared/log-grid";

/** Terms below e^-LOG_CUTOFF of their sum are left out, both here and along the line of integration. */
export const LOG_CUTOFF = 42;

/** No grid within the limits has half as many nodes. */
export const MAX_GRID_NODES = 2048;

/**
 * Point masses that stand for the measure exp(-df (r - 1 - log r) - curvature (r - 1)² / 2) dr / r: a chi variable,
 * tilted by an exponential and divided by its peak. They are the nodes of the trapezoid rule in log r.
 */
class ChiGrid {
  /** log r at each node. */
  readonly logs = new Float64Array(MAX_GRID_NODES);
  /** r - 1 at each node. */
  readonly gaps = new Float64Array(MAX_GRID_NODES);
  readonly weights = new Float64Array(MAX_GRID_NODES);
  count = 0;
  step = 0.5;
  /** The wide sum of the weights. */
  total = 0.5;
  totalLow = 0.5;

  /** Places the nodes closely enough to integrate e^(i frequency r), and any lower frequency. */
  placeNodes(df: number, curvature: number, frequency: number): void {
    const farthest =
      1 + Math.min(Math.sqrt((2 * LOG_CUTOFF) / curvature), LOG_CUTOFF / df + Math.sqrt((2 * LOG_CUTOFF) / df));
    // The rule resolves frequencies up to 2π / step. In log r, the wave needs r × frequency, and the peak the rest.
    const step = Math.fround(TURN / (frequency * farthest + 9.5 * Math.sqrt(df + curvature) + 50));
    const knee = -log(1 + frequency + df + curvature);
    let count = 0;
    const sum = new CompensatedSum();
    const addNode = (v: number): boolean => {
      const extra = stretch(v, knee, step);
      const g = v - STRETCH_STEPS * step * extra;
      const excess = expExcess(g);
      const gap = g < -1 ? exp(g) - 1 : g + excess;
      const fall = df * excess + 0.5 * curvature * gap * gap;
      if (fall > LOG_CUTOFF) return false;
      const weight = exp(-fall) * (1 + extra);
      this.logs[count] = g;
      this.gaps[count] = gap;
      this.weights[count++] = weight;
      sum.add(weight);
      return true;
    };
    walkOutwards(addNode, -step, -step, MAX_GRID_NODES / 2, "the grid of a chi variable");
    walkOutwards(addNode, 0, step, MAX_GRID_NODES / 2, "the grid of a chi variable");
    this.count = count;
    this.step = step;
    const total = sum.toWide();
    this.total = total.high;
    this.totalLow = total.low;
  }
}

let shared: ChiGrid | undefined;

/** The grid of a tilted chi variable, valid until the next call. */
export function chiGrid(df: number, curvature: number, frequency: number): Readonly<ChiGrid> {
  shared ??= new ChiGrid();
  shared.placeNodes(df, curvature, frequency);
  return shared;
}
