/**
 * Many draws from one law, at about one uniform each. Its quantiles cut it into strips of equal probability. Nearly
 * all of a strip is the box under its lowest density, where a draw is uniform; the wedge above is drawn by rejection.
 * Strips that are unbounded, steep or hold the density's turning point are drawn by inversion. So draws are exact.
 */
import type { ContinuousLaw, RandomSource } from "@dist/core";
import { brokenSource, MAX_TRIES } from "./ziggurat";

const STRIPS = 256;

/** Below this many draws, finding the strips costs more than it saves. */
const MIN_DRAWS = 8192;

/** A strip is its left edge, the share of it that the box takes, its width over that share, and the wedge's two heights. */
const STRIP_SIZE = 5;

/** The point at `place`, from 0 to 1, within a strip's probability. */
function invert(law: ContinuousLaw, strip: number, place: number): number {
  const upper = strip >= STRIPS / 2;
  return law.inverse((upper ? STRIPS - strip - place : strip + place) / STRIPS, upper);
}

/** The table of strips, in which a share of 0 marks those to invert; or nothing, if they would be many. */
function findStrips(law: ContinuousLaw, turningPoint: number): Float64Array | undefined {
  const strips = new Float64Array(STRIPS * STRIP_SIZE);
  const heightAt = (x: number): number => (Number.isFinite(x) ? law.pdf(x) : 0);
  let boxes = 0;
  let right = invert(law, 1, 0);
  let rightHeight = heightAt(right);
  for (let strip = 1; strip < STRIPS - 1; strip++) {
    const [left, leftHeight] = [right, rightHeight];
    right = invert(law, strip + 1, 0);
    rightHeight = heightAt(right);
    const width = right - left;
    // The margin leaves a wedge with some area even where the density is flat.
    const floor = 0.9999 * Math.min(leftHeight, rightHeight);
    const ceiling = Math.max(leftHeight, rightHeight);
    const isResolved = width > 1e-8 * Math.abs(left) && width > 1e-280 && width < 1e280;
    if (!(isResolved && floor > 0.25 * ceiling) || (left < turningPoint && turningPoint < right)) continue;
    const share = floor * width * STRIPS;
    strips.set([left, share, width / share, floor, ceiling], strip * STRIP_SIZE);
    boxes++;
  }
  return boxes > 0.9 * STRIPS ? strips : undefined;
}

function drawOutsideBox(law: ContinuousLaw, strips: Float64Array, strip: number, source: RandomSource): number {
  const at = strip * STRIP_SIZE;
  if (strips[at + 1] === 0) return invert(law, strip, source.uniform());
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const x = strips[at] + source.uniform() * strips[at + 1] * strips[at + 2];
    if (strips[at + 3] + source.uniform() * (strips[at + 4] - strips[at + 3]) < law.pdf(x)) return x;
  }
  throw brokenSource();
}

/**
 * Fills `out` with draws from a law whose density is monotone on each side of `turningPoint` (NaN if it has none).
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function fillByStrips(law: ContinuousLaw, turningPoint: number, out: Float64Array, source: RandomSource): void {
  const strips = out.length >= MIN_DRAWS ? findStrips(law, turningPoint) : undefined;
  if (strips === undefined) {
    for (let i = 0; i < out.length; i++) out[i] = law.sample(source);
    return;
  }
  for (let i = 0; i < out.length; i++) {
    const u = STRIPS * source.uniform();
    const strip = u | 0;
    const at = strip * STRIP_SIZE;
    const place = u - strip;
    out[i] = place < strips[at + 1] ? strips[at] + place * strips[at + 2] : drawOutsideBox(law, strips, strip, source);
  }
}
