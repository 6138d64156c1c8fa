/**
 * The upsilon law by brute force: each characteristic function is its Taylor series in the raw moments, and Gil-Pelaez's
 * integral runs along the real axis. Nothing avoids cancellation; there are simply enough bits to outlast it.
 */
import type { BigFloat } from "@dist/testing";
import type { Law } from "../law";
import { hp } from "../precision";

/** `count` independent copies of t √(χ²/df). */
export interface Group {
  readonly df: number;
  readonly t: number;
  readonly count: number;
}

type Complex = readonly [re: BigFloat, im: BigFloat];

/** Bits that are still right at the smallest value asked for. */
const GUARD_BITS = 100;

const multiply = ([a, b]: Complex, [c, d]: Complex): Complex => [a.mul(c).sub(b.mul(d)), a.mul(d).add(b.mul(c))];
const unit = (angle: BigFloat): Complex => [angle.cos(), angle.sin()];

function power(z: Complex, n: number): Complex {
  if (n === 1) return z;
  const root = power(multiply(z, z), n >> 1);
  return n % 2 === 1 ? multiply(root, z) : root;
}

/** E √(χ²/df), at the precision of `df`. */
export function chiMean(df: BigFloat): BigFloat {
  const half = df.div(2);
  return half.add(0.5).logGamma().sub(half.logGamma()).exp().div(half.sqrt());
}

/** u ↦ E e^(i u t y), to 2^-bits for u up to `reach` whose square is exact. */
function characteristicFunction({ df, t }: Group, reach: number, bits: number): (u: number) => Complex {
  if (df === Infinity)
    return (u) =>
      unit(
        hp
          .withBits(bits + 64)(u)
          .mul(t),
      );
  // The sizes of the terms add up to E e^(u |t| y), and this bounds its logarithm.
  const growth = reach * Math.abs(t) * (1 + (reach * Math.abs(t)) / (2 * df));
  const wide = hp.withBits(Math.ceil(bits + 64 + growth / Math.LN2));
  const isNegligible = (exponent: number, n: number, u: number): boolean =>
    n > 1 && exponent + n * Math.log2(u) < -bits - 40;
  const series = [wide(1), chiMean(wide(df)).mul(t)].map((first, parity) => {
    const terms = [first];
    for (let n = parity; !isNegligible(terms[terms.length - 1].exponent, n, reach); n += 2) {
      const raised = terms[terms.length - 1].mul(hp.withBits(192)(df).add(n));
      terms.push(
        raised
          .mul(t)
          .mul(t)
          .div(df)
          .div(-(n + 1) * (n + 2)),
      );
    }
    return terms;
  });
  const exponents = series.map((terms) => terms.map((term) => term.exponent));
  return (u) => {
    const [even, odd] = series.map((terms, parity) => {
      const end = exponents[parity].findIndex((exponent, k) => isNegligible(exponent, 2 * k + parity, u));
      return terms.slice(0, end + 1).reduceRight((sum, term) => sum.mul(u * u).add(term));
    });
    return [even.withBits(bits), odd.mul(u).withBits(bits)];
  };
}

/** The law of Z + Σ groups, wherever the density and both tails are above 2^-depth. Elsewhere it throws. */
export function upsilonLaw(groups: readonly Group[], depth: number): Law {
  const bits = depth + GUARD_BITS;
  const real = hp.withBits(bits);
  const reach = Math.ceil(Math.sqrt(2 * bits * Math.LN2));
  // Each term is sub-Gaussian with a variance of about t² / df, so the images of the density are a period apart.
  const spread = Math.sqrt(groups.reduce((sum, { df, t, count }) => sum + (count * t * t) / df, 1));
  const step = Math.floor((4096 * Math.PI) / (reach * spread)) / 4096;
  const factors = groups.map((group) => characteristicFunction(group, reach, bits));
  const nodes = Array.from({ length: Math.floor(reach / step) }, (_, k) => {
    const u = (k + 0.5) * step;
    const normal: Complex = [real(u).square().div(-2).exp(), real(0)];
    return factors.reduce((product, factor, i) => multiply(product, power(factor(u), groups[i].count)), normal);
  });

  /** The midpoint rule's sum of `part` of φ(u) e^(-i u x), over π. */
  const integrate = (x: BigFloat, part: (value: Complex, u: number) => BigFloat): BigFloat => {
    const stride = unit(real(x).mul(-step));
    let wave = unit(real(x).mul(-step / 2));
    let sum = real(0);
    for (const [k, node] of nodes.entries()) {
      sum = sum.add(part(multiply(node, wave), (k + 0.5) * step));
      wave = multiply(wave, stride);
    }
    return sum.mul(step).div(real.pi);
  };
  const checkedLog = (value: BigFloat): BigFloat => {
    if (value.lt(real(1).ldexp(-depth))) throw new Error(`${value} is too small for a depth of ${depth} bits`);
    return hp(value).log();
  };
  const excess = (x: BigFloat): BigFloat => integrate(x, ([, im], u) => im.div(u));
  return {
    support: [-Infinity, Infinity],
    logpdf: (x) => checkedLog(integrate(x, ([re]) => re)),
    logcdf: (x) => checkedLog(excess(x).neg().add(0.5)),
    logsf: (x) => checkedLog(excess(x).add(0.5)),
  };
}
