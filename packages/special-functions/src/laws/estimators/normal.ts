import { exponentOf, ldexp } from "../../arithmetic/binary";
import { type Sample, sampleMean } from "./mean";

/**
 * The mean of a sample that is not all 0, and its standard deviation with the divisor n.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function estimateNormal(sample: Sample): { mean: number; sd: number } {
  // An exact change of unit, which puts the largest value near 2^400: no square overflows, and none that counts is lost.
  const shift = Math.min(400 - exponentOf(Math.max(-sample.least, sample.greatest)), 1000);
  const factor = ldexp(1, shift);
  const { high, low } = sampleMean(sample, (x) => x * factor);
  const variance = sampleMean(sample, (x) => {
    const gap = x * factor - high - low;
    return gap * gap;
  }).high;
  return { mean: high / factor, sd: Math.sqrt(variance) / factor };
}
