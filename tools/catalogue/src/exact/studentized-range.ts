/** The studentized range, by trapezoid rules on its textbook integrals, with steps that leave about 20 digits. */
import type { BigFloat } from "@dist/testing";
import type { Law } from "./law";
import { hp } from "./precision";
import { fromRawMoments } from "./summaries";

const real = hp.withBits(128);

const NEGLIGIBLE = 1e-21;

/** The density of log W, P[W ≤ w] and P[W > w]. */
type Part = "density" | "lower" | "upper";

const normalDensity = (z: BigFloat): BigFloat =>
  z
    .square()
    .div(-2)
    .exp()
    .mul(real(1).div(real.pi.mul(2).sqrt()));

/** P[Z > z]. MPFR's erf is several times as fast as its erfc. */
function normalTail(z: BigFloat): BigFloat {
  const x = z.div(real(2).sqrt());
  return (x.lt(4) ? real(1).sub(x.erf()) : x.erfc()).div(2);
}

/** The sum of term(first), term(first + step), … for terms that rise, if at all, before they fall. */
function sumFrom(first: number, step: number, term: (index: number) => BigFloat): BigFloat {
  let sum = real(0);
  for (let index = first; ; index += step) {
    const next = term(index);
    sum = sum.add(next);
    if (next.le(sum.mul(NEGLIGIBLE))) return sum;
  }
}

/** The integrands at the largest value z = w/2 + u, each with its mirror image at w/2 − u. */
function integrands(groups: number, w: BigFloat, u: BigFloat): Record<Part, BigFloat> {
  const [far, near] = [w.div(2).add(u), w.div(2).sub(u)];
  const [farDensity, nearDensity] = [far, near].map(normalDensity);
  const [beyondFar, beyondNear] = [far, near].map(normalTail);
  // The midpoint rule, where the difference would cancel.
  const inside = w.lt(1e-12) ? normalDensity(u).mul(w) : real(1).sub(beyondFar).sub(beyondNear).max(0);
  const someBelow = (above: BigFloat, below: BigFloat): BigFloat => {
    const share = below.div(real(1).sub(above)).min(1);
    return real(1)
      .sub(above)
      .pow(groups - 1)
      .mul(
        share
          .neg()
          .log1p()
          .mul(groups - 1)
          .expm1()
          .neg(),
      );
  };
  return {
    density: inside
      .pow(groups - 2)
      .mul(farDensity)
      .mul(nearDensity)
      .mul(w.mul(2 * (groups - 1))),
    lower: inside.pow(groups - 1).mul(farDensity.add(nearDensity)),
    upper: someBelow(beyondFar, beyondNear).mul(farDensity).add(someBelow(beyondNear, beyondFar).mul(nearDensity)),
  };
}

function rangeAt(groups: number, w: BigFloat): Record<Part, BigFloat> {
  const step = Math.min(0.4 / (1 + Math.log(groups / 2)), w.lt(5) ? 0.58 / Math.sqrt(groups) : 1);
  const rows: Record<Part, BigFloat>[] = [];
  const rowAt = (i: number): Record<Part, BigFloat> => {
    rows[i] ??= integrands(groups, w, real(step).mul(i));
    return rows[i];
  };
  const integral = (part: Part): BigFloat =>
    sumFrom(0, 1, (i) => rowAt(i)[part].div(i === 0 ? 2 : 1))
      .mul(step)
      .mul(groups);
  // Of the two tails, the one that may be near 1 is a complement.
  const isNarrow = w.lt(Math.sqrt(4 * Math.log(groups)));
  const tail = integral(isNarrow ? "lower" : "upper");
  const [lower, upper] = isNarrow ? [tail, real(1).sub(tail)] : [real(1).sub(tail), tail];
  return { density: integral("density"), lower, upper };
}

const known = new Map<string, Record<Part, BigFloat>>();

/** The integral over log w of a part of the range's law, times a weight, outwards from a w near the peak. */
function overRange(
  groups: number,
  df: number,
  part: Part,
  near: number,
  weight: (logW: BigFloat) => BigFloat,
): BigFloat {
  const perUnit = 16 * Math.ceil(Math.sqrt(5 * (df + groups) + 200) / 16);
  const term = (index: number): BigFloat => {
    const logW = real(index).div(perUnit);
    if (part === "upper" && logW.mul(groups - 1).lt(-50)) return weight(logW);
    const key = `${groups} ${index / perUnit}`;
    const point = known.get(key) ?? rangeAt(groups, logW.exp());
    known.set(key, point);
    return point[part].mul(weight(logW));
  };
  const start = Math.round(Math.log(near) * perUnit);
  return sumFrom(start, 1, term)
    .add(sumFrom(start - 1, -1, term))
    .div(perUnit);
}

/** The law of W / S, for the range W of some standard normal values and S = √(χ² / df). */
export function studentizedRangeLaw(groups: number, df: number): Law {
  const logOf = (part: Part, x: BigFloat): BigFloat => {
    if (df === Infinity) return hp(rangeAt(groups, real(x))[part].log());
    const shape = hp(df).div(2);
    const logPeak = real(shape.log().mul(shape).sub(shape).sub(shape.logGamma()).add(hp(2).log()));
    const logX = real(x).log();
    const weight = (logW: BigFloat): BigFloat => {
      const z = logW.sub(logX).mul(2);
      return z
        .sub(z.expm1())
        .mul(df / 2)
        .add(logPeak)
        .exp();
    };
    return hp(overRange(groups, df, part, 1 / Math.hypot(1 / x.toNumber(), 1 / Math.sqrt(2 * df + 40)), weight).log());
  };
  return {
    support: [0, Infinity],
    logpdf: (x) => logOf("density", x).sub(x.log()),
    logcdf: (x) => logOf("lower", x),
    logsf: (x) => logOf("upper", x),
  };
}

/** The moments that exist, from E Qʳ = E Wʳ (df/2)^(r/2) Γ((df − r)/2) / Γ(df/2). */
export function studentizedRangeMoments(groups: number, df: number): ReturnType<typeof fromRawMoments> {
  const shape = hp(df).div(2);
  const rawMoment = (r: number): BigFloat => {
    const range = hp(overRange(groups, 0, "density", 4, (logW) => logW.mul(r).exp()));
    if (df === Infinity) return range;
    return range.mul(shape.pow(r / 2)).mul(
      shape
        .sub(r / 2)
        .logGamma()
        .sub(shape.logGamma())
        .exp(),
    );
  };
  return fromRawMoments([1, 2, 3, 4].filter((r) => r < df).map(rawMoment));
}
