/** The non-central laws as Poisson mixtures, with every term that counts. */
import { type BigFloat, type References, references } from "@dist/testing";
import { logBeta, logTailAtOdds } from "./beta";
import type { Law } from "./law";
import { linearized } from "./linearized";
import { logNormalTail } from "./normal";
import { BITS, hp, logComplement } from "./precision";

/** The gamma or beta laws of any first shape a, at one point. */
interface Central {
  logTail(a: BigFloat, upper: boolean, special: References): BigFloat;
  /** The logarithm of the lower tail at a less that at a + 1. */
  logStep(a: BigFloat): BigFloat;
  /** The step at a + 1 over that at a, times a + 1. */
  rise(a: BigFloat): BigFloat;
}

const gammaAt = (x: BigFloat): Central => ({
  logTail: (a, upper, special) => (upper ? special.logGammaQ(a, x) : special.logGammaP(a, x)),
  logStep: (a) => a.mul(x.log()).sub(x).sub(a.add(1).logGamma()),
  rise: (a) => a.like(x),
});

function betaAt(odds: BigFloat, b: BigFloat): Central {
  const x = odds.div(odds.add(1));
  return {
    logTail: (a, upper, special) =>
      upper ? logTailAtOdds(b, a, odds.pow(-1), special) : logTailAtOdds(a, b, odds, special),
    logStep: (a) => a.mul(x.log()).sub(b.mul(odds.log1p())).sub(logBeta(a, b)).sub(a.log()),
    rise: (a) => a.add(b).mul(x),
  };
}

/** The mixture terms n = first, first + 1, … of shape + n, with the weights e^-mean meanⁿ / Γ(n + 1). */
interface Mixture {
  readonly central: Central;
  readonly shape: BigFloat;
  readonly mean: BigFloat;
  readonly first?: number;
  readonly bits?: number;
}

/** The weights and steps around their largest product, as shares of the lowest, whose logarithms come with them. */
function termsOf({ central, shape, mean, first = 0, bits = BITS }: Mixture, upper?: boolean) {
  const isRising = (n: number): boolean =>
    central
      .rise(shape.add(n))
      .mul(mean)
      .gt(shape.add(n + 1).mul(n + 1));
  let peak = 0;
  for (let stride = 2 ** 24; stride >= 1; stride /= 2) if (isRising(peak + stride)) peak += stride;
  // Tails near 1 leave the largest term where the weights have theirs.
  const low = upper === false ? Math.min(peak, mean.toNumber()) : peak;
  const high = upper === true ? Math.max(peak, mean.toNumber()) : peak;
  const reach = Math.sqrt(bits * high) + bits / 4;
  const lowest = first + Math.max(0, Math.floor(low - reach));
  const one = hp.withBits(bits)(1);
  const terms = [{ a: one.like(shape).add(lowest), weight: one, step: one }];
  for (let n = lowest + 1; n < high + reach; n++) {
    const { a, weight, step } = terms[terms.length - 1];
    const next = a.add(1);
    terms.push({ a: next, weight: weight.mul(mean).div(n), step: step.mul(central.rise(a)).div(next) });
  }
  const logWeight = mean
    .log()
    .mul(lowest)
    .sub(mean)
    .sub(hp(lowest + 1).logGamma());
  return { terms, lowest, logWeight, logStep: central.logStep(shape.add(lowest)) };
}

/** The logarithm of the density of the log of the point or of the odds. */
function logDensity(mixture: Mixture): BigFloat {
  const { terms, logWeight, logStep } = termsOf(mixture);
  const sum = terms.map(({ a, weight, step }) => weight.mul(step).mul(a)).reduce((all, term) => all.add(term));
  return logWeight.add(logStep).add(sum.log());
}

/** The logarithm of a tail. The central tails grow by their steps from the smallest. */
function logTail(mixture: Mixture, upper: boolean): BigFloat {
  const { terms, lowest, logWeight, logStep } = termsOf(mixture, upper);
  const special = references(hp.withBits((mixture.bits ?? BITS) + Math.max(logStep.exponent, 0)));
  const start = mixture.shape.add(upper ? lowest : lowest + terms.length);
  let tail = terms[0].step.like(hp(mixture.central.logTail(start, upper, special)).sub(logStep)).exp();
  let sum = tail.like(0);
  for (const { weight, step } of upper ? terms : terms.reverse()) {
    const next = tail.add(step);
    sum = sum.add(weight.mul(upper ? tail : next));
    tail = next;
  }
  return logWeight.add(logStep).add(sum.log());
}

/** A law from its mixture at x and the rate at which x moves. `middle` is roughly the median. */
function mixtureLaw(high: number, at: (x: BigFloat) => Mixture, rate: (x: BigFloat) => BigFloat, middle: number): Law {
  const law: Law = {
    support: [0, high],
    logpdf: (x) => logDensity(at(x)).sub(rate(x).log()),
    logcdf: (x) => logTail(at(x), false),
    logsf: (x) => logTail(at(x), true),
  };
  return linearized(law, middle);
}

/** With one df, the root of the variable is a folded normal. That serves where the mixture is too long. */
function foldedLaw(ncp: number): Law {
  const ends = (x: BigFloat): BigFloat[] => [x.sqrt().sub(hp(ncp).sqrt()), x.sqrt().add(hp(ncp).sqrt())];
  const logsf = (x: BigFloat, special: References): BigFloat => {
    const [near, far] = ends(x).map((z) => logNormalTail(z, special));
    return near.add(far.sub(near).exp().log1p());
  };
  return {
    support: [0, Infinity],
    logpdf(x) {
      const [near, far] = ends(x).map((z) => z.square().div(-2));
      return near.add(far.sub(near).exp().log1p()).sub(x.mul(hp.pi).mul(8).log().div(2));
    },
    logcdf(x, special) {
      const [near, far] = ends(x);
      const below = logNormalTail(near.neg(), special);
      return below.add(logComplement(logNormalTail(far, special).sub(below)));
    },
    logsf,
  };
}

/** The non-central chi-squared law, over a `divisor`. */
export function noncentralChiSquaredLaw(df: number, ncp: number, divisor = 1): Law {
  if (df === 1 && divisor === 1) return foldedLaw(ncp);
  const [shape, mean] = [hp(df).div(2), hp(ncp).div(2)];
  const at = (x: BigFloat): Mixture => ({ central: gammaAt(x.mul(divisor).div(2)), shape, mean });
  return mixtureLaw(Infinity, at, (x) => x, (df + ncp) / divisor);
}

/** The non-central F law, for a finite df1. */
export function noncentralFLaw(df1: number, df2: number, ncp: number): Law {
  if (df2 === Infinity) return noncentralChiSquaredLaw(df1, ncp, df1);
  const [shape, b, mean] = [df1, df2, ncp].map((value) => hp(value).div(2));
  const at = (x: BigFloat): Mixture => ({ central: betaAt(x.mul(df1).div(df2), b), shape, mean });
  return mixtureLaw(Infinity, at, (x) => x, 1 + ncp / df1);
}

/** The non-central beta law. */
export function noncentralBetaLaw(alpha: number, beta: number, ncp: number): Law {
  const [shape, b, mean] = [hp(alpha), hp(beta), hp(ncp).div(2)];
  const at = (x: BigFloat): Mixture => ({ central: betaAt(x.div(x.neg().add(1)), b), shape, mean });
  return mixtureLaw(1, at, (x) => x.mul(x.neg().add(1)), 1 - beta / (alpha + beta + ncp / 2));
}

/** The non-central t law by Lenth's series (1989), with bits to spare where x and ncp differ in sign and it cancels. */
export function noncentralTLaw(df: number, ncp: number): Law {
  const size = Math.abs(ncp);
  const [shape, b, mean] = [hp(0.5), hp(df).div(2), hp(ncp).square().div(2)];
  const isAcross = (x: BigFloat): boolean => x.mul(ncp).lt(0);
  const halfSum = (x: BigFloat, logOf: (mixture: Mixture) => BigFloat): BigFloat => {
    const lost = isAcross(x) ? 3 * size * (size + Math.min(x.abs().toNumber(), Math.sqrt(df))) : 0;
    const central = betaAt(x.square().div(df), b);
    const [whole, halves] = [0, 0.5].map((first) =>
      logOf({ central, shape, mean, first, bits: BITS + Math.ceil(lost) }),
    );
    const ratio = halves.sub(whole).exp();
    return whole.add((isAcross(x) ? ratio.neg() : ratio).log1p()).sub(hp(2).log());
  };
  const tail = (x: BigFloat, upper: boolean, special: References): BigFloat => {
    const isOuter = upper === x.gt(0);
    const part = halfSum(x, (mixture) => logTail(mixture, isOuter || isAcross(x)));
    if (isOuter) return part;
    return isAcross(x) ? logComplement(part) : part.add(logNormalTail(hp(size), special).sub(part).exp().log1p());
  };
  const law: Law = {
    support: [-Infinity, Infinity],
    logpdf: (x) => halfSum(x, logDensity).sub(x.abs().div(2).log()),
    logcdf: (x, special) => tail(x, false, special),
    logsf: (x, special) => tail(x, true, special),
  };
  return linearized(law, ncp);
}

/** E Gʳ for r = 1 to 4, where G is gamma of a shape plus a Poisson count, from its cumulants. */
export function noncentralGammaRawMoments(shape: BigFloat, mean: BigFloat): BigFloat[] {
  const [k1, k2, k3, k4] = [1, 1, 2, 6].map((factorial, i) =>
    mean
      .mul(i + 1)
      .add(shape)
      .mul(factorial),
  );
  const second = k2.add(k1.square());
  const third = k3.add(k2.mul(k1).mul(2)).add(k1.mul(second));
  return [k1, second, third, k4.add(k3.mul(k1).mul(3)).add(k2.mul(second).mul(3)).add(k1.mul(third))];
}

/** E Xʳ for r = 1 to 4 of the non-central beta law. */
export function noncentralBetaRawMoments(alpha: number, beta: number, ncp: number): BigFloat[] {
  const short = hp.withBits(256);
  const reach = 20 * Math.sqrt(ncp / 2) + 80;
  const sums = [0, 0, 0, 0, 0].map(short);
  for (let n = Math.max(0, Math.floor(ncp / 2 - reach)), weight = short(1); n < ncp / 2 + reach; n++) {
    for (let r = 0, term = weight; r <= 4; r++) {
      sums[r] = sums[r].add(term);
      const a = short(alpha).add(n + r);
      term = term.mul(a).div(a.add(beta));
    }
    weight = weight.mul(ncp / 2).div(n + 1);
  }
  return sums.slice(1).map((sum) => sum.div(sums[0]));
}
