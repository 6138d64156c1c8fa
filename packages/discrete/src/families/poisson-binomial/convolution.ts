/**
 * All the masses of a sum of trials, by convolving the masses of its two halves, and theirs in turn. Every term is
 * positive, so each mass has relative accuracy however small it is, which a Fourier transform would not give.
 *
 * The terms f(j) g(k - j) of one mass form a bell in j. They are themselves in proportion to the masses of a sum of
 * trials, since products of the coefficients of polynomials with only negative roots make another such polynomial. If
 * their variance is v, every hth term, times h, therefore has the same sum to within 2 e^(-v (1 - cos(2π / h))). So a few
 * dozen terms serve for any mass, and n trials take time in proportion to n log n.
 */
import { carry, multiplyWide, powerOfTwo } from "@dist/special-functions/internal";
import { productError, sumError, wide } from "@dist/special-functions/kernels";
import { Masses } from "./masses";

/** Terms this far below the largest, in logarithms, do not count even if every convolution leaves them out. */
const NEGLIGIBLE_LOG = -50;

/** The stride h, in standard deviations of the terms. The error is then under e⁻⁵⁰, even for the shortest strides. */
const STRIDE = 0.4;

/** Consecutive masses in a row: those of 0 to `trials` successes, from the index `start`. */
interface Block {
  readonly start: number;
  readonly trials: number;
}

/** Writes the convolution of two blocks of `source` into `target`, from the index at which the first block starts. */
function convolve(source: Masses, first: Block, second: Block, target: Masses): void {
  const { high, low, exponent, logs } = source;
  let peak = first.start;
  for (let k = 0; k <= first.trials + second.trials; k++) {
    // The term i, from `least` to `most`, is the product of the masses at the indices i and pair - i.
    const pair = first.start + second.start + k;
    const least = first.start + Math.max(0, k - second.trials);
    const most = first.start + Math.min(k, first.trials);
    const logTerm = (i: number): number => logs[i] + logs[pair - i];
    peak = Math.max(peak, least);
    while (peak < most && logTerm(peak + 1) > logTerm(peak)) peak++;

    const top = logTerm(peak);
    const curvature = peak > least && peak < most ? 2 * top - logTerm(peak - 1) - logTerm(peak + 1) : Infinity;
    const stride = Math.max(1, Math.floor(STRIDE / Math.sqrt(curvature)));
    const unit = exponent[peak] + exponent[pair - peak];
    let sum = 0;
    let sumLow = 0;
    for (let side = 0; side < 2; side++) {
      const step = side === 0 ? stride : -stride;
      for (let i = peak - side * stride; i >= least && i <= most && logTerm(i) - top > NEGLIGIBLE_LOG; i += step) {
        const j = pair - i;
        const scale = powerOfTwo(exponent[i] + exponent[j] - unit);
        const product = high[i] * high[j];
        const productLow = productError(high[i], high[j], product) + (high[i] * low[j] + low[i] * high[j]);
        const next = sum + product * scale;
        sumLow += sumError(sum, product * scale, next) + productLow * scale;
        sum = next;
      }
    }
    const total = multiplyWide(sum, sumLow, stride, 0);
    target.set(first.start + k, total, carry.low, unit);
  }
}

/** The masses of 0 to n successes, for n chances strictly between 0 and 1. The row may be longer than that. */
export function massesOfTrials(chances: readonly number[]): Masses {
  // The trials from i on keep their masses from the index 2 i on. The two rows take turns as source and target.
  const fill = (from: number, to: number, target: Masses, spare: Masses): Block => {
    if (to - from === 1) {
      const failure = wide(1).minus(chances[from]);
      target.set(2 * from, failure.high, failure.low, 0);
      target.set(2 * from + 1, chances[from], 0, 0);
    } else {
      const middle = (from + to) >> 1;
      convolve(spare, fill(from, middle, spare, target), fill(middle, to, spare, target), target);
    }
    return { start: 2 * from, trials: to - from };
  };
  const masses = new Masses(2 * chances.length);
  fill(0, chances.length, masses, new Masses(2 * chances.length));
  return masses;
}
