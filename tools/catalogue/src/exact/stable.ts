/**
 * The stable laws in the form S1, by the integrals of Nolan (1997) as he writes them. They are taken by the trapezoid
 * rule around their peak, whose step is halved until the sums settle.
 */
import type { BigFloat } from "@dist/testing";
import type { Law } from "./law";
import { hp, logComplement } from "./precision";

/** The sums have settled when a halving changes them by less than this. Each halving about doubles their digits. */
const SETTLED = 1e-15;
const MAX_HALVINGS = 11;

/** How far the log odds of the angle are followed beyond the peak and the middle. */
const REACH = 56;

/** The logarithms of ∫ e⁻ᵍ, ∫ (1 - e⁻ᵍ) and ∫ g e⁻ᵍ, each over π. From `from` to `to`, g rises from `least`. */
function integrals(logG: (theta: BigFloat) => BigFloat, from: BigFloat, to: BigFloat, least: BigFloat): BigFloat[] {
  const length = to.sub(from);
  const at = (t: BigFloat): [g: BigFloat, weight: BigFloat] => {
    const odds = t.exp();
    const share = odds.div(odds.add(1));
    return [
      logG(from.add(length.mul(share)))
        .min(1000)
        .exp(),
      share.div(odds.add(1)),
    ];
  };
  // Bisection finds where g has risen by 1, and a width over which it rises by little more.
  let [centre, width] = [from.like(0), from.bits / 3];
  for (let [below, above] = [0, Infinity]; width > 1 || above > 20 * below; width /= 2) {
    const excess = at(centre)[0].sub(least).toNumber();
    [below, above] = excess < 1 ? [excess, above] : [below, excess];
    centre = centre.add(excess < 1 ? width / 2 : -width / 2);
    if (width < 1e-60) throw new Error("The stable law's peak was not found");
  }
  // Only the side of the step that is away from the middle is integrated. The other follows from the length.
  const isRising = centre.gt(0) && least.lt(1);
  const [first, last] = [centre.max(0), centre.min(0).neg()].map((way) => Math.asinh((way.toNumber() + REACH) / width));
  let [side, peaked] = [from.like(0), from.like(0)];
  for (let halvings = 0, step = 0.25; halvings <= MAX_HALVINGS; halvings++, step /= 2) {
    const before = [side.mul(2), peaked.mul(2)];
    for (let k = Math.ceil(-first / step); k * step < last; k++) {
      if (halvings > 0 && k % 2 === 0) continue;
      const s = from.like(k * step);
      const [g, share] = at(centre.add(s.sinh().mul(width)));
      const weight = share.mul(s.cosh());
      const isFlat = g.sub(least).gt(300);
      if (isFlat && !isRising) break;
      const fall = isFlat ? g.like(0) : least.sub(g).exp();
      side = side.add(weight.mul(isRising ? least.neg().exp().mul(fall).neg().add(1) : fall));
      peaked = peaked.add(weight.mul(fall).mul(g));
    }
    if (![side, peaked].every((sum, i) => before[i].div(sum).sub(1).abs().lt(SETTLED))) continue;
    const whole = length.abs().div(from.pi());
    const logUnit = whole.mul(step * width).log();
    const logSide = side
      .log()
      .add(logUnit)
      .sub(isRising ? 0 : least);
    const logOther = whole.sub(logSide.exp()).log();
    return [...(isRising ? [logOther, logSide] : [logSide, logOther]), peaked.log().add(logUnit).sub(least)];
  }
  throw new Error("The stable law's integral did not settle");
}

/** The logarithms of the density, the cdf and the survival function. */
type Logs = [logpdf: BigFloat, logcdf: BigFloat, logsf: BigFloat];

const mirrored = ([logpdf, logcdf, logsf]: Logs): Logs => [logpdf, logsf, logcdf];

/** For α = 1 and β > 0. */
function atUnitAlpha(beta: number, z: BigFloat): Logs {
  const right = z.pi().div(2);
  const logFactor = z.mul(right).div(-beta).sub(right.log());
  const logG = (theta: BigFloat): BigFloat => {
    const lever = right.add(theta.mul(beta));
    return logFactor.add(lever.div(theta.cos()).log()).add(lever.mul(theta.tan()).div(beta));
  };
  const least = beta === 1 ? logFactor.sub(1).exp() : z.like(0);
  const [falling, rising, peaked] = integrals(logG, right.neg(), right, least);
  return [peaked.add(right.div(beta).log()), falling, rising];
}

/** For α ≠ 1 and z ≥ 0. */
function atOtherAlpha(alpha: number, beta: number, z: BigFloat): Logs {
  const right = z.pi().div(2);
  const start = right.mul(alpha).tan().mul(beta).atan().div(alpha);
  const cosine = start.mul(alpha).cos();
  const below = alpha < 1 && beta === 1 ? z.like(0) : right.sub(start).div(z.pi());
  if (z.isZero()) {
    const inverse = z.like(1).div(alpha);
    const density = inverse.add(1).gamma().mul(start.cos()).mul(cosine.pow(inverse)).div(z.pi());
    return [density.log(), below.log(), below.neg().log1p()];
  }
  const offset = z.like(alpha).sub(1);
  const power = z.like(alpha).div(offset);
  const logFactor = z.log().mul(power).add(cosine.log().div(offset));
  const logG = (theta: BigFloat): BigFloat => {
    const [cos, angle] = [theta.cos(), start.add(theta).mul(alpha)];
    return logFactor.add(cos.div(angle.sin()).log().mul(power)).add(angle.sub(theta).cos().div(cos).log());
  };
  const isLight = beta === (alpha < 1 ? 1 : -1) || alpha === 2;
  const least = isLight ? logFactor.sub(z.like(alpha).log().mul(power)).exp().mul(offset.abs()) : z.like(0);
  const [from, to] = alpha < 1 ? [start.neg(), right] : [right, start.neg()];
  const [falling, rising, peaked] = integrals(logG, from, to, least);
  const [lower, upper] = alpha < 1 ? [falling, rising] : [rising, falling];
  return [peaked.add(power.abs().div(z).log()), below.isZero() ? lower : lower.exp().add(below).log(), upper];
}

function standardLogs(alpha: number, beta: number, z: BigFloat): Logs {
  const isMirrored = alpha === 1 ? beta < 0 : z.lt(0);
  if (isMirrored) return mirrored(standardLogs(alpha, -beta, z.neg()));
  return alpha === 1 ? atUnitAlpha(beta, z) : atOtherAlpha(alpha, beta, z);
}

/** Any stable law but Cauchy's, inside its support. */
export function stableLaw(alpha: number, beta = 0, location = 0, scale = 1): Law {
  let last: { x: BigFloat; logs: Logs } | undefined;
  const logsAt = (x: BigFloat): Logs => {
    if (last?.x.eq(x)) return last.logs;
    const shift = alpha === 1 ? hp(scale).log().mul(beta).mul(2).div(hp.pi) : 0;
    const z = x.sub(location).div(scale).sub(shift);
    // The peak lies within about |z|^-α or |z| of an end, where the angle must still have digits to spare.
    const bits =
      256 + (z.isZero() ? 0 : 5 * Math.abs(z.exponent)) + (alpha !== 1 && Math.abs(alpha - 1) < 1e-3 ? 128 : 0);
    const [logpdf, logcdf, logsf] = standardLogs(alpha, beta, z.withBits(bits)).map((log) => hp(log));
    const tails = logcdf.lt(logsf) ? [logcdf, logComplement(logcdf)] : [logComplement(logsf), logsf];
    last = { x, logs: [logpdf.sub(hp(scale).log()), tails[0], tails[1]] };
    return last.logs;
  };
  return {
    support: [alpha < 1 && beta === 1 ? location : -Infinity, alpha < 1 && beta === -1 ? location : Infinity],
    logpdf: (x) => logsAt(x)[0],
    logcdf: (x) => logsAt(x)[1],
    logsf: (x) => logsAt(x)[2],
  };
}
