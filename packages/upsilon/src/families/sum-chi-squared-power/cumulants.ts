/**
 * The cumulants of a power of a non-central chi-square, which is a Poisson mixture of gamma variables. Raw moments have
 * closed forms, but would cancel at a large df. So the moments about (df + ncp)^pow are integrated instead, by the
 * trapezoid rule in the logarithm of each gamma variable, and turned into cumulants by the usual recurrence.
 */

import { walkOutwards, widePoissonStride } from "@dist/special-functions/internal";
import { deviance, exp, expExcess, expm1, log, log1p, scaledExp, stirlingError } from "@dist/special-functions/kernels";
import { STRETCH_STEPS, stretch } from "../../shared/log-grid";

/** One summand weight X^pow, where X is chi-squared with `df` degrees of freedom and non-centrality `ncp`. */
export interface PowerTerm {
  readonly weight: number;
  readonly df: number;
  readonly ncp: number;
  readonly pow: number;
}

/** A summand below this share of its sum ends a walk away from the peak. */
const TOLERANCE = 1e-19;
const MAX_NODES = 100000;

/** Sums of mass × dⁿ for n from 0 to the order, where d = (X / (df + ncp))^pow - 1. */
class MomentSums {
  readonly sums: Float64Array;
  /** The sum of mass × |d|^order. This moment reaches farthest, so it decides when a node is negligible. */
  private highest = 0;

  constructor(
    private readonly term: PowerTerm,
    private readonly order: number,
  ) {
    this.sums = new Float64Array(order + 1);
  }

  /** Adds the chi-square with df + 2 count degrees of freedom, and gives whether it mattered. */
  addComponent(count: number, logShare: number): boolean {
    const { df, ncp, pow } = this.term;
    const shape = df / 2 + count;
    const ratio = (df + 2 * count) / (df + ncp);
    const offset = ratio < 0.5 ? log(ratio) : log1p((2 * count - ncp) / (df + ncp));
    // The trapezoid rule in g = log(X / E X), where the density is e^(-shape (e^g - 1 - g)) times this scale.
    const reach = shape + this.order * Math.abs(pow);
    const step = 1 / (2 * Math.sqrt(reach) + 8 + 2 * Math.abs(pow));
    const logScale = logShare + log(step * Math.sqrt(shape)) - stirlingError(shape);
    const knee = -log(shape * (1 + reach));
    let matters = false;
    const addNodeAt = (index: number): boolean => {
      const v = index * step + Math.max(0, knee);
      const extra = stretch(v, knee, step);
      const g = v - STRETCH_STEPS * step * extra;
      const fall = shape * expExcess(g);
      const counts = this.addNode(logScale - fall + log1p(extra), pow * (g + offset));
      matters ||= counts;
      return counts || !(fall > 45);
    };
    walkOutwards(addNodeAt, -1, -1, MAX_NODES, "the integral for the moments");
    walkOutwards(addNodeAt, 0, 1, MAX_NODES, "the integral for the moments");
    return matters;
  }

  private addNode(logMass: number, logPower: number): boolean {
    // In logarithms, since a mass may underflow where a negative power overflows.
    const logSize = logPower > 40 ? logPower : log(Math.abs(expm1(logPower)));
    const mass = exp(logMass);
    this.sums[0] += mass;
    let value = 0;
    for (let n = 1; n <= this.order; n++) {
      value = exp(logMass + n * logSize);
      this.sums[n] += logPower < 0 && n % 2 === 1 ? -value : value;
    }
    this.highest += value;
    return mass > TOLERANCE * this.sums[0] || value > TOLERANCE * this.highest;
  }
}

/** log P[N = count] + log √(2π) for a Poisson variable N. */
function logPoissonShare(mean: number, count: number): number {
  if (count === 0) return 0.5 * log(2 * Math.PI) - mean;
  return -deviance(count, mean, 0) - stirlingError(count) - 0.5 * log(count);
}

function centralSums(term: PowerTerm, order: number): Float64Array {
  const moments = new MomentSums(term, order);
  const mean = term.ncp / 2;
  const start = Math.floor(mean);
  const stride = mean > 1e4 ? widePoissonStride(mean) : 1;
  const addCount = (count: number): boolean => moments.addComponent(count, logPoissonShare(mean, count));
  walkOutwards((count) => addCount(count) && mean > 0, start, stride, MAX_NODES, "the Poisson mixture");
  // A negative power can make the first few components matter again, as long as their weights do not underflow.
  const needsAll = term.pow < 0 && mean < 1000;
  const addBelow = (count: number): boolean => count >= 0 && (addCount(count) || needsAll);
  walkOutwards(addBelow, start - stride, -stride, MAX_NODES, "the Poisson mixture");
  return moments.sums;
}

/** The first `order` cumulants of a term, for df + 2 order pow > 0. */
export function powerCumulants(term: PowerTerm, order: number): number[] {
  const sums = centralSums(term, order);
  const cumulants: number[] = [];
  for (let n = 1; n <= order; n++) {
    let cumulant = sums[n] / sums[0];
    for (let j = 1, choose = 1; j < n; choose = (choose * (n - j)) / j++) {
      cumulant -= (choose * cumulants[j - 1] * sums[n - j]) / sums[0];
    }
    cumulants.push(cumulant);
  }
  cumulants[0] += 1;
  const unit = scaledExp(term.weight, term.pow * log(term.df + term.ncp), 0);
  let scale = 1;
  return cumulants.map((cumulant) => {
    scale *= unit;
    return cumulant * scale;
  });
}
