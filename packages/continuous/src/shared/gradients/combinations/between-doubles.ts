/**
 * Partials at a point that is not a double, such as (x - shift) / scale. Rounding the point would cost most of the
 * digits beside an end of the support or in a narrow law, so they are interpolated between the doubles around it.
 */
import { exp, exponentOf, ldexp, log, log1p, type Wide } from "@dist/special-functions/kernels";
import type { ExtendedLaw } from "./part";

/** Within this many doubles of an end, a partial that has a pole there is too curved for a straight line. */
const CLOSE = 1e9;

/** The partials at a wide z in the support of `law`, from a function that gives them at the doubles. */
export function atWidePoint(
  law: ExtendedLaw,
  z: Wide,
  partialsAt: (z: number) => readonly number[],
): readonly number[] {
  const near = z.high;
  if (z.low === 0) return partialsAt(near);
  const step = Math.sign(z.low) * ldexp(1, exponentOf(near) - 52);
  const far = Math.max(law.low, Math.min(near + step, law.high));
  if (far === near) return partialsAt(near);
  const end = near - law.low < law.high - near ? law.low : law.high;
  const isClose = Math.abs(near - end) < CLOSE * Math.abs(step);
  const [atNear, atFar] = [partialsAt(near), partialsAt(far)];
  const linear = atNear.map((partial, i) => partial + (atFar[i] - partial) * (z.low / (far - near)));
  if (!isClose) return linear.map((partial, i) => (Number.isFinite(partial) ? partial : atNear[i]));

  // There a partial behaves as a power of the distance from the end, and two doubles inside give that power.
  const inwards = (end === law.low ? 1 : -1) * Math.abs(step);
  const touchesEnd = near === end || far === end;
  const first = near === end ? far : near;
  const second = touchesEnd ? first + inwards : far;
  const [atFirst, atSecond] = [partialsAt(first), partialsAt(second)];
  const ratio = z.minus(end).high / (first - end);
  const logRatio = touchesEnd ? log(ratio) : log1p(z.low / (first - end));
  const weight = logRatio / log1p((second - first) / (first - end));
  return atFirst.map((partial, i) => {
    const change = (atSecond[i] - partial) / partial;
    const isPower = change > -1 && change < Infinity && !(touchesEnd && Number.isFinite(linear[i]));
    if (isPower) return partial * exp(weight * log1p(change));
    return Number.isFinite(linear[i]) ? linear[i] : partial;
  });
}
