import { exp, scaled } from "@dist/special-functions/kernels";
import { solved } from "./motion";
import { type Formulas, flatAtZero, type Sensitivity } from "./sensitivity";
import { over, type Slope, slope, sum } from "./slope";

/** On its own side of this point, each series is complete with n up to 7. */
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

/** The slope of the log density, from Kolmogorov's series or from Jacobi's transformation of it (DLMF 20.7.32). */
function scores(x: number): Slope[] {
  const square = scaled(x).times(x);
  if (x > SWITCH) {
    const ratio = ratioOfSeries(2 * x * x, 1, (nn) => [nn * nn, nn]);
    return [over(sum(slope(1), slope(-4 * ratio, 1, square)), x)];
  }
  const size = scaled((Math.PI * Math.PI) / 8).over(square);
  const u = size.value();
  const ratio = ratioOfSeries(u, 2, (nn) => [nn * (2 * nn - 3 / u), 2 * nn - 1 / u]);
  return [over(sum(slope(-2), slope(2 * ratio, 1, size)), x)];
}

/** The response of Kolmogorov's law, which has no parameters. */
export function kolmogorovSensitivity(law: Formulas): Sensitivity {
  return { ...solved(law, { scores, velocities: () => [] }), special: flatAtZero };
}
