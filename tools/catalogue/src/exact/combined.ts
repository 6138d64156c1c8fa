/** Truncation, mixing and affine maps of high-precision laws, straight from their definitions. */
import type { BigFloat, Real, References } from "@dist/testing";
import type { Law } from "./law";
import { BITS, hp, logComplement, specialFor } from "./precision";
import { fromRawMoments, nearZero, type Summaries } from "./summaries";

const logZero = (): BigFloat => hp(-Infinity);

/** log Σ e^term. */
function logSum(terms: readonly BigFloat[]): BigFloat {
  const top = terms.reduce((a, b) => a.max(b));
  if (!top.isFinite()) return top;
  return top.add(terms.reduce((sum, term) => sum.add(term.sub(top).exp()), hp(0)).log());
}

/** A law whose formulas answer outside its support too. */
function extended(law: Law, discrete: boolean): Law {
  const [low, high] = law.support;
  const isBelow = (x: BigFloat): boolean => (discrete ? x.lt(low) : !x.gt(low));
  return {
    support: law.support,
    logpdf: (x) => (x.lt(low) || x.gt(high) ? logZero() : hp(law.logpdf(x))),
    logcdf: (x, special) => (isBelow(x) ? logZero() : x.ge(high) ? hp(0) : hp(law.logcdf(x, special))),
    logsf: (x, special) => (isBelow(x) ? hp(0) : x.ge(high) ? logZero() : hp(law.logsf(x, special))),
  };
}

/** A law whose tails near 1 are complements, since a quotient or a sum would lose their logarithms. */
function withComplements(law: Law): Law {
  const tail =
    (own: Law["logcdf"], other: Law["logcdf"]): Law["logcdf"] =>
    (x, special) => {
      const log = own(x, special);
      return log.gt(-0.01) ? logComplement(other(x, special)) : log;
    };
  return { ...law, logcdf: tail(law.logcdf, law.logsf), logsf: tail(law.logsf, law.logcdf) };
}

/** log P[a < X ≤ b], as a difference in the smaller tail. */
function logBetween(law: Law, a: BigFloat, b: BigFloat, special: References): BigFloat {
  const below = law.logcdf(a, special);
  const [more, less] = below.gt(-0.7)
    ? [law.logsf(a, special), law.logsf(b, special)]
    : [law.logcdf(b, special), below];
  return more.gt(less) ? more.add(logComplement(less.sub(more))) : logZero();
}

/** A law given low ≤ X ≤ high. The tails are differences, so ask no closer to a cut than 1e-25 of the spread. */
export function truncatedLaw(of: Law, low = -Infinity, high = Infinity, discrete = false): Law {
  const law = extended(of, discrete);
  const [from, to] = [hp(low).sub(+discrete), hp(high)];
  // Far out, the fourth central moment is 1e-35 of the raw one, so the mass needs twice the usual bits.
  const logMass = logBetween(law, from, to, specialFor(hp(1).ldexp(BITS)));
  return withComplements({
    support: [Math.max(low, of.support[0]), Math.min(high, of.support[1])],
    logpdf: (x) => law.logpdf(x).sub(logMass),
    logcdf: (x, special) => logBetween(law, from, x, special).sub(logMass),
    logsf: (x, special) => logBetween(law, x, to, special).sub(logMass),
  });
}

/** Weights that add up to 1. */
function normalised(weights: readonly number[]): BigFloat[] {
  const total = weights.reduce((sum, weight) => sum.add(weight), hp(0));
  return weights.map((weight) => hp(weight).div(total));
}

/** A mixture, for positive weights of any sum. */
export function mixedLaw(components: readonly Law[], weights: readonly number[], discrete = false): Law {
  const laws = components.map((law) => extended(law, discrete));
  const logWeights = normalised(weights).map((weight) => weight.log());
  const mix = (log: (law: Law) => BigFloat): BigFloat => logSum(laws.map((law, i) => log(law).add(logWeights[i])));
  return withComplements({
    support: [Math.min(...laws.map(({ support }) => support[0])), Math.max(...laws.map(({ support }) => support[1]))],
    logpdf: (x) => mix((law) => law.logpdf(x)),
    logcdf: (x, special) => mix((law) => law.logcdf(x, special)),
    logsf: (x, special) => mix((law) => law.logsf(x, special)),
  });
}

/** The law of shift + scale X. */
export function movedLaw(of: Law, shift: number, scale: number, discrete = false): Law {
  const law = extended(of, discrete);
  const z = (x: BigFloat): BigFloat => x.sub(shift).div(scale);
  const [first, second] = of.support.map((end) => hp(end).mul(scale).add(shift).toNumber());
  const cut = (x: BigFloat): BigFloat => z(x).sub(+(discrete && scale < 0));
  return {
    support: scale < 0 ? [second, first] : [first, second],
    logpdf: (x) => law.logpdf(z(x)).sub(hp(scale).abs().log()),
    logcdf: (x, special) => law[scale < 0 ? "logsf" : "logcdf"](cut(x), special),
    logsf: (x, special) => law[scale < 0 ? "logcdf" : "logsf"](cut(x), special),
  };
}

/** The four moments from E X to E X⁴. All but the variance cross zero as a combination changes. */
export function combinedMoments(raw: readonly BigFloat[]): Summaries {
  const { mean, variance, skewness, kurtosisExcess } = fromRawMoments(raw);
  return {
    mean: nearZero(mean, variance?.sqrt()),
    variance,
    skewness: nearZero(skewness),
    kurtosisExcess: nearZero(kurtosisExcess, 3),
  };
}

/** E X to E X⁴ of a mixture, from those of its components. */
export function mixedMoments(raws: readonly (readonly BigFloat[])[], weights: readonly number[]): BigFloat[] {
  const shares = normalised(weights);
  return [0, 1, 2, 3].map((k) => raws.reduce((sum, raw, i) => sum.add(raw[k].mul(shares[i])), hp(0)));
}

/** E X to E X⁴ from the first four cumulants. */
export function fromCumulants(...cumulants: [Real, Real, Real, Real]): BigFloat[] {
  const [a, b, c, d] = cumulants.map((value) => hp(value));
  const third = c.add(a.mul(b).mul(3)).add(a.pow(3));
  const fourth = d.add(a.mul(c).mul(4)).add(b.square().mul(3)).add(a.square().mul(b).mul(6)).add(a.pow(4));
  return [a, b.add(a.square()), third, fourth];
}

/** All summaries of a law of counts but the median, summed over the counts from its low end to `last`. */
export function summedSummaries(law: Law, last: number): Summaries {
  const [low, high] = law.support;
  const counts = Array.from({ length: Math.min(last, high) - low + 1 }, (_, i) => low + i);
  const logs = counts.map((k) => law.logpdf(hp(k)));
  const masses = logs.map((log) => hp.withBits(256)(log).exp());
  const total = masses.reduce((sum, mass) => sum.add(mass), hp(0));
  const mean = (f: (i: number) => BigFloat): BigFloat =>
    masses.reduce((sum, mass, i) => sum.add(f(i).mul(mass)), hp(0)).div(total);
  return {
    ...combinedMoments([1, 2, 3, 4].map((order) => mean((i) => hp(counts[i]).pow(order)))),
    mode: counts[logs.reduce((best, log, i) => (log.gt(logs[best]) ? i : best), 0)],
    entropy: mean((i) => logs[i].neg()),
  };
}
