import {
  Beta,
  Cauchy,
  Gamma,
  GeneralizedPareto,
  Laplace,
  Normal,
  Pareto,
  StudentT,
  Triangular,
  Weibull,
} from "@dist/continuous";
import { createRng, type Distribution, DomainError } from "@dist/core";
import { NegativeBinomial } from "@dist/discrete";
import { type DistributionClass, fit, fitMixture, mixture } from "@dist/models";
import { FAMILIES } from "../families";
import { OPERATIONS } from "../family";
import { formatTime } from "../format";
import type { Section } from "./section";

const LENGTHS = [1e3, 1e4, 1e5, 1e6];
const RUNS = 3;

/** The member that is drawn from, and the share of the draws that are censored at its quantile. */
const ROWS: Record<string, readonly [member: Distribution, censored: number]> = {
  "Gamma, in closed form": [new Gamma({ shape: 2.5 }), 0],
  "Laplace, in closed form": [new Laplace(), 0],
  Weibull: [new Weibull({ shape: 1.5 }), 0],
  "Weibull, 30% censored": [new Weibull({ shape: 1.5 }), 0.3],
  Cauchy: [new Cauchy(), 0],
  Beta: [new Beta({ alpha: 2, beta: 5 }), 0],
  Pareto: [new Pareto({ shape: 2 }), 0],
  "Triangular, with three": [new Triangular({ min: 0, mode: 1, max: 4 }), 0],
  "Negative binomial": [new NegativeBinomial({ successes: 3, p: 0.2 }), 0],
};

/** The least nanoseconds of some runs. */
function timeOf(work: () => unknown): number {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return (performance.now() - start) * 1e6;
  });
  return Math.min(...times);
}

function timeAndRatio(data: Float64Array, work: () => unknown): string {
  const time = timeOf(work);
  return `${formatTime(time)} (${(time / timeOf(() => data.slice().sort())).toFixed(1)}×)`;
}

function cell(member: Distribution, censored: number, length: number): string {
  const draws = member.sampleMany(length, createRng(1));
  const limit = member.isf(censored);
  const data = draws.filter((x) => x <= limit);
  const rightCensored = new Float64Array(length - data.length).fill(limit);
  return timeAndRatio(draws, () => fit(member.constructor as DistributionClass, data, { rightCensored }));
}

/** Two normals that overlap, so that EM alone would take hundreds of passes. */
function mixtureCell(length: number): string {
  const draws = mixture([new Normal(), new Normal({ mean: 3, sd: 2 })], [2, 3]).sampleMany(length, createRng(1));
  return timeAndRatio(draws, () => fitMixture(Normal, 2, draws));
}

/** Daily returns, with one crash as in the DAX of 1991. No generalised Pareto fits them, and `fit` should soon say so. */
function refusalCell(length: number): string {
  const returns = new StudentT({ df: 4 }).sampleMany(length, createRng(1)).map((t) => 0.0075 * t);
  returns[0] = -3 * returns.reduce((a, b) => Math.max(a, b));
  return timeAndRatio(returns, () => {
    try {
      fit(GeneralizedPareto, returns);
    } catch (error) {
      if (error instanceof DomainError) return;
      throw error;
    }
    throw new Error("The returns were fitted, so this row does not time a refusal.");
  });
}

/** How the time of a fit grows with the data. */
export const fittingSection: Section = {
  name: "fitting",
  title: "Fitting two parameters: time, and its ratio to that of sorting the same data",
  tables({ families, operations }) {
    // It belongs to no one distribution or function, so asking for some of them leaves it out.
    if (families.length < FAMILIES.length || operations.length < OPERATIONS.length) return [];
    const rows = Object.entries(ROWS).map(([name, row]) => [name, ...LENGTHS.map((length) => cell(...row, length))]);
    const refusals = ["Generalised Pareto, refusing daily returns", ...LENGTHS.map(refusalCell)];
    const mixtures = ["A mixture of two normals, with five", ...LENGTHS.map(mixtureCell)];
    return [[["", ...LENGTHS.map((length) => length.toLocaleString("en"))], ...rows, mixtures, refusals]];
  },
};
