/** The integral of a density outwards from a point, over its value there. That is the tail over the density. */
import { integrate } from "@dist/core";

/** Each panel is twice as long as the last, so an integrand that falls at all has vanished long before this many. */
const MAX_PANELS = 40;

/**
 * The integral of `f` from 0 to `end`, which may be Infinity. `f` is smooth, is of the order of 1 at first, and falls by
 * a factor of about e within `width`. The range is cut short where `f` no longer matters.
 */
export function integrateFalling(f: (u: number) => number, width: number, end: number): number {
  const unit = Math.min(width, end);
  const last = end / unit;
  const points = [0];
  for (let v = 3; points.length < MAX_PANELS; v *= 2) {
    points.push(Math.min(v, last));
    if (v >= last || f(v * unit) < 1e-19) break;
  }
  return unit * integrate((v, weight) => f(v * unit) * weight, points);
}
