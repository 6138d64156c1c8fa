/**
 * Ratios of gamma functions at real and complex arguments, by Stirling's series (DLMF 5.11.1). A small argument is
 * first raised by Γ(a + 1) = a Γ(a). The large terms of the two log gammas are cancelled algebraically.
 */

import { Complex, complexLogExcess, LOG_EXCESS_RADIUS } from "@dist/special-functions/internal";
import {
  carried,
  deviance,
  log,
  logGammaWide,
  logMinusDigamma,
  logOf,
  stirlingError,
  type Wide,
} from "@dist/special-functions/kernels";

/** Stirling's series is used from here up, and a little to the left of the vertical through here. */
const STIRLING_START = 12;

/** B₂ₖ / 2k (2k - 1), from the last that counts to the first (DLMF 5.11.1). */
const STIRLING = [-3617 / 122400, 1 / 156, -691 / 360360, 1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12];

/** The whole number that must be added to a shape for Stirling's series to be accurate. */
export function liftOf(shape: number): number {
  return Math.max(0, Math.ceil(STIRLING_START - shape));
}

/** The digamma function, for x > 0. */
export function psi(x: number): number {
  return log(x) - logMinusDigamma(x);
}

/** log(Γ(top) / Γ(bottom)), for positive arguments. Its absolute error grows only with their difference. */
export function logGammaRatio(top: Wide, bottom: Wide): Wide {
  const [a, b] = [top.high, bottom.high];
  const rest = psi(a) * top.low - psi(b) * bottom.low;
  if (Math.min(a, b) < 1000)
    return carried(logGammaWide(a))
      .minus(carried(logGammaWide(b)))
      .plus(rest);
  return logOf(b)
    .times(top.minus(top.low).minus(b).plus(0.5))
    .minus(logOf(a).times(0.5))
    .plus(carried(deviance(a, b, 0)))
    .plus(stirlingError(a) - stirlingError(b) + rest);
}

function stirlingSeries(z: Complex): Complex {
  const inverse = new Complex(1, 0).over(z);
  const square = inverse.times(inverse);
  let re = 0;
  let im = 0;
  for (let k = z.size() > 1000 ? STIRLING.length - 3 : 0; k < STIRLING.length; k++) {
    const next = re * square.re - im * square.im + STIRLING[k];
    im = re * square.im + im * square.re;
    re = next;
  }
  return inverse.times(new Complex(re, im));
}

/**
 * log(Γ(shape + t) / Γ(shape)) - t log(shape + liftOf(shape)), up to a multiple of 2πi, for t within 113° of the
 * positive axis. The linear part is left to the caller, where it cancels against others.
 */
export function centredLogGamma(shape: number, t: Complex): Complex {
  const lift = liftOf(shape);
  const base = shape + lift;
  const y = t.scaled(1 / base);
  const excess = y.size() <= LOG_EXCESS_RADIUS ? complexLogExcess(-y.re, -y.im) : undefined;
  const log1p = excess ? y.minus(excess) : y.shifted(1).log();
  const growth = excess ? y.times(log1p).minus(excess) : y.shifted(1).times(log1p).minus(y);
  const series = stirlingSeries(t.shifted(base)).shifted(-stirlingError(base));
  const lifted = growth.scaled(base).minus(log1p.scaled(0.5)).plus(series);
  if (lift === 0) return lifted;
  // The product of the factors 1 + t / (shape + k) by which the shape was lifted.
  let re = 1;
  let im = 0;
  for (let k = 0; k < lift; k++) {
    const inverse = 1 / (shape + k);
    const next = re + (re * t.re - im * t.im) * inverse;
    im += (re * t.im + im * t.re) * inverse;
    re = next;
  }
  return lifted.minus(new Complex(re, im).log());
}
