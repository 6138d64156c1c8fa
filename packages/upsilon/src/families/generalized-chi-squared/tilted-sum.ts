/**
 * The cumulant generating function K(s) of a weighted sum of chi-squares, at complex s = c (1 + z) near a real tilt c.
 * The terms' linear parts in z cancel near the saddle point, so they are summed apart in wide numbers. Terms whose
 * singularities are far away are merged into Taylor series, so that a node need not visit each of them.
 */

import { CompensatedSum, Complex, complexLogExcess, LOG_EXCESS_RADIUS } from "@dist/special-functions/internal";
import { carried, deviance, type Wide, wide } from "@dist/special-functions/kernels";

/** One summand weight χ²(df, ncp), with a weight other than 0. */
export interface QuadraticTerm {
  readonly weight: number;
  readonly df: number;
  readonly ncp: number;
}

/** A term under a tilt. At s = c (1 + z), with y = rate z, it gives (1 - y)^-shape e^(boost y / (1 - y)). */
interface TiltedChiSquare {
  readonly shape: number;
  readonly boost: number;
  readonly rate: number;
  /** The slope of its logarithm at z = 0. */
  readonly slope: Wide;
  /** Its share of K(c). */
  readonly logScale: Wide;
}

/** The first `count` terms as one Taylor series in y = rate z, from y² on, where `rate` is the largest of theirs. */
interface Block {
  readonly count: number;
  readonly rate: number;
  readonly coefficients: Float64Array;
}

/** Enough coefficients for |y| up to `LOG_EXCESS_RADIUS`. With 1000 terms, blocks save most of the time. */
const BLOCK_ORDER = 56;
const BLOCK_LENGTH = 32;

function tiltTerm({ weight, df, ncp }: QuadraticTerm, c: Wide): TiltedChiSquare {
  const twiceWeightC = c.times(2 * weight);
  const gap = wide(1).minus(twiceWeightC);
  const rate = twiceWeightC.over(gap);
  const shape = df / 2;
  // Near 1, a logarithm alone has too few digits for a large df.
  const fall =
    Math.abs(twiceWeightC.high) < 0.125
      ? twiceWeightC.plus(carried(deviance(1, gap.high, gap.low)))
      : gap.log().negated();
  const central = { shape, boost: 0, rate: rate.high, slope: rate.times(shape), logScale: fall.times(shape) };
  if (ncp === 0) return central;
  const boost = wide(ncp / 2).over(gap);
  const logScale = central.logScale.plus(rate.times(ncp / 2));
  return { shape, boost: boost.high, rate: rate.high, slope: rate.times(boost.plus(shape)), logScale };
}

/** Ever longer blocks of some terms that are in order of the size of their rates. */
function blocksOf(terms: readonly TiltedChiSquare[]): Block[] {
  const blocks: Block[] = [];
  for (let count = BLOCK_LENGTH; count <= terms.length; count += BLOCK_LENGTH) {
    const rate = Math.abs(terms[count - 1].rate) || 1;
    const coefficients = new Float64Array(BLOCK_ORDER);
    for (const term of terms.slice(count - BLOCK_LENGTH, count)) {
      const ratio = term.rate / rate;
      for (let k = 0, power = ratio * ratio; k < BLOCK_ORDER; k++, power *= ratio) {
        coefficients[k] += (term.shape / (k + 2) + term.boost) * power;
      }
    }
    const earlier = blocks[blocks.length - 1];
    const ratio = Math.min(1, (earlier?.rate ?? 0) / rate);
    for (let k = 0, power = ratio * ratio; earlier && k < BLOCK_ORDER; k++, power *= ratio) {
      coefficients[k] += earlier.coefficients[k] * power;
    }
    blocks.push({ count, rate, coefficients });
  }
  return blocks;
}

function sumBlock({ rate, coefficients }: Block, z: Complex): Complex {
  const y = z.scaled(rate);
  let re = 0;
  let im = 0;
  for (let k = BLOCK_ORDER - 1; k >= 0; k--) {
    const next = re * y.re - im * y.im + coefficients[k];
    im = re * y.im + im * y.re;
    re = next;
  }
  return y.times(y).times(new Complex(re, im));
}

/** The sum of tilted terms, and of `slope` z + `curvature` z² / 2. */
export class TiltedSum {
  /** The terms' share of K(c). */
  readonly logScale: Wide;
  /** In order of the size of their rates. */
  private readonly terms: readonly TiltedChiSquare[];
  /** The slope of the first k terms and the linear part together, by k. Near the saddle point they cancel. */
  private readonly slopes: number[];
  /** The blocks, with the longest first. */
  private readonly blocks: readonly Block[];

  constructor(
    terms: readonly QuadraticTerm[],
    c: Wide,
    slope: Wide,
    private readonly curvature: number,
  ) {
    this.terms = terms.map((term) => tiltTerm(term, c)).sort((a, b) => Math.abs(a.rate) - Math.abs(b.rate));
    this.logScale = this.terms.reduce((sum, term) => sum.plus(term.logScale), wide(0));
    this.blocks = blocksOf(this.terms).reverse();
    this.slopes = [slope.high];
    let sum = slope;
    for (const term of this.terms) {
      sum = sum.plus(term.slope);
      this.slopes.push(sum.high);
    }
  }

  /** K(c (1 + z)) - K(c). Terms with a small |rate z| leave out their linear part, which `slopes` supplies. */
  logAt(z: Complex): Complex {
    const { terms } = this;
    const reach = LOG_EXCESS_RADIUS / z.size();
    const block = this.blocks.find(({ rate }) => rate <= reach);
    let linear = block?.count ?? 0;
    const start = block ? sumBlock(block, z) : new Complex(0, 0);
    const re = new CompensatedSum(start.re);
    const im = new CompensatedSum(start.im);
    for (let i = linear; i < terms.length; i++) {
      const { shape, boost, rate } = terms[i];
      const isLinear = Math.abs(rate) <= reach;
      if (isLinear) linear++;
      const part = isLinear ? complexLogExcess(rate * z.re, rate * z.im) : z.scaled(-rate).shifted(1).log().scaled(-1);
      let partRe = shape * part.re;
      let partIm = shape * part.im;
      if (boost !== 0) {
        const y = z.scaled(rate);
        const extra = (isLinear ? y.times(y) : y).over(new Complex(1 - y.re, -y.im));
        partRe += boost * extra.re;
        partIm += boost * extra.im;
      }
      re.add(partRe);
      im.add(partIm);
    }
    const polynomial = z.times(z.scaled(this.curvature / 2).shifted(this.slopes[linear]));
    return polynomial.plus(new Complex(re.value(), im.value()));
  }
}
