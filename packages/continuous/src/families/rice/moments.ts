/**
 * The moments of Rice's law. In units of the scale, and with a = distance / scale, E Xⁿ is 2^(n/2) Γ(1 + n/2) times
 * Kummer's M(-n/2, 1, -a²/2). The central moments cancel by up to a⁸, so the raw ones are summed in wide numbers, and
 * for a large a the cancellation is done beforehand, in their asymptotic series (DLMF 13.7.2).
 */
import { Wide, wide } from "@dist/special-functions/kernels";

/** The summaries that come from the first four moments. */
export interface RiceMoments {
  readonly mean: number;
  readonly standardDeviation: number;
  readonly skewness: number;
  readonly kurtosisExcess: number;
}

/** The series in 1/a² of a (mean - a), of the variance, and of the third and fourth cumulants times a³ and a⁴. */
const MEAN = [0.5, 0.125, 0.1875, 0.5859375, 2.87109375, 19.3798828125, 167.49755859375, 1769.1929626464844];
const VARIANCE = [1, -0.5, -0.5, -1.375, -6.375, -41.8125, -355.3125, -3712.1484375, -46051.5234375];
const THIRD = [
  1, 2.25, 9.75, 62.40625, 525.4453125, 5471.349609375, 67814.859375, 974663.8439941406, 15935623.828582764,
  292073828.2769394,
];
const FOURTH = [-3, -12, -75, -631.5, -6621.5625, -82753.875, -1198777.5, -19737670.21875, -363972312.2109375];

/** From this a on, those series reach the last bit. */
const ASYMPTOTIC_START = 30;

function fromCumulants(mean: number, scale: number, variance: number, third: number, fourth: number): RiceMoments {
  const deviation = Math.sqrt(variance);
  return {
    mean,
    standardDeviation: scale * deviation,
    skewness: third / (variance * deviation),
    kurtosisExcess: fourth / (variance * variance),
  };
}

/** X² is chi-squared on 2 + 2k degrees of freedom for a Poisson count k, so the odd moments are means over k. */
function byPoissonMixture(a: Wide, scale: number): RiceMoments {
  const square = a.times(a);
  let weight = wide(1);
  // The mean of a chi variable on 2 degrees of freedom is √(π/2).
  let chiMean = new Wide(1.2533141373155003, -9.164289990229583e-17);
  let [total, first, third] = [wide(0), wide(0), wide(0)];
  for (let k = 0; k < 1000 && weight.high > 1e-36 * total.high; k++) {
    const term = weight.times(chiMean);
    total = total.plus(weight);
    first = first.plus(term);
    third = third.plus(term.times(2 * k + 3));
    weight = weight.times(square).over(2 * k + 2);
    chiMean = chiMean.times(2 * k + 3).over(2 * k + 2);
  }
  const mean = first.over(total);
  const meanSquared = mean.times(mean);
  const variance = square.plus(2).minus(meanSquared);
  const thirdCentral = third.over(total).minus(mean.times(variance.times(3).plus(meanSquared)));
  const lowerTerms = mean
    .times(thirdCentral)
    .times(4)
    .plus(meanSquared.times(variance.times(6).plus(meanSquared)));
  const fourthCentral = square.times(square.plus(8)).plus(8).minus(lowerTerms);
  const fourth = fourthCentral.minus(variance.times(variance).times(3));
  return fromCumulants(scale * mean.high, scale, variance.high, thirdCentral.high, fourth.high);
}

/** The moments, for a distance that is not negative and a positive scale. */
export function riceMoments(distance: number, scale: number): RiceMoments {
  if (distance / scale < ASYMPTOTIC_START) return byPoissonMixture(wide(distance).over(scale), scale);
  const inverse = scale / distance;
  const t = inverse * inverse;
  const sum = (series: number[]): number => series.reduceRight((rest, term) => rest * t + term);
  const mean = distance + scale * inverse * sum(MEAN);
  return fromCumulants(mean, scale, sum(VARIANCE), inverse * t * sum(THIRD), t * t * sum(FOURTH));
}
