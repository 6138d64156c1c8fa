/** Ratios of a shifted normal to a chi variable, as series of beta tails (Lenth, 1989; Lecoutre, 1999). */
import { type BigFloat, references } from "@dist/testing";
import { logBeta, logTailAtOdds } from "./beta";
import { hp } from "./precision";
import { fromRawMoments, type Summaries } from "./summaries";
import { poissonShares, sum, type Values } from "./sums/terms";

/** (Z + shift √(χ²(topDf) / topDf)) / √(χ²(df, ncp) / df), where `topDf` may be Infinity. */
export interface Ratio {
  readonly shift: BigFloat;
  readonly topDf: number;
  readonly df: number;
  readonly ncp: number;
}

/** The bits that a result keeps, and those that the first attempt may lose. */
const GOOD_BITS = 100;
const SPARE_BITS = 60;

/**
 * The weights g of the half-whole counts k / 2, for which the numerator's density at w is Σ g sign(w shift)ᵏ times
 * the chi density of k + 1 degrees of freedom at |w|. They are Poisson weights, or negative binomial ones.
 */
function weightsOf({ shift, topDf }: Ratio, one: BigFloat): (k: number) => BigFloat {
  const square = one.like(shift).square();
  const isPoisson = topDf === Infinity;
  const half = one.like(topDf / 2);
  const base = isPoisson ? square.div(2) : square.div(square.add(topDf));
  const first = (isPoisson ? base.neg() : base.neg().log1p().mul(half)).exp().div(2);
  const rise = isPoisson ? one : half.add(0.5).logGamma().sub(half.logGamma()).exp();
  const weights = [first, first.mul(base.sqrt()).mul(rise).div(one.like(1.5).logGamma().exp())];
  return (k) => {
    for (let n = weights.length; n <= k; n++) {
      weights.push(weights[n - 2].mul(isPoisson ? base : base.mul(half.add(n / 2 - 1))).div(n / 2));
    }
    return weights[k];
  };
}

/** A tail away from 0, |y| times the density, and the size of the terms of which they are what is left. */
type Sums = Record<"tail" | "density" | "size", BigFloat>;

/** The series for a central chi-square of 2b degrees of freedom, where the numerator's square is `odds` times it. */
function centralSums(weight: (k: number) => BigFloat, odds: BigFloat, b: BigFloat, isAcross: boolean): Sums {
  const share = odds.div(odds.add(1));
  const [even, odd] = [0, 1].map((first) => {
    const a = odds.like((first + 1) / 2);
    const logPower = odds.log1p().mul(b).neg();
    let beyond = (first ? logPower : logTailAtOdds(b, a, odds.pow(-1), references(hp.withBits(odds.bits)))).exp();
    let step = share.log().mul(a).add(logPower).sub(logBeta(a, b)).exp();
    let [tail, density] = [odds.like(0), odds.like(0)];
    for (let k = first; ; k += 2) {
      const [term, part] = [weight(k).mul(beyond), weight(k).mul(step)];
      [tail, density] = [tail.add(term), density.add(part)];
      if (term.isZero() || term.exponent < tail.exponent - odds.bits) return { tail, density };
      const rise = step.div((k + 1) / 2);
      beyond = beyond.add(rise);
      step = rise.mul(share).mul(b.add((k + 1) / 2));
    }
  });
  const join = (name: "tail" | "density"): BigFloat =>
    isAcross ? even[name].sub(odd[name]) : even[name].add(odd[name]);
  return { tail: join("tail"), density: join("density").mul(2), size: even.tail };
}

/** The values at a y that is not 0. Where the series or its complement cancels, it starts again with more bits. */
export function ratioValues(ratio: Ratio, y: BigFloat, bits = GOOD_BITS + SPARE_BITS): Values {
  const one = hp.withBits(bits)(1);
  const weight = weightsOf(ratio, one);
  const odds = one.like(y).square().div(ratio.df);
  const mean = one.like(ratio.ncp / 2);
  let [tail, density, size] = [0, 0, 0].map((zero) => one.like(zero));
  for (let count = 0, mass = mean.neg().exp(); !mass.isZero(); mass = mass.mul(mean).div(++count)) {
    const sums = centralSums(weight, odds, one.like(ratio.df / 2).add(count), y.mul(ratio.shift).lt(0));
    const term = mass.mul(sums.size);
    [tail, density, size] = [tail.add(mass.mul(sums.tail)), density.add(mass.mul(sums.density)), size.add(term)];
    if (term.exponent < size.exponent - bits) break;
  }
  const smaller = tail.min(one.sub(tail));
  if (!smaller.gt(size.ldexp(GOOD_BITS - bits))) return ratioValues(ratio, y, 2 * bits);
  return { pdf: hp(density).div(y.abs()), tail, isUpper: y.gt(0) };
}

/** The values of `unit` times the ratio. */
export function scaledRatioValues(ratio: Ratio, x: BigFloat, unit: BigFloat): Values {
  const values = ratioValues(ratio, x.div(unit));
  return { ...values, pdf: values.pdf.div(unit) };
}

/** E (χ²(k) / df)^(order / 2). */
function chiMoment(k: BigFloat, df: number, order: number): BigFloat {
  const half = k.div(2);
  const ratio = half
    .add(order / 2)
    .logGamma()
    .sub(half.logGamma());
  return ratio.exp().mul(k.like(df / 2).pow(-order / 2));
}

/** The moments of `unit` times the ratio, as far as they exist. */
export function ratioSummaries({ shift, topDf, df, ncp }: Ratio, unit = 1): Summaries {
  const short = hp.withBits(256);
  const [m1, m2, m3, m4] = [1, 2, 3, 4].map((order) =>
    shift.pow(order).mul(topDf === Infinity ? 1 : chiMoment(short(topDf), topDf, order)),
  );
  const top = [m1, m2.add(1), m3.add(m1.mul(3)), m4.add(m2.mul(6)).add(3)];
  const masses = poissonShares(short(ncp / 2), ncp + 80);
  const bottom = (order: number): BigFloat =>
    sum(masses.map((mass, count) => mass.mul(chiMoment(short(df).add(2 * count), df, -order))));
  const raw = top.filter((_, i) => df > i + 1).map((moment, i) => moment.mul(bottom(i + 1)).mul(hp(unit).pow(i + 1)));
  return fromRawMoments(raw);
}
