import type { BigFloat } from "@dist/testing";
import type { Law } from "../law";
import { hp } from "../precision";
import { smoothEntropy, smoothMode } from "../smooth";
import { nearZero, type Summaries } from "../summaries";
import { chiMean, type Group } from "./fourier";

/** The first cumulants of √(χ²/df), from its raw moments. `df` needs bits enough for those to cancel. */
export function chiCumulants(df: BigFloat, count: number): BigFloat[] {
  const moments = [df.like(1), chiMean(df)];
  const cumulants: BigFloat[] = [];
  for (let n = 1; n <= count; n++) {
    moments.push(moments[n - 1].mul(df.add(n - 1)).div(df));
    let cumulant = moments[n];
    for (let j = 1, choose = 1; j < n; choose = (choose * (n - j)) / j++) {
      cumulant = cumulant.sub(cumulants[j - 1].mul(moments[n - j]).mul(choose));
    }
    cumulants.push(cumulant);
  }
  return cumulants;
}

/** The summaries of Z + Σ groups. Terms of either sign cancel, so each sum is judged against that of their sizes. */
export function upsilonSummaries(groups: readonly Group[], law: Law): Summaries {
  const terms = groups.map(({ df, t, count }) => {
    const cumulants = df === Infinity ? [1, 0, 0, 0].map(hp) : chiCumulants(hp.withBits(512)(df), 4);
    return cumulants.map((cumulant, i) => cumulant.mul(hp(t).pow(i + 1)).mul(count));
  });
  const variance = terms.reduce((sum, term) => sum.add(term[1]), hp(1));
  const total = (i: number, unit: BigFloat) =>
    nearZero(
      terms.reduce((sum, term) => sum.add(term[i]), hp(0)).div(unit),
      terms.reduce((sum, term) => sum.add(term[i].abs()), hp(0)).div(unit),
    );
  const [mean, sd] = [terms.reduce((sum, term) => sum.add(term[0]), hp(0)), variance.sqrt()];
  return {
    mode: nearZero(smoothMode(law, mean.sub(sd.mul(2)), mean.add(sd.mul(2))), sd),
    // A wider law would take thousands of points.
    entropy: sd.lt(8) ? smoothEntropy(law, mean, 0.3) : undefined,
    mean: total(0, hp(1)),
    variance,
    skewness: total(2, variance.pow(1.5)),
    kurtosisExcess: total(3, variance.square()),
  };
}
