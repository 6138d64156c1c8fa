/**
 * The maximum-likelihood estimates of the von Mises law. The location is the direction of the mean of the unit vectors,
 * and the concentration κ makes I₁(κ) / I₀(κ) equal to their mean cosine about it (Mardia and Jupp, "Directional
 * Statistics", 2000). The support must hold the data, so the location stops where it would leave one of them out.
 */
import type { Estimator, Sample } from "@dist/special-functions/internal";
import { atanPi, besselRatio, besselRatioDeficit, cosineDeviation, sampleMean } from "@dist/special-functions/internal";
import { atan2, findRoot, wide } from "@dist/special-functions/kernels";
import { PI } from "../../shared/wide-sine";
import { sine } from "./angle";

/** If stopping the location costs more log-likelihood than this, the angles were cut at the wrong place on the circle. */
const MAX_LOSS = 10;

/** The mean sine of the angles from `centre`, or their mean cosine for a `shift` of 1. */
function meanSine(sample: Sample, centre: number, shift: number): number {
  return sampleMean(sample, (x) => sine(wide(x).minus(centre), shift)).high;
}

/** The direction of the mean vector. A second pass about the first answer keeps the digits of a narrow sample. */
function meanDirection(sample: Sample): number {
  const middle = sample.least / 2 + sample.greatest / 2;
  const rough = middle + atan2(meanSine(sample, middle, 0), meanSine(sample, middle, 1));
  return rough + Math.PI * atanPi(meanSine(sample, rough, 0) / meanSine(sample, rough, 1));
}

/** The least and the greatest location whose support holds every angle, also once its ends are rounded. */
function allowedLocations({ least, greatest }: Sample): [low: number, high: number] {
  const reach = Math.PI - Number.EPSILON * Math.max(Math.abs(least), Math.abs(greatest));
  return [greatest - reach, least + reach];
}

/** What to do with angles that were not cut opposite their mean direction. */
function remedy(direction: number): string {
  return `the angles must be in radians and lie within π of their mean direction, ${direction}: add or subtract 2π where they do not`;
}

/** What `fit` knows of the von Mises distribution. */
export const estimator: Estimator = {
  closedForm(sample) {
    const { least, greatest, count } = sample;
    const direction = meanDirection(sample);
    if (wide(greatest).minus(least).times(0.5).minus(PI).high > 0) return remedy(direction);
    const [low, high] = allowedLocations(sample);
    const location = Math.max(low, Math.min(direction, high));
    const meanCosine = meanSine(sample, location, 1);
    const length = meanSine(sample, direction, 1);
    if (!(length > 1e-15)) return "the angles have no mean direction";
    if (!(meanCosine > 0) || count * (length * length - meanCosine * meanCosine) > MAX_LOSS) return remedy(direction);

    const deficit = sampleMean(sample, (x) => {
      const half = sine(wide(x).minus(location).times(0.5));
      return 2 * half * half;
    }).high;
    if (!(deficit > 1e-300)) return "the concentration would be beyond the doubles";
    const concentration =
      meanCosine < 0.5
        ? findRoot((kappa) => besselRatio(kappa) - meanCosine, meanCosine, 3 * meanCosine)
        : findRoot((kappa) => besselRatioDeficit(kappa) - deficit, 0.4 / deficit, 1 / deficit);
    // Where the support stops the location, the likelihood has no peak in it, and so gives it no standard error.
    const locationError = location === direction ? 1 / Math.sqrt(count * concentration * meanCosine) : NaN;
    return {
      concentration: { value: concentration, loadings: [1 / (Math.sqrt(count) * cosineDeviation(concentration)), 0] },
      location: { value: location, loadings: [0, locationError] },
    };
  },

  caution(sample, fixed) {
    if ("location" in fixed) return undefined;
    const direction = meanDirection(sample);
    const [low, high] = allowedLocations(sample);
    return direction < low || direction > high ? `for the estimates on the circle, ${remedy(direction)}` : undefined;
  },
};
