/**
 * The logarithm of yᵃ e⁻ʸ / Γ(a), split into its peak at y = a and the deviance below that peak. Neither part grows
 * like a log a, so sums of them keep their digits at any shape (Loader, "Fast and accurate computation of binomial
 * probabilities", 2000). The Dirichlet, multinomial, Wishart and t densities are all such sums.
 */
import {
  carried,
  deviance,
  LOG_ROOT_TWO_PI,
  LOG_ROOT_TWO_PI_LOW,
  logGammaWide,
  logOf,
  stirlingError,
  Wide,
} from "@dist/special-functions/internal";

/** log √(2π). */
export function logRootTwoPi(): Wide {
  return new Wide(LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW);
}

/** a log a - a - log Γ(a), for a > 0. */
export function logGammaPeak(a: number): Wide {
  if (a >= 10) return logOf(a).times(0.5).minus(logRootTwoPi()).minus(stirlingError(a));
  return logOf(a)
    .minus(1)
    .times(a)
    .minus(carried(logGammaWide(a)));
}

/** y - a - a log(y / a) at y = first × second, for a, first and second >= 0. The product may underflow. */
export function devianceOfProduct(a: number, first: Wide, second: Wide): Wide {
  const y = first.times(second);
  if (y.high > 1e-280 || a === 0) return carried(deviance(a, y.high, y.low));
  return logOf(a).minus(first.log()).minus(second.log()).minus(1).times(a).plus(y);
}
