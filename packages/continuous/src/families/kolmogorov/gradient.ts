/**
 * The score in x of Kolmogorov's law. It comes from differentiating Kolmogorov's series for the density term by term
 * or, at a small x, Jacobi's transformation of that series (DLMF 20.7.32).
 */

import { exp, scaled } from "@dist/special-functions/kernels";
import { type FamilyGradient, flatAtZero } from "../../shared/gradients/protocol";
import { over, type Signed, signed, sum } from "../../shared/gradients/signed";
import { withSolvedQuantile } from "../../shared/gradients/solved-quantile";
import { type Kolmogorov, kolmogorov } from "./index";

/** On its own side of this point, each series has converged by n = 7. */
const SWITCH = 0.8;

/** The ratio of two sums over n of weights times e^(-n² u), with n in steps of `stride`. */
function ratioOfSeries(u: number, stride: number, weights: (square: number) => [top: number, bottom: number]): number {
  let [top, bottom] = weights(1);
  for (let n = 1 + stride; n <= 7; n += stride) {
    const term = (n % 2 ? 1 : -1) * exp((1 - n * n) * u);
    const [above, below] = weights(n * n);
    top += term * above;
    bottom += term * below;
  }
  return top / bottom;
}

/** The derivative of the log density in x. */
function score(x: number): Signed[] {
  const square = scaled(x).times(x);
  if (x > SWITCH) {
    const ratio = ratioOfSeries(2 * x * x, 1, (nn) => [nn * nn, nn]);
    return [over(sum(signed(1), signed(-4 * ratio, 1, square)), x)];
  }
  const size = scaled((Math.PI * Math.PI) / 8).over(square);
  const u = size.value();
  const ratio = ratioOfSeries(u, 2, (nn) => [nn * (2 * nn - 3 / u), 2 * nn - 1 / u]);
  return [over(sum(signed(-2), signed(2 * ratio, 1, size)), x)];
}

/** The gradient of `Kolmogorov`, which has no parameters. */
export const kolmogorovGradient: FamilyGradient<Kolmogorov> = {
  family: kolmogorov,
  derivatives: (_, law) => ({ ...withSolvedQuantile(law, { score, dxdTheta: () => [] }), specialCase: flatAtZero }),
};
