/**
 * The mass C(n, k) B(k + α, n - k + β) / B(α, β). Its gamma functions are those of the 2 × 2 table of k, n - k, α and β, so
 * by Stirling's formula its exponent is the deviance of the four cells from their expected values (Loader, 2000).
 * Nothing then cancels, however large the shapes are.
 */
import {
  carried,
  deviance,
  LOG_ROOT_TWO_PI,
  LOG_ROOT_TWO_PI_LOW,
  logGammaWide,
  logOf,
  type Scaled,
  scaled,
  stirlingError,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";

/** From here up, the error of Stirling's formula is small enough to be a double. */
const STIRLING_FROM = 10;

/** log(Γ(x) (e / x)ˣ), for x > 0. */
function gammaRest(x: Wide): Wide {
  const { high } = x;
  const logX = logOf(high);
  // The slope in log x is about -1 below 1 and -1/2 above, which is close enough for a low word.
  const drift = (x.low / high) * (0.5 + 0.5 / (1 + 3 * high));
  if (high < STIRLING_FROM) return carried(logGammaWide(high)).minus(logX.minus(1).times(high)).minus(drift);
  return logX
    .times(-0.5)
    .plus(LOG_ROOT_TWO_PI)
    .plus(stirlingError(high) + LOG_ROOT_TWO_PI_LOW - drift);
}

/** log(k! (e / k)ᵏ), for a count k. */
function factorialRest(k: number): Wide {
  return k === 0 ? wide(0) : gammaRest(wide(k)).plus(logOf(k));
}

/** The deviance of a cell from its expected value, which is both cell + gap and row × column / total. */
function cellDeviance(cell: number, gap: Wide, row: Wide, column: Wide, total: Wide): Wide {
  if (cell === 0) return gap;
  if (gap.high < -cell / 2) {
    // The sum would cancel, and the product may underflow.
    return gap.minus(row.log().plus(column.log()).minus(total.log()).minus(logOf(cell)).times(cell));
  }
  const expected = gap.plus(cell);
  return carried(deviance(cell, expected.high, expected.low));
}

/** The mass function on 0 to n, for n >= 1 and shapes from 1e-300 to 1e300. */
export function betaBinomialMass(n: number, alpha: number, beta: number): (k: number) => Scaled {
  const trials = wide(n);
  const shapes = wide(alpha).plus(beta);
  const total = shapes.plus(n);
  const [alphaShare, betaShare] = [wide(alpha).over(total), wide(beta).over(total)];
  const constant = factorialRest(n)
    .plus(gammaRest(shapes))
    .minus(gammaRest(total))
    .minus(gammaRest(wide(alpha)))
    .minus(gammaRest(wide(beta)));
  return (k) => {
    const successes = wide(alpha).plus(k);
    const failures = wide(beta).plus(n - k);
    const excess = betaShare.times(k).minus(alphaShare.times(n - k));
    const lack = excess.negated();
    const deviances = cellDeviance(k, lack, trials, successes, total)
      .plus(cellDeviance(n - k, excess, trials, failures, total))
      .plus(cellDeviance(alpha, excess, shapes, successes, total))
      .plus(cellDeviance(beta, lack, shapes, failures, total));
    const rests = gammaRest(successes)
      .plus(gammaRest(failures))
      .minus(factorialRest(k))
      .minus(factorialRest(n - k));
    return scaled(1, constant.plus(rests).minus(deviances));
  };
}
