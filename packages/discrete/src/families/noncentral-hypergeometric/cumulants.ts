/**
 * The first four cumulants of a - mode under Fisher's law, from the modal table. They are wide, because the third and the
 * fourth are far smaller than the moments that they come from.
 */
import { type Wide, wide } from "@dist/special-functions/kernels";
import type { OddsTable } from "../../shared/odds-table";
import { stepRatio } from "./weights";

/** From this standard deviation up, the series is accurate. Below it, the sums have under a thousand terms. */
const SERIES_FROM = 30;

/** The terms of the series, and the passes that correct them. Each gains about two digits or more. */
const SERIES_LENGTH = 14;

/** A weight below this share of the spread of the others changes no cumulant. */
const NEGLIGIBLE_WEIGHT = 1e-32;

/** From the moments about the mode, weight by weight. */
function bySums(table: OddsTable, odds: number): Wide[] {
  const sums = [1, 0, 0, 0, 0].map(wide);
  for (const side of [1, -1]) {
    let weight = wide(1);
    for (let distance = 0; distance < table.reach(side) && weight.high > NEGLIGIBLE_WEIGHT * sums[2].high; distance++) {
      weight = weight.times(stepRatio(table, odds, side * distance, side));
      for (let order = 0, term = weight; order <= 4; order++, term = term.times(side * (distance + 1))) {
        sums[order] = sums[order].plus(term);
      }
    }
  }
  const [, mean, m2, m3, m4] = sums.map((sum) => sum.over(sums[0]));
  const variance = m2.minus(mean.times(mean));
  const third = m3.minus(mean.times(m2.plus(variance.times(2))));
  const fourth = m4.minus(mean.times(m3)).minus(variance.times(m2).plus(third.times(mean)).times(3));
  return [mean, variance, third, fourth];
}

/**
 * The ratio of neighbouring masses gives E[a d] = ω E[b c]. Let x(θ) be the mean of a - mode at the odds ω e^θ, whose
 * derivatives are the cumulants. Then (a + x)(d + x) + x′ = ω e^θ ((b - x)(c - x) + x′). Each pass corrects every Taylor
 * coefficient of x by the residual of that equation at its own order. The next order enters only over the variance, so
 * the passes converge quickly.
 */
function bySeries({ a, b, c, d }: OddsTable, odds: number): Wide[] {
  const x = Array.from({ length: SERIES_LENGTH + 1 }, () => wide(0));
  const slope = a + d + odds * (b + c);
  for (let pass = 0; pass < SERIES_LENGTH; pass++) {
    const right: Wide[] = [];
    for (let i = 0; i < SERIES_LENGTH; i++) {
      let common = x[i + 1].times(i + 1);
      for (let j = 0; j <= i; j++) common = common.plus(x[j].times(x[i - j]));
      const left = common.plus(x[i].times(a + d)).plus(i === 0 ? wide(a).times(d) : 0);
      right[i] = common.minus(x[i].times(b + c)).plus(i === 0 ? wide(b).times(c) : 0);
      // The product with the series of e^θ, by Horner's rule.
      const tilted = right.reduce((sum, term, j) => sum.over(i - j + 1).plus(term));
      const correction = left.minus(tilted.times(odds)).over(slope);
      x[i] = x[i].minus(correction);
      right[i] = right[i].plus(correction.times(b + c));
    }
  }
  return [x[0], x[1], x[2].times(2), x[3].times(6)];
}

/** The mean less the mode, the variance, and the third and fourth cumulants. */
export function cumulantsAround(modal: OddsTable, odds: number): Wide[] {
  return modal.standardError() * SERIES_FROM > 1 ? bySums(modal, odds) : bySeries(modal, odds);
}
