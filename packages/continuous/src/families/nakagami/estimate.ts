/**
 * The maximum-likelihood estimates of Nakagami's law, which are those of a gamma law for the squares of the data. The
 * spread is the mean square, and the shape m solves log m - ψ(m) = log(mean x²) - mean(log x²). The two estimates are
 * uncorrelated.
 */
import type { Estimator } from "@dist/special-functions/internal";
import { sampleMean, trigammaExcess } from "@dist/special-functions/internal";
import { expExcess, expm1, findRoot, logExcess, logMinusDigamma, logRatio } from "@dist/special-functions/kernels";

/** What `fit` knows of Nakagami's distribution. */
export const estimator: Estimator = {
  closedForm(sample) {
    const { least, greatest, count } = sample;
    if (least <= 0) return undefined;
    // Squaring would round away the digits in which close data differ, and could overflow. So each square is taken as
    // the logarithm of its ratio to the mean square, and the right side becomes a mean of positive terms.
    const centre = greatest * Math.sqrt(sampleMean(sample, (x) => (x / greatest) * (x / greatest)).high);
    const logSquare = (x: number): number => 2 * logRatio(x, centre).high;
    const excess = sampleMean(sample, (x) => expm1(logSquare(x))).high;
    const target = sampleMean(sample, (x) => expExcess(logSquare(x))).high - logExcess(excess);

    // 1/2m < log m - ψ(m) < 1/m brackets the root.
    const shape = findRoot((m) => logMinusDigamma(m) - target, 0.49 / target, 1.01 / target);
    const spread = centre * (centre + centre * excess);
    return {
      shape: { value: shape, loadings: [shape / Math.sqrt(count * shape * trigammaExcess(shape)), 0] },
      spread: { value: spread, loadings: [0, spread / Math.sqrt(count * shape)] },
    };
  },
};
