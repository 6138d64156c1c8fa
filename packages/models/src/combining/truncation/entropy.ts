/**
 * The entropy of a truncated affine law that keeps an end of its support. That end is seldom a double, and the sliver
 * that its rounding adds or drops can hold more than an eps of the probability. Before the map, the end is exact.
 * So the entropy is found there, and log |scale| is added.
 */

import type { Law, Problem } from "@dist/core";
import { wide } from "@dist/special-functions/kernels";
import { isAffine } from "../kinds";
import { Truncation } from "./truncation";

/** A cut may round by this share of the probability. The square of that, which is not corrected for, is below an eps. */
const MAX_SLIVER = 1e-9;

/** The entropy, or nothing if the truncation is not of that kind. `lawOf` gives the law of another truncation. */
export function entropyBeforeMap(
  { component: { law }, low, high }: Truncation,
  lawOf: (truncation: Truncation) => Law,
): number | Problem | undefined {
  if (!isAffine(law)) return undefined;
  const keepsLow = low === law.low;
  if (!(keepsLow ? Number.isFinite(low) : high === law.high && Number.isFinite(high))) return undefined;
  const { component, map } = law.line;
  const cut = map.preimage(keepsLow ? high : low);
  if (!(cut.high > component.low && cut.high < component.high)) return undefined;
  const isHighCut = keepsLow === map.scale > 0;
  const inner = new Truncation(component, isHighCut ? component.low : cut.high, isHighCut ? cut.high : component.high);
  const density = inner.density(cut.high);
  // The probability that the rounding of the cut has left out.
  const sliver = density.times(Math.abs(cut.low)).value() * Math.sign(isHighCut ? cut.low : -cut.low);
  if (!(Math.abs(sliver) <= MAX_SLIVER)) return undefined;
  const entropy = lawOf(inner).entropy();
  if (typeof entropy === "string") return entropy;
  // As a cut with the density f moves outwards, the entropy H grows by 1 - H - log f for each unit of probability.
  const correction = sliver === 0 ? 0 : sliver * (1 - entropy - density.log().high);
  return map.logScale().plus(wide(entropy).plus(correction)).high;
}
