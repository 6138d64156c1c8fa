import type { BigFloat, Real } from "@dist/testing";
import { evaluate, invert, type Law } from "./law";
import { hp } from "./precision";
import { condition, type Row } from "./row";

/** A value that crosses zero as the parameters vary, and the size below which its error is absolute. */
interface NearZero {
  readonly value: Real;
  readonly size: Real;
}

/** True summaries. The standard deviation, the kurtosis and, by default, a continuous law's median follow. */
export interface Summaries {
  readonly mean?: Real | NearZero;
  readonly variance?: Real;
  readonly skewness?: Real | NearZero;
  readonly kurtosisExcess?: Real | NearZero;
  readonly median?: Real | NearZero;
  readonly mode?: Real | NearZero;
  /** That of a continuous law always counts as crossing zero. */
  readonly entropy?: Real;
}

/** Marks a summary that crosses zero: within ±`size` it is held to an absolute error of so many eps of `size`. */
export const nearZero = (value: Real | undefined, size: Real = 1): NearZero | undefined =>
  value === undefined ? undefined : { value, size };

const isNearZero = (summary: Real | NearZero): summary is NearZero => typeof summary === "object" && "size" in summary;
const plain = (summary: Real | NearZero): BigFloat => hp(isNearZero(summary) ? summary.value : summary);

/** The four moments from E X, E X², E X³ and E X⁴, or from as many of them as exist. */
export function fromRawMoments(
  raw: readonly BigFloat[],
): Partial<Record<"mean" | "variance" | "skewness" | "kurtosisExcess", BigFloat>> {
  const [mean, second, third, fourth]: readonly (BigFloat | undefined)[] = raw;
  if (!mean || !second) return { mean };
  const variance = second.sub(mean.square());
  const central = third?.sub(mean.mul(variance.mul(3).add(mean.square())));
  const shift = central
    ?.mul(4)
    .add(mean.mul(variance.mul(6).add(mean.square())))
    .mul(mean);
  return {
    mean,
    variance,
    skewness: central?.div(variance.pow(1.5)),
    kurtosisExcess: shift && fourth?.sub(shift).div(variance.square()).sub(3),
  };
}

/** The most terms that `summedEntropy` takes on each side. */
const MOST_TERMS = 4000;

/**
 * The entropy of a unimodal law of counts, summed outwards from a count near its mode, where `ratio(k)` is the mass at
 * k + 1 over that at k. It gives nothing if the law is too wide.
 */
export function summedEntropy(law: Law, start: number, ratio: (k: BigFloat) => BigFloat): BigFloat | undefined {
  const [low, high] = law.support;
  const short = hp.withBits(128);
  const first = short(law.logpdf(hp(start)));
  let sum = first.exp().mul(first);
  for (const step of [1, -1]) {
    let log = first;
    for (let k = start + step; k >= low && k <= high; k += step) {
      if (Math.abs(k - start) > MOST_TERMS) return undefined;
      log = log.add(
        ratio(short(Math.min(k, k - step)))
          .log()
          .mul(step),
      );
      const term = log.exp().mul(log);
      sum = sum.add(term);
      if (term.exponent < sum.exponent - 80) break;
    }
  }
  return sum.neg();
}

/** A continuous law's median, by Newton's method from the row nearest to it. It is as sensitive as any quantile. */
function medianNear(law: Law, rows: readonly Row[]): NearZero | undefined {
  const offCentre = (row: Row): number => Math.abs(Number(row.cdf) - 0.5);
  const [nearest] = rows.filter((row) => offCentre(row) < 0.49).sort((a, b) => offCentre(a) - offCentre(b));
  if (!nearest) return undefined;
  const root = invert(law, evaluate(law, hp(Number(nearest.x))), "logcdf", hp(0.5).log());
  return nearZero(root.x, root.logpdf.neg().exp().div(2));
}

function columnsOf(name: string, summary: Real | NearZero | undefined): Row {
  if (summary === undefined) return {};
  const value = plain(summary);
  if (!isNearZero(summary)) return { [name]: value };
  // The suite measures the error at 0 against the smallest normal number.
  return { [name]: value, [`${name}Condition`]: condition(hp(summary.size).div(value.abs().max(hp(1).ldexp(-1022)))) };
}

/** The columns of a law's summaries. Without a stated median, one is sought near the given rows. */
export function summaryColumns(summaries: Summaries, law: Law, discrete: boolean, rows: readonly Row[]): Row {
  const { variance, kurtosisExcess, entropy } = summaries;
  const all = {
    ...summaries,
    standardDeviation: variance === undefined ? undefined : hp(variance).sqrt(),
    kurtosis: kurtosisExcess === undefined ? undefined : plain(kurtosisExcess).add(3),
    median: summaries.median ?? (discrete ? undefined : medianNear(law, rows)),
    entropy: discrete ? entropy : nearZero(entropy),
  };
  return Object.assign({}, ...Object.entries(all).map(([name, summary]) => columnsOf(name, summary)));
}
