/**
 * The maximum-likelihood estimates of Rice's law. They match the mean square, distance² + 2 scale², which leaves one
 * equation in a = distance / scale: the distance is the mean of x I₁(z) / I₀(z), where z = a x / scale.
 */
import type { Estimator } from "@dist/special-functions/internal";
import { besselRatio, besselRatioDeficit, cosineDeviation, sampleMean } from "@dist/special-functions/internal";
import { findRoot } from "@dist/special-functions/kernels";

/** Below this a, the equation is lost in rounding, and the likelihood is level with that at a distance of 0. */
const SMALLEST_RATIO = 1e-3;

/** What `fit` knows of Rice's distribution. */
export const estimator: Estimator = {
  closedForm(sample) {
    const { least, greatest, count } = sample;
    if (least <= 0) return undefined;
    // Everything is in units of the greatest value, so that no square overflows.
    const meanOf = (term: (x: number) => number): number => sampleMean(sample, (x) => term(x / greatest)).high;
    const drop = (x: number): number => (greatest - x) / greatest;
    const meanDrop = sampleMean(sample, drop).high;
    const variance = sampleMean(sample, (x) => (drop(x) - meanDrop) * (drop(x) - meanDrop)).high;
    const mean = meanOf((x) => x);
    const meanSquare = meanOf((x) => x * x);
    const scaleAt = (a: number): number => Math.sqrt(meanSquare / (a * a + 2));

    function excess(a: number): number {
      const scale = scaleAt(a);
      if (a < 1) return meanOf((x) => x * besselRatio((a * x) / scale)) - a * scale;
      // Where the ratio is near 1, the mean less the distance is taken from the variance, which does not cancel.
      const lead = (2 * scale * scale - variance) / (mean + a * scale);
      return lead - meanOf((x) => x * besselRatioDeficit((a * x) / scale));
    }

    // Data as spread out as Rayleigh's have their maximum at a distance of 0, an edge that the search reports.
    if (!(excess(SMALLEST_RATIO) > 0)) return undefined;
    const a = findRoot(excess, SMALLEST_RATIO, 4 * Math.sqrt(meanSquare / variance));
    const scale = scaleAt(a);

    // In units of the scale, one value's information is [[1 - c, 2ac], [2ac, 4 - 4a²c]].
    const c = meanOf((x) => {
      const root = (x / scale) * cosineDeviation((a * x) / scale);
      return root * root;
    });
    const slope = (2 * a * c) / (1 - c);
    const unit = (greatest * scale) / Math.sqrt(count);
    const scaleError = unit / Math.sqrt(4 - 4 * a * a * c - 2 * a * c * slope);
    return {
      distance: { value: greatest * (a * scale), loadings: [unit / Math.sqrt(1 - c), -slope * scaleError] },
      scale: { value: greatest * scale, loadings: [0, scaleError] },
    };
  },
};
