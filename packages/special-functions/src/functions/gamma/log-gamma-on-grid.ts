/** log Γ for an exponent, where only the absolute error counts: about 2^-56. It takes one logarithm and no loop. */
import { carry } from "../../arithmetic/double-double";
import { onGrid, powerOnGrid } from "../../arithmetic/grid";
import { log, logInParts } from "../../arithmetic/log";
import { logGammaWide, STIRLING_START } from "./log-gamma";
import { LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW, stirlingExcess, stirlingSeries } from "./log-gamma.generated";

/** log Γ(x + xLow), split as `onGrid` does, for x under 2^17. The low word enters through a rough value of ψ. */
export function logGammaOnGrid(x: number, xLow: number): number {
  if (x < 0.5) return smallLogGammaOnGrid(x, xLow);
  const logX = logInParts(x, 0);
  const power = powerOnGrid(x - 0.5, logX - 1);
  const reciprocal = 1 / x;
  const series = x < STIRLING_START ? 1 / 12 + stirlingExcess(reciprocal) : stirlingSeries(reciprocal * reciprocal);
  const rest = (series - xLow * (0.5 + 0.07 * reciprocal)) * reciprocal + xLow * logX + carry.low;
  return power + onGrid(LOG_ROOT_TWO_PI - 0.5, LOG_ROOT_TWO_PI_LOW + rest);
}

function smallLogGammaOnGrid(x: number, xLow: number): number {
  const correction = xLow === 0 ? 0 : xLow * log(x + 0.5) - xLow / x;
  return onGrid(logGammaWide(x), carry.low + correction);
}
