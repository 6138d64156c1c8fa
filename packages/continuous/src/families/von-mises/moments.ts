/** The second and fourth moments of the von Mises angle, by quadrature. */
import { exp, wide } from "@dist/special-functions/kernels";
import { gaussLegendre } from "../../shared/gauss-legendre";
import { sine } from "./angle";
import { cutoffBeyond } from "./tail";

/** The excess kurtosis in powers of 1/κ from the first, by Laplace's method. */
const KURTOSIS_SERIES = [1.0, 2.0, 5.291666666666667, 16.75, 60.881770833333334, 248.6];

/** The standard deviation and the excess kurtosis, for a concentration that is not negative. */
export function spreadOf(kappa: number): { standardDeviation: number; kurtosisExcess: number } {
  const unit = 1 / Math.sqrt(1 + kappa);
  const moment = (power: (square: number) => number): number => {
    const integrand = (angle: number): number => {
      const half = sine(wide(angle / 2));
      return exp(-2 * (kappa * half) * half) * power((angle / unit) * (angle / unit));
    };
    return gaussLegendre(integrand, cutoffBeyond(kappa, wide(0)));
  };
  const total = moment(() => 1);
  const second = moment((square) => square) / total;
  // For a large κ, the integral would leave only the absolute error of a kurtosis near 3.
  const kurtosisExcess =
    kappa >= 1e4
      ? KURTOSIS_SERIES.reduceRight((sum, term) => (sum + term) / kappa, 0)
      : moment((square) => square * square) / total / (second * second) - 3;
  return { standardDeviation: unit * Math.sqrt(second), kurtosisExcess };
}
