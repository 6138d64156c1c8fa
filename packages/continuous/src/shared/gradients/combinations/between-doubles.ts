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

  const touchesEnd = near === end || far === end;
  const first = near === end ? far : near;
  const distance = first - end;
  // Doubling the distance gives a long baseline from which to extrapolate into the last gap.
  const nodes = touchesEnd ? [first + distance, first + 3 * distance] : [far, far + (far - near)];
  if (!nodes.every((node) => node > law.low && node < law.high)) nodes[1] = first + (first - nodes[0]);
  const [second, third] = nodes.map((node) => log1p((node - first) / distance));
  const target = touchesEnd ? log(z.minus(end).high / distance) : log1p(z.low / distance);
  const [atFirst, atSecond, atThird] = [first, ...nodes].map(partialsAt);
  return atFirst.map((partial, i) => {
    if (touchesEnd && Number.isFinite(linear[i])) return linear[i];
    const value = alongCurve(partial, atSecond[i], atThird[i], third / second, target / second);
    return Number.isNaN(value) ? partial : value;
  });
}

/**
 * Beside an end, a partial behaves as a power or as the logarithm of the distance from it. Each form is laid through two
 * values, at the positions 0 and 1 on the scale of log distance. The one that better predicts a third gives the target's.
 */
function alongCurve(first: number, second: number, third: number, positionOfThird: number, position: number): number {
  const asLogarithm = (at: number): number => first + (second - first) * at;
  const asPower = (at: number): number => first * exp(at * log1p((second - first) / first));
  const isPower = Math.abs(asPower(positionOfThird) - third) < Math.abs(asLogarithm(positionOfThird) - third);
  return isPower ? asPower(position) : asLogarithm(position);
}
