/**
 * Fisher's p-value by importance sampling. Tables are drawn from a widened distribution, under which about half are as
 * rare as the observed one, and each counts by its true probability over its chance of being drawn. So the relative
 * error stays small for tiny p-values, where plain simulation would see no such table at all.
 */
import { type UniformSource, warn } from "@dist/core";
import { TIE_ALLOWANCE } from "@dist/special-functions/internal";
import { exp, log } from "@dist/special-functions/kernels";
import type { PValue } from "../../shared/p-value";
import { freeCells, type Table, totalOf } from "../read-table";
import { logTableCount } from "./plan";
import { freemanHalton, logProbability } from "./probability";
import { TableSampler } from "./sampler";

/** The number of masses that the main run may compute. With the pilot runs, that takes under a second. */
const MAX_WORK = 1.2e7;

/** The most draws that are made, and the fewest that are worth making. */
export const MAX_DRAWS = 50_000;
export const MIN_DRAWS = 500;

/** The draws of each pilot run, and the most runs. */
const PILOT_DRAWS = 60;
const PILOT_RUNS = 7;

/** The distribution is left as it is if this share of a pilot run's tables is as rare as the observed one. */
const ENOUGH_RARE = 0.15;

/** Otherwise it is widened until this share is. */
const TARGET_RARE = 0.4;

/** Above this relative standard error, a few draws carry the estimate, and the error itself is uncertain. */
export const MAX_ERROR = 0.15;

/** A simulated p-value, with its standard error as a fraction of it. */
export type Estimate = PValue & { readonly relativeError: number };

function isAsRare(sampler: TableSampler): boolean {
  return sampler.logRatio <= TIE_ALLOWANCE;
}

/** The power at which about half the tables are as rare as the observed one, or 1 if enough of them are so anyway. */
function choosePower(table: Table, sampler: TableSampler): number {
  const shareAt = (power: number): number => {
    let hits = 0;
    for (let i = 0; i < PILOT_DRAWS; i++) {
      sampler.draw(power);
      if (isAsRare(sampler)) hits++;
    }
    return hits / PILOT_DRAWS;
  };
  if (shareAt(1) >= ENOUGH_RARE) return 1;
  // For large counts, the right power is the degrees of freedom over the statistic. Small counts need less.
  let low = freeCells(table) / Math.max(freemanHalton(table), freeCells(table)) / 16;
  let high = 1;
  for (let run = 0; run < PILOT_RUNS; run++) {
    const middle = Math.sqrt(low * high);
    if (shareAt(middle) >= TARGET_RARE) low = middle;
    else high = middle;
  }
  return Math.sqrt(low * high);
}

/** The mean of some weights, given as logarithms, among `draws` of which the rest are 0. */
function meanOf(logWeights: readonly number[], draws: number): { logMean: number; relativeError: number } {
  const largest = logWeights.reduce((a, b) => Math.max(a, b), -Infinity);
  const weights = logWeights.map((logWeight) => exp(logWeight - largest));
  const sum = totalOf(weights);
  const squares = totalOf(weights.map((weight) => weight * weight));
  return {
    logMean: largest + log(sum / draws),
    relativeError: Math.sqrt(Math.max(squares / (sum * sum) - 1 / draws, 0)),
  };
}

/** A probability in exponential notation, from its logarithm. */
function roughly(logP: number): string {
  const exponent = Math.floor(logP / Math.LN10);
  return `${exp(logP - exponent * Math.LN10).toFixed(1)}e${exponent}`;
}

/** The simulated p-value, or `undefined` if the table has so many cells that too few draws are affordable. */
export function simulatedPValue(owner: string, table: Table, rng: UniformSource): Estimate | undefined {
  const sampler = new TableSampler(table, rng);
  // One table is drawn only to measure what a draw costs.
  sampler.draw(1);
  const draws = Math.min(Math.floor(MAX_WORK / sampler.work), MAX_DRAWS);
  if (draws < MIN_DRAWS) return undefined;
  const power = choosePower(table, sampler);
  const logObserved = logProbability(table);
  const rare: number[] = [];
  const common: number[] = [];
  for (let i = 0; i < draws; i++) {
    sampler.draw(power);
    (isAsRare(sampler) ? rare : common).push(logObserved + sampler.logRatio - sampler.logChance);
  }

  // The observed table counts towards the p-value, and no table that counts is more likely than it.
  const logBound = Math.min(logObserved + logTableCount(table), 0);
  const result = (logP: number, relativeError: number): Estimate => {
    const logPValue = Math.min(Math.max(logP, logObserved), logBound);
    return { pValue: exp(logPValue), logPValue, relativeError };
  };
  if (power === 1 && common.length < rare.length) {
    // The smaller side is estimated, since its error is the smaller.
    if (common.length === 0) return result(0, 1 / draws);
    const { logMean, relativeError } = meanOf(common, draws);
    const complement = exp(logMean);
    if (complement < 0.75) return result(log(1 - complement), (relativeError * complement) / (1 - complement));
  }
  const range = `it is sure to lie between ${roughly(logObserved)} and ${roughly(logBound)}`;
  if (rare.length === 0) {
    warn(`${owner}: no simulated table was as rare as this one, so the p-value is only an upper bound; ${range}`);
    return result(logBound, Infinity);
  }
  const { logMean, relativeError } = meanOf(rare, draws);
  if (relativeError > MAX_ERROR)
    warn(`${owner}: the simulated p-value rests on few tables, and may be far off; ${range}`);
  return result(logMean, relativeError);
}
