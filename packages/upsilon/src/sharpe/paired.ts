/**
 * The standard error of a weighted sum of Sharpe ratios over the same n dates. For normal returns with correlations
 * ρᵢⱼ, the estimates sᵢ have the covariances (ρᵢⱼ + sᵢ sⱼ ρᵢⱼ² / 2) / n as n grows (Jobson and Korkie, 1981, as
 * corrected by Memmel, 2003).
 */
import { mustBe, wrongType } from "@dist/core";
import { readSeries, refuse, type Series } from "./samples";

/** A variance below this share of its terms, or below the square of this with weights near 1, is mostly rounding. */
const ROUNDING = 1e-12;

/** Two or more series of returns, all of one length. */
export function readPairedSeries(owner: string, samples: unknown): Series[] {
  if (!Array.isArray(samples) || samples.length < 2 || typeof samples[0] === "number") {
    throw new TypeError(`${owner}: a paired test needs a list of two or more arrays of returns`);
  }
  return Array.from(samples, (sample, i) => {
    const name = `samples[${i}]`;
    if (sample?.length === undefined) throw wrongType(owner, name, "an array of returns in a paired test", sample);
    if (sample.length !== samples[0].length) {
      refuse(owner, mustBe(`the length of ${name}`, `that of samples[0], ${samples[0].length}`, sample.length));
    }
    return readSeries(owner, name, sample);
  });
}

/** 1 - ρ, as half a squared distance, which keeps its digits for strategies that nearly coincide. */
function correlationGap({ direction: first }: Series, { direction: second }: Series): number {
  let squares = 0;
  for (let i = 0; i < first.length; i++) squares += (first[i] - second[i]) * (first[i] - second[i]);
  return squares / 2;
}

/** The standard error of Σ aᵢ sᵢ, per period. */
export function pairedError(owner: string, series: readonly Series[], contrast: readonly number[]): number {
  const largest = Math.max(...contrast.map(Math.abs));
  const weights = contrast.map((a) => a / largest);
  const parts = weights.map((a, i) => a * series[i].sharpe);
  const weightSum = weights.reduce((sum, a) => sum + a);
  const partSum = parts.reduce((sum, part) => sum + part);
  // The sum starts from its value if every ρ were 1, and each pair then takes away what its gap accounts for.
  let variance = weightSum * weightSum + (partSum * partSum) / 2;
  let size = variance;
  for (let i = 0; i < series.length; i++) {
    for (let j = 0; j < i; j++) {
      const gap = correlationGap(series[i], series[j]);
      const term = gap * (2 * weights[i] * weights[j] + parts[i] * parts[j] * (2 - gap));
      variance -= term;
      size += Math.abs(term);
    }
  }
  if (!(variance > ROUNDING * (size + ROUNDING))) {
    refuse(owner, "the returns move together exactly, so the contrast of their ratios has no standard error");
  }
  return largest * Math.sqrt(variance / series[0].n);
}
