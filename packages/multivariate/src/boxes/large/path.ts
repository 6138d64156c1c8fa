/** Maps a point of the unit cube to a point of the box, one truncated normal at a time, and gives that draw's weight. */
import { exp, log, log1p, logNormalTail, normalTailInverseLog } from "@dist/special-functions/internal";
import { dot } from "../../linear-algebra/matrix";
import { logIntervalProbability } from "../interval";
import type { Step } from "./ordering";
import { prepareTables, tabledQuantile, tabledTail } from "./tabled-normal";

/** From this many deviations out, a tail is held as its logarithm. */
const DEEP = 20;

/** The two tails of an interval narrower than this cancel too much for the tables. */
const NARROW = 1e-2;

/** Across an interval narrower than this, the density is as good as constant. */
const FLAT = 1e-6;

/** Scratch space for the draws in one box. */
export class Path {
  private readonly normals: Float64Array;
  /** The weight so far is chance × e^exponent. */
  private chance = 1;
  private exponent = 0;

  constructor(private readonly steps: readonly Step[]) {
    this.normals = new Float64Array(steps.length);
    prepareTables();
  }

  /** The logarithm of the weight, for the box times `stretch`. The uniforms are those of `point`, from `start` on. */
  logWeight(point: Float64Array, start: number, means: Float64Array, stretch: number): number {
    const { steps, normals } = this;
    this.chance = 1;
    this.exponent = 0;
    for (let k = 0; k < steps.length; k++) {
      const step = steps[k];
      const mean = means[k];
      const move = mean + dot(step.coefficients, 0, normals, 0, k);
      let low = stretch * step.low - move;
      let high = stretch * step.high - move;
      let width = stretch * step.width;
      for (let i = 0; i < step.others.length; i++) {
        const other = step.others[i];
        const otherMove = mean + dot(other.coefficients, 0, normals, 0, k);
        low = Math.max(low, stretch * other.low - otherMove);
        high = Math.min(high, stretch * other.high - otherMove);
        width = high - low;
      }
      if (!(width > 0)) return -Infinity;
      // An interval on the left is mirrored, and so is its uniform, which keeps the map continuous.
      const sign = low > -high ? 1 : -1;
      const share = 0.5 + sign * (point[start + k] - 0.5);
      const z = sign * this.draw(Math.max(low, -high), Math.max(high, -low), width, share);
      normals[k] = mean + z;
      this.exponent -= mean * (0.5 * mean + z);
      if (this.chance < 1e-150) {
        this.exponent += log(this.chance);
        this.chance = 1;
      }
    }
    return this.exponent + log(this.chance);
  }

  /** The quantile at `share` of a normal in an interval whose middle is not below 0. Its probability joins the weight. */
  private draw(low: number, high: number, width: number, share: number): number {
    if (low > DEEP || width < NARROW) return +this.drawAtExtremes(low, high, width, share);
    const beyond = high === Infinity ? 0 : tabledTail(high);
    const chance = tabledTail(low) - beyond;
    this.chance *= chance;
    return tabledQuantile(beyond + (1 - share) * chance);
  }

  private drawAtExtremes(low: number, high: number, width: number, share: number): number {
    const logChance = logIntervalProbability(low, high, width);
    this.exponent += logChance;
    if (width * (1 + Math.max(low, 0)) < FLAT) return low + share * width;
    const logTail = logNormalTail(low, 0);
    return normalTailInverseLog(logTail + log1p(-Math.min(share * exp(logChance - logTail), 1 - Number.EPSILON)));
  }
}
