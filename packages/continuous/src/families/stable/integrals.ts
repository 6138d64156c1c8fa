/**
 * The integrals of e⁻ᵍ, 1 - e⁻ᵍ and g e⁻ᵍ over Zolotarev's angle, by Gauss's rule on panels. Since g is monotone, its
 * values at a panel's ends bound all three there. So no peak can be missed, however narrow, and a panel on which the
 * integrands are flat needs no nodes. Two Legendre coefficients from the same nodes confirm each use of the rule.
 */
import { ConvergenceError } from "@dist/core";
import { EULER, exp, expm1, NEGLIGIBLE_SHARE, scaledExp, type Wide, wide } from "@dist/special-functions/internal";
import type { Angle, Kernel } from "./kernel";
import { firstPanels, type Halves, type Panel } from "./panel";
import { EVEN_POLYNOMIAL, ODD_POLYNOMIAL } from "./quadrature.generated";

/** The three integrals at one z. */
export interface Integrals {
  /** ∫ e^(offset - g). */
  readonly falling: number;
  /** ∫ (1 - e^(offset - g)). */
  readonly rising: number;
  /** ∫ g e^(offset - g). */
  readonly peaked: number;
  /** The least g if that is above 1, which keeps a light tail from underflow. Otherwise it is 0. */
  readonly offset: Wide;
}

/** The longest span in t on which the rule can integrate even a constant. */
const MAX_SPAN = 8.5;

/** The last Legendre coefficients may be this share of an integral. The rule's error is about their square. */
const TOLERANCE = 1e-10;

/** The eps that rounding may cost a panel's nodes before they are computed in wide arithmetic. */
const ROUGH_ERROR = 16;

/** A peak that is narrower in t than this is a step, to within the square of its width. */
const STEP_SPAN = 2e-10;

/** No panel lies deeper than about 45 cuts: 7 to reach it, and the rest to narrow it to `STEP_SPAN`. */
const MAX_DEPTH = 64;

/** The kept panels are dropped after this many cuts, which bounds their memory to a few megabytes. */
const MAX_KEPT = 1000;

/** Up to this size of log g at the centre, adding a kept height to it loses no digit, and saves two logarithms. */
const MAX_CENTRAL = 200;

/** g at one end of a panel. */
interface Level {
  readonly g: number;
  /** g - offset, without the rounding of g. */
  readonly excess: number;
  /** g e^(offset - g). */
  readonly peaked: number;
}

const ZERO: Level = { g: 0, excess: 0, peaked: 0 };
const INFINITE: Level = { g: Infinity, excess: Infinity, peaked: 0 };

/** Integrates one kernel at any z. The panels that it keeps save time, and change no result. */
export class Integrator<K extends Kernel> {
  private panels: Halves | undefined = undefined;
  private cuts = 0;
  private z = wide(0);
  /** log g at the centre of the interval. */
  private central = wide(0);
  private offset = wide(0);
  private falling = 0;
  private rising = 0;
  private peaked = 0;
  /** A panel at which e⁻ᵍ has turned out to be a step. */
  private step: Panel | undefined = undefined;

  constructor(readonly kernel: K) {}

  /** The integrals at a z for which the least g is below about 1e10. */
  at(z: Wide): Integrals {
    const { kernel } = this;
    if (this.panels === undefined || this.cuts > MAX_KEPT) [this.panels, this.cuts] = [firstPanels(kernel), 0];
    const least = kernel.lightEnd && kernel.logG(kernel.lightEnd, z);
    this.z = z;
    this.central = kernel.logG(this.panels.cut, z);
    this.offset = least && least.high > 0 ? least.exp() : wide(0);
    this.falling = this.rising = this.peaked = 0;
    this.step = undefined;
    this.addPair(this.panels, least ? this.levelOf(least) : ZERO, INFINITE, 0);
    if (this.step) return this.acrossStep(this.step);
    return { falling: this.falling, rising: this.rising, peaked: this.peaked, offset: this.offset };
  }

  private levelOf(logG: Wide): Level {
    if (Math.abs(logG.high) > 700) return logG.high > 0 ? INFINITE : ZERO;
    // Rounding g costs e⁻ᵍ up to g/2 eps, so a large g is taken wide.
    const g = logG.high < 1.5 && this.offset.high === 0 ? wide(scaledExp(1, logG.high, logG.low)) : logG.exp();
    const excess = g.minus(this.offset).high;
    return { g: g.high, excess, peaked: g.high * exp(-excess) };
  }

  /** Adds two neighbours, the one that may hold more first, so that the other is judged against a larger sum. */
  private addPair({ first, second, cut, height }: Halves, start: Level, end: Level, depth: number): void {
    if (depth > MAX_DEPTH) throw new ConvergenceError(`the stable law's integral at ${this.z.high} does not converge`);
    const isModerate = Math.abs(this.central.high) < MAX_CENTRAL;
    const middle = this.levelOf(isModerate ? this.central.plus(height) : this.kernel.logG(cut, this.z));
    const firstBound = boundOf(first, start, middle);
    const secondBound = boundOf(second, middle, end);
    if (firstBound >= secondBound) this.add(first, start, middle, firstBound, depth);
    this.add(second, middle, end, secondBound, depth);
    if (firstBound < secondBound) this.add(first, start, middle, firstBound, depth);
  }

  private add(panel: Panel, start: Level, end: Level, bound: number, depth: number): void {
    if (this.step) return;
    const variation = panel.rise < 1 ? Math.min(1, Math.abs(panel.rise) * (1 + end.g)) : 1;
    if (bound * variation <= NEGLIGIBLE_SHARE * this.peaked) {
      this.falling += panel.length * exp(-start.excess);
      this.rising -= panel.length * expm1(-start.excess);
      this.peaked += panel.length * start.peaked;
    } else if (panel.span < STEP_SPAN && panel.rise > 2) {
      this.step = panel;
    } else if (!(isPromising(panel, start, end) && this.addByRule(panel, start, bound))) {
      if (!panel.hasHalves) this.cuts++;
      this.addPair(panel.halves(), start, end, depth + 1);
    }
  }

  /** Adds a panel by Gauss's rule if that proves accurate enough, and tells whether it did. */
  private addByRule(panel: Panel, start: Level, bound: number): boolean {
    const share = Math.min(1, bound / this.peaked);
    const roughError = this.kernel.roughError(panel.end as Angle) * Math.max(1, start.g) * share;
    const { weights, growths } = panel.nodes(roughError > ROUGH_ERROR);
    let falling = 0;
    let rising = 0;
    let peaked = 0;
    let even = 0;
    let odd = 0;
    for (let i = 0; i < weights.length; i++) {
      const weight = weights[i];
      const growth = growths[i];
      const excess = start.excess + start.g * growth;
      // The smaller of e⁻ᵍ and 1 - e⁻ᵍ is computed directly, and the other from it.
      const isSmall = excess < Math.LN2;
      const smaller = isSmall ? -expm1(-excess) : exp(-excess);
      const fall = weight * (isSmall ? 1 - smaller : smaller);
      const term = fall * (start.g + start.g * growth);
      falling += fall;
      rising += weight * (isSmall ? smaller : 1 - smaller);
      peaked += term;
      even += term * EVEN_POLYNOMIAL[i];
      odd += term * ODD_POLYNOMIAL[i];
    }
    if (!(Math.abs(even) + Math.abs(odd) <= TOLERANCE * Math.sqrt(peaked) * Math.sqrt(peaked + this.peaked)))
      return false;
    this.falling += falling;
    this.rising += rising;
    this.peaked += peaked;
    return true;
  }

  /**
   * Where log g is as good as linear across the peak, e⁻ᵍ has the area of a step at log g = -γ, the mean of Gumbel's
   * law. The area of g e⁻ᵍ is 1 over the slope of log g there, which a central difference gives.
   */
  private acrossStep({ start, length, rise }: Panel): Integrals {
    const { kernel } = this;
    const { before, after } = start as Angle;
    const shift = (-(kernel.logG(start as Angle, this.z).high + EULER) / rise) * length;
    const [falling, rising] = [before.plus(shift), after.minus(shift)];
    const beside = (move: number): Angle => kernel.angle(falling.plus(move), rising.minus(move));
    const peaked = (2 * length) / kernel.rise(beside(-length), beside(length)).high;
    return { falling: falling.high, rising: rising.high, peaked, offset: this.offset };
  }
}

/** A bound on the integral of g e⁻ᵍ over a panel. It also bounds how far the other two are from those of a constant. */
function boundOf({ length }: Panel, start: Level, end: Level): number {
  return length * (start.g < 1 && end.g > 1 ? 1 / Math.E : Math.max(start.peaked, end.peaked));
}

/** Whether g changes so little across a panel that the nodes will see every feature, and are likely to suffice. */
function isPromising({ span, rise }: Panel, start: Level, end: Level): boolean {
  if (span > MAX_SPAN) return false;
  if (end.excess - start.excess < 0.5) return rise < (end.g < 1e-3 ? 32 : 16);
  return start.excess > 12 ? rise < 4 && end.excess < 8 * start.excess : rise < 6 && end.excess - start.excess < 48;
}
