/**
 * Draws tables with given margins, for importance sampling. Given the cells before it, a cell is hypergeometric. It is
 * drawn instead from those masses raised to a `power` of at most 1, which widens them, so that rare tables turn up.
 */
import type { UniformSource } from "@dist/core";
import { logFactorial } from "@dist/special-functions";
import { exp, log } from "@dist/special-functions/kernels";
import { freeCells, type Table } from "../read-table";
import { minusLogPoisson } from "./probability";

/** Up to this total, log factorials are tabulated, and their rounding is far below the allowance for ties. */
const MAX_TABULATED = 100_000;

/** A Poisson mass takes about this many times as long as a look-up. */
const POISSON_COST = 5;

/** A cell is not drawn where its widened mass has fallen by e to this power. That leaves out under 1e-5 of it. */
const LOG_CUTOFF = 12;

/**
 * The logarithm of a count's factorial, give or take terms that are the same for all tables with the same margins. Minus
 * the logarithm of a Poisson mass is such a function, and stays small where the log factorials themselves would cancel.
 */
type LogFactorial = (count: number, expected: number) => number;

/** Draws tables with the margins of an observed one, and compares their probabilities with its own. */
export class TableSampler {
  /** The number of masses that have been computed so far, as a measure of cost. */
  work = 0;
  /** The logarithm of the last table's probability, less that of the observed table. */
  logRatio = 0;
  /** The logarithm of the chance with which the last table was drawn. */
  logChance = 0;

  private readonly logFactorial: LogFactorial;
  private readonly massCost: number;
  /** The sum of the log factorials of the observed counts. */
  private readonly observed: number;
  /** The running sums of the masses of a cell's bins. Where a cell has more counts than bins, a bin holds several. */
  private readonly bins: Float64Array;

  constructor(
    private readonly table: Table,
    private readonly rng: UniformSource,
  ) {
    const { cells, total } = table;
    if (total <= MAX_TABULATED) {
      const logs = Float64Array.from({ length: total + 1 }, (_, n) => logFactorial(n));
      this.logFactorial = (count) => logs[count];
    } else this.logFactorial = minusLogPoisson;
    this.massCost = total <= MAX_TABULATED ? 1 : POISSON_COST;
    this.observed = cells.reduce((sum, row, i) => row.reduce((part, n, j) => part + this.termOf(n, i, j), sum), 0);
    // Each cell's bins add to the variance of the weights, so more cells need finer bins.
    this.bins = new Float64Array(Math.ceil(Math.max(16, 5 * Math.sqrt(freeCells(table)))));
  }

  /** Draws a table, and sets `logRatio` and `logChance`. */
  draw(power: number): void {
    const remaining = this.table.rows.slice();
    let total = this.table.total;
    this.logRatio = this.observed;
    this.logChance = 0;
    for (const [j, column] of this.table.columns.entries()) {
      let needed = column;
      let below = total;
      for (let i = 0; i < remaining.length; i++) {
        below -= remaining[i];
        const count = this.drawCell(remaining[i], below, needed, power);
        this.logRatio -= this.termOf(count, i, j);
        remaining[i] -= count;
        needed -= count;
      }
      total -= column;
    }
  }

  private termOf(count: number, i: number, j: number): number {
    const { rows, columns, total } = this.table;
    return this.logFactorial(count, (rows[i] * columns[j]) / total);
  }

  /** How many of `needed` observations come from a row that has `own` left, when the rows below it have `below`. */
  private drawCell(own: number, below: number, needed: number, power: number): number {
    const least = Math.max(needed - below, 0);
    const most = Math.min(own, needed);
    this.work++;
    if (least === most) return least;
    const { logFactorial } = this;
    const share = needed / (own + below);
    const rest = (own + below - needed) / (own + below);
    const minusLogMass = (k: number): number =>
      logFactorial(k, own * share) +
      logFactorial(own - k, own * rest) +
      logFactorial(needed - k, below * share) +
      logFactorial(below - needed + k, below * rest);
    const centre = Math.min(Math.max(Math.round(own * share), least), most);
    const peak = minusLogMass(centre);
    const drop = (k: number): number => power * (minusLogMass(k) - peak);

    // A normal curve would have fallen far enough at this distance. A skewed one may need more.
    const variance = (own * below * share * rest) / (own + below);
    const normalReach = Math.ceil(Math.sqrt((2 * LOG_CUTOFF * variance) / power));
    const edge = (direction: number, room: number): number => {
      let reach = normalReach;
      while (reach < room && drop(centre + direction * reach) < LOG_CUTOFF) reach = Math.ceil(1.25 * reach);
      return centre + direction * Math.min(reach, room);
    };
    return this.drawBetween(edge(-1, centre - least), edge(1, most - centre), drop);
  }

  /** A count from `low` to `high`: first a bin, by the mass at its middle, and then any count in it. */
  private drawBetween(low: number, high: number, drop: (k: number) => number): number {
    const { bins, rng } = this;
    const width = Math.ceil((high - low + 1) / bins.length);
    const widthAt = (start: number): number => Math.min(width, high - start + 1);
    let count = 0;
    let sum = 0;
    for (let start = low; start <= high; start += width) {
      sum += widthAt(start) * exp(-drop(start + Math.floor(widthAt(start) / 2)));
      bins[count++] = sum;
    }
    this.work += (count + 4) * this.massCost;
    const target = rng() * sum;
    let bin = 0;
    while (bin < count - 1 && bins[bin] <= target) bin++;
    const start = low + bin * width;
    this.logChance += log((bins[bin] - (bin === 0 ? 0 : bins[bin - 1])) / (sum * widthAt(start)));
    return width === 1 ? start : start + Math.floor(rng() * widthAt(start));
  }
}
