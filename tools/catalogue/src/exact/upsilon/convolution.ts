/** The lambda-prime law from its definition: the normal density or tail at x - t y, averaged over y = √(χ²/df). */
import type { BigFloat } from "@dist/testing";
import type { Law } from "../law";
import { hp, logComplement } from "../precision";

/** Halving the trapezoid rule's step squares its error, so sums that agree to this are right to about 1e-26. */
const AGREEMENT = 1e-14;
const MAX_HALVINGS = 12;

const LOG_ROOT_TWO_PI = hp.pi.mul(2).log().div(2).withBits(128);

const logNormalDensity = (z: BigFloat): BigFloat => z.square().div(-2).sub(LOG_ROOT_TWO_PI);

/** log P[Z > z]. Far out, where erfc is slow or underflows, by its asymptotic series (DLMF 7.12.1). */
function logNormalTail(z: BigFloat): BigFloat {
  if (z.lt(-13)) return z.like(0);
  if (z.lt(13)) return z.div(z.like(2).sqrt()).withBits(112).erfc().div(2).log().withBits(z.bits);
  const square = z.square();
  let sum = z.like(0);
  for (let n = 1, term = z.like(1); term.exponent > -110; n += 2) {
    sum = sum.add(term);
    term = term.mul(-n).div(square);
  }
  return logNormalDensity(z).add(sum.div(z).log());
}

/** log ∫ e^f over the line, by the trapezoid rule in u, where v = peak + width sinh u. */
function logIntegral(f: (v: BigFloat) => BigFloat, peak: BigFloat, width: BigFloat): BigFloat {
  const top = f(peak);
  const sumFrom = (start: number, stride: number): BigFloat => {
    let sum = peak.like(0);
    for (let u = start; ; u += stride) {
      const grown = peak.like(u).exp();
      const sinh = grown.sub(grown.pow(-1)).div(2);
      const value = f(peak.add(width.mul(sinh)))
        .sub(top)
        .exp()
        .mul(grown.sub(sinh));
      if (value.exponent < -100 || value.isZero()) return sum;
      sum = sum.add(value);
    }
  };
  let step = 1 / 4;
  let integral = sumFrom(0, step).add(sumFrom(-step, -step)).mul(step);
  for (let halvings = 0; halvings < MAX_HALVINGS; halvings++, step /= 2) {
    const between = sumFrom(step / 2, step).add(sumFrom(-step / 2, -step));
    const finer = integral.add(between.mul(step)).div(2);
    if (finer.div(integral).sub(1).abs().lt(AGREEMENT)) return finer.mul(width).log().add(top);
    integral = finer;
  }
  throw new Error("The trapezoid rule did not converge");
}

/** log E e^kernel(x - t y), as an integral over log y. */
function logAverage(df: number, t: number, point: BigFloat, kernel: (z: BigFloat) => BigFloat): BigFloat {
  const x = point.withBits(112 + 2 * point.abs().add(df + Math.abs(t) + 1).exponent);
  const shape = x.like(df).div(2);
  const logScale = shape.mul(shape.log()).sub(shape.logGamma()).add(x.like(2).log());
  // The joint density peaks where (df + t²) y² - t x y - df = 0.
  const lead = x.like(t).square().add(df);
  const pull = x.mul(t);
  const peak = pull.add(pull.square().add(lead.mul(4).mul(df)).sqrt()).div(lead.mul(2));
  const width = lead.mul(peak.square()).add(df).sqrt().pow(-1).mul(4).min(1);
  const logIntegrand = (v: BigFloat): BigFloat => {
    const y = v.exp();
    return v
      .mul(df)
      .sub(shape.mul(y.square()))
      .add(kernel(x.sub(y.mul(t))));
  };
  return hp(logIntegral(logIntegrand, peak.log(), width).add(logScale));
}

/** The law of Z + t √(χ²/df), for a finite df and any x. */
export function lambdaPrimeLaw(df: number, t: number): Law {
  const logTail = (x: BigFloat, upper: boolean): BigFloat => {
    const isAbove = x.gt(t);
    const outer = logAverage(df, t, x, (z) => logNormalTail(isAbove ? z : z.neg()));
    return isAbove === upper ? outer : logComplement(outer);
  };
  return {
    support: [-Infinity, Infinity],
    logpdf: (x) => logAverage(df, t, x, logNormalDensity),
    logcdf: (x) => logTail(x, false),
    logsf: (x) => logTail(x, true),
  };
}
