/**
 * Exact draws from Zipf's law, by rejection under a hat that is level on each octave [2ʲ, 2ʲ⁺¹). The octaves' shares of
 * the hat are geometric, so one is drawn by inversion, and a count within it by a uniform of its own. So every count up to
 * 2^53 can occur with its own chance, which inverting a single uniform cannot achieve. On average a draw takes about two
 * tries at most, whatever the parameters.
 */
import type { RandomSource } from "@dist/core";
import { brokenSource, MAX_TRIES } from "@dist/special-functions/internal";
import { expm1, exponentOf, ldexp, log, log1p } from "@dist/special-functions/kernels";

/** An octave holds at most 2^52 doubles. */
const FRACTION_BITS = 52;

/** The octaves from this one on lie beyond the doubles. */
const OVERFLOW_OCTAVE = 1024;

/** A sampler for the exponent s and the last rank `max`. Draws past 2^53 are rounded down to doubles, or overflow. */
export function zipfSampler(s: number, max: number): (source: RandomSource) => number {
  const octaves = max < Infinity ? exponentOf(max) + 1 : Infinity;
  const decay = (s - 1) * Math.LN2;
  const span = max < Infinity ? expm1(-decay * octaves) : -1;
  return (source) => {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const u = source.uniform();
      const octave = Math.floor(decay === 0 ? u * octaves : -log1p(u * span) / decay);
      if (octave === 0) return 1;
      const counts = ldexp(1, Math.min(octave, FRACTION_BITS));
      const significand = 1 + Math.floor(source.uniform() * counts) / counts;
      const k = octave < OVERFLOW_OCTAVE ? ldexp(significand, octave) : Infinity;
      if (k <= max && log(source.uniform()) <= -s * log(significand)) return k;
    }
    throw brokenSource();
  };
}
