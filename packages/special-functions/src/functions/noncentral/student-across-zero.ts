/**
 * The non-central t on the other side of 0 from δ, where its series cancels. There P[T <= -x] = E Φ(-δ - x S), and the
 * densities in x and in δ are E S φ(δ + x S) and E φ(δ + x S). All three have positive integrands. They are found
 * together by the trapezoid rule in u = log(S / anchor), where the anchor is the S at which the density's integrand
 * peaks.
 */
import { ConvergenceError } from "@dist/core";
import { NORMAL_PEAK } from "../../arithmetic/constants";
import { exp, expInRange } from "../../arithmetic/exp";
import { smallExpExcess } from "../../arithmetic/exp-excess";
import { log } from "../../arithmetic/log";
import { type Scaled, scaled } from "../../arithmetic/scaled";
import { Tail } from "../../arithmetic/tail";
import { carried, logOf, type Wide, wide } from "../../arithmetic/wide";
import { normalDensityAt, normalTailAt } from "../erf/normal-at";
import { normalTailDivisor } from "../erf/normal-tail";
import { logGammaWide } from "../gamma/log-gamma";
import { GammaKernel } from "../incomplete-gamma/kernel";
import { hypotenuse, type NoncentralPoint } from "./point";
import { TERM_TOLERANCE } from "./terms";

/** With fewer degrees of freedom, all but 1e-26 of S lies so near 0 that x does not count. */
const LEAST_DF = 1e-30;

/**
 * Below the first df, the integrand falls so slowly to the left that the nodes must spread out there. The second number
 * is the strength of that change of variable.
 */
const SPREAD_BELOW = 40;
const SPREAD = 0.015625;

/** This many nodes on a side are enough for the least df. */
const MAX_NODES = 600;

const gammaKernel = /* @__PURE__ */ new GammaKernel(1);

/** The integrals of a function that is 1 at u = 0: by itself, times eᵘ, and over `normalTailDivisor`. */
interface Integrals {
  readonly plain: number;
  readonly tilted: number;
  readonly tail: number;
}

/**
 * The trapezoid rule in t, where u = t - spread (e⁻²ᵗ - 1). With e = eᵘ - 1, the logarithm of the integrand is
 * -df (e - u) - e - (size e)² / 2, and the normal tail is that beyond shift + scaledX eᵘ. `size` is the anchor times
 * √(df + x²), and `scaledX` is the anchor times x. The step holds the error under 1e-17 for a gamma density of the same
 * curvature, which is the worst case.
 */
function integrals(df: number, size: number, shift: number, scaledX: number): Integrals {
  const spread = df < SPREAD_BELOW ? SPREAD : 0;
  const spacing = 0.68 / hypotenuse(Math.sqrt(df + 56), size);
  // This is the rule of `TrapezoidSum` and `walkOutwards`, written out for speed: three `CompensatedSum` objects alone
  // make a call at least 30% slower.
  let plain = 0;
  let plainLost = 0;
  let tilted = 0;
  let tiltedLost = 0;
  let tail = 0;
  let tailLost = 0;
  for (let direction = -1; direction <= 1; direction += 2) {
    // The term spread e⁻²ᵗ grows by a rounded ratio from node to node, so du/dt is taken from that very ratio.
    const ratio = exp(-2 * direction * spacing);
    const rate = -log(ratio) / (direction * spacing);
    let stretch = direction > 0 ? spread * ratio : spread;
    for (let node = +(direction > 0); ; node++, stretch *= ratio) {
      if (node === MAX_NODES) throw new ConvergenceError(`the non-central t integral does not converge for df ${df}`);
      const u = direction * node * spacing - (stretch - spread);
      const isNear = Math.abs(u) < 0.75;
      const part = isNear ? smallExpExcess(u) : expInRange(Math.max(u, -700), 0) - 1;
      const e = isNear ? u + part : part;
      const drop = df * (isNear ? part : part - u) + e + 0.5 * (size * e) * (size * e);
      const height = (1 + rate * stretch) * expInRange(Math.max(-drop, -700), 0);
      const tiltedHeight = height + height * e;
      const tailHeight = height / normalTailDivisor(shift + scaledX + scaledX * e);
      plainLost += height - (plain + height - plain);
      plain += height;
      tiltedLost += tiltedHeight - (tilted + tiltedHeight - tilted);
      tilted += tiltedHeight;
      tailLost += tailHeight - (tail + tailHeight - tail);
      tail += tailHeight;
      if (tailHeight <= TERM_TOLERANCE * tail && tiltedHeight <= TERM_TOLERANCE * tilted) break;
    }
  }
  return {
    plain: spacing * (plain + plainLost),
    tilted: spacing * (tilted + tiltedLost),
    tail: spacing * (tail + tailLost),
  };
}

/**
 * The anchor, size / radius. At a large df the peak is narrower than the gaps between the doubles near 1, so the
 * distance from 1 is computed instead.
 */
function anchorOf(size: number, radius: number, x: number, df: number, shift: number): Wide {
  const rough = size / radius;
  if (df < 1e6 || rough < 0.9) return wide(size).over(radius);
  const scaledX = x * rough;
  return wide(1).minus((scaledX * (scaledX + shift) - 1) / df / (1 + rough));
}

/** The logarithm of half the density of log S at the anchor, which is size / radius. */
function logChiDensity(df: number, anchor: Wide, size: number, radius: number): Wide {
  const shape = df / 2 || df;
  const point = anchor.times(shape).times(anchor);
  if (point.high < 1e-200) {
    const logPoint = logOf(size).minus(logOf(radius)).times(2).plus(logOf(shape));
    const logGamma = carried(logGammaWide(shape));
    return logGamma.high === Infinity ? wide(-Infinity) : logPoint.times(shape).minus(logGamma);
  }
  const kernel = gammaKernel.withShape(shape).at(point.high, point.low);
  kernel.findExponent();
  return wide(kernel.exponent).plus(kernel.exponentLow);
}

/** The law of T at -x or, if mirrored, of -T at x, for x >= 0 and δ >= 0. */
export class AcrossZero implements NoncentralPoint {
  readonly tail: Tail;
  private readonly radius: number;
  private readonly size: number;
  /** The density of log S at the anchor, times the exponential of the normal density there. */
  private readonly unit: Scaled;
  private readonly sums: Integrals;
  /** Whether x S is too small to change the result, which is then the normal law's. */
  private readonly isFixed: boolean;

  constructor(
    x: number,
    df: number,
    private readonly shift: number,
    isMirrored: boolean,
  ) {
    const radius = hypotenuse(Math.sqrt(df), x);
    const half = 0.5 * shift * (x / radius);
    const size = (df + 1) / (half + hypotenuse(half, Math.sqrt(df + 1)));
    const anchor = anchorOf(size, radius, x, df, shift);
    const scaledX = anchor.high > 1e-250 ? anchor.times(x) : wide(x).over(radius).times(size);
    const z = scaledX.plus(shift);
    this.radius = radius;
    this.size = size;
    this.unit = scaled(2, logChiDensity(df, anchor, size, radius).minus(z.times(0.5).times(z)));
    this.sums = integrals(Math.max(df, LEAST_DF), size, shift, scaledX.high);
    this.isFixed = x === 0 || df < LEAST_DF;
    this.tail = new Tail(isMirrored, this.isFixed ? normalTailAt(wide(shift)).size : this.unit.times(this.sums.tail));
  }

  get density(): Scaled {
    return this.unit.times(NORMAL_PEAK * this.sums.tilted * this.size).over(this.radius);
  }

  get ncpDensity(): Scaled {
    return this.isFixed ? normalDensityAt(wide(this.shift)) : this.unit.times(NORMAL_PEAK * this.sums.plain);
  }

  get slope(): number {
    return NORMAL_PEAK * (this.sums.tilted / this.sums.tail) * (this.size / this.radius);
  }
}
