/**
 * The side of a normal density that lies across 0 from its mean, as a factor of a product.
 *
 * For a mean μ > 0 and x < 0, the density is φ(x) e^(-μ²/2) e^(-μ |x|). The damping e^(-μ |x|) is E e^(-V x²/2), where
 * V has Lévy's distribution. So on that side, x²/2 is a gamma variable of shape 1/2 times an independent Y = 1 / (1 +
 * V). The Mellin transform of Y is found by the trapezoid rule in log V.
 */

import { Complex, walkOutwards } from "@dist/special-functions/internal";
import { exp, log1p, logOf, TURN, type Wide, wide } from "@dist/special-functions/kernels";
import type { Factor, TiltedFactor } from "../../shared/products/factor";

/** E Y^a is integrated only for an a of at least this, where few nodes are needed. A recurrence gives smaller a. */
const LEAST_POWER = 24;

/** A node whose weight is below e^-LOG_CUTOFF of the largest is left out. */
const LOG_CUTOFF = 46;
const MAX_NODES = 2000;

/** A finer step would be needed only where nothing but the logarithm of a tail is of use. */
const LEAST_STEP = 1e-10;

/** The variable Y, for a `half` μ²/2 above 0. Its transform at t is e^-half L(t + 1/2), where L(a) = E Y^a. */
export class Damping implements Factor {
  /** The pole of the gamma variable that Y always multiplies. The pole of Y itself is twice as far from 0. */
  readonly pole = wide(0.5);

  constructor(private readonly half: Wide) {}

  /** Laplace's approximation. Its error is small beside the spread of the gamma variable, which is all that matters. */
  moments(t: Wide): { mean: number; variance: number } {
    const { v, curvature } = this.peakAt(t.plus(0.5).high);
    const slope = v / (1 + v);
    return { mean: -log1p(v), variance: (slope * slope) / curvature };
  }

  tilt(t: Wide): TiltedFactor {
    const power = t.plus(0.5);
    const lift = Math.max(0, Math.ceil(LEAST_POWER - power.high));
    const { nodes, logScale, centre } = this.nodesAt(power.plus(lift));
    const half = this.half.high;
    // With d(a) = L(a - 1) - L(a), Kummer's recurrence is (a - 1/2) d(a) = half L(a) + a d(a + 1). It only adds.
    const transformAt = (dt: Complex): Complex => {
      let value = new Complex(0, 0);
      let difference = value;
      for (const { weight, offset, slope } of nodes) {
        const term = dt.scaled(offset).exp().scaled(weight);
        value = value.plus(term);
        difference = difference.plus(term.scaled(slope));
      }
      for (let k = lift; k > 0; k--) {
        const a = dt.shifted(power.high + k);
        difference = value.scaled(half).plus(a.times(difference)).over(a.shifted(-0.5));
        value = value.plus(difference);
      }
      return value;
    };
    const total = transformAt(new Complex(0, 0)).re;
    return {
      logScale: logScale.plus(logOf(total)).minus(this.half),
      centre,
      logAt: (dt) =>
        transformAt(dt)
          .scaled(1 / total)
          .log(),
    };
  }

  /** The peak, in log v, of v^(-1/2) e^(-half / v) (1 + v)^-a. */
  private peakAt(a: number): { v: number; curvature: number } {
    const half = this.half.high;
    const middle = (half - 0.5) / 2;
    const root = Math.sqrt(a + 0.5) * Math.sqrt((middle * middle) / (a + 0.5) + half);
    const v = middle > 0 ? (middle + root) / (a + 0.5) : half / (root - middle);
    return { v, curvature: half / v + (a * v) / (1 + v) / (1 + v) };
  }

  /** The nodes of the rule for L(a). Each has its weight over e^logScale, its log Y less `centre`, and its 1 - Y. */
  private nodesAt(a: Wide) {
    const peak = this.peakAt(a.high);
    // A node at v adds e^(-v x²/2) to the damping, which varies twice as fast as the weights at worst.
    const step = Math.max(TURN / (9.5 * Math.sqrt((2 * this.half.high) / peak.v) + 27), LEAST_STEP);
    const logOfWeight = (v: Wide): Wide =>
      this.half.over(v).plus(v.log1p().times(a)).plus(v.log().times(0.5)).negated();
    const top = logOfWeight(wide(peak.v));
    const centre = wide(peak.v).log1p().negated();
    const nodes = [{ weight: 1, offset: 0, slope: peak.v / (1 + peak.v) }];
    for (const direction of step > LEAST_STEP ? [-1, 1] : []) {
      const ratio = wide(direction * step).exp();
      let v = wide(peak.v);
      const addNode = (): boolean => {
        v = v.times(ratio);
        const fall = top.minus(logOfWeight(v)).high;
        if (fall > LOG_CUTOFF) return false;
        nodes.push({ weight: exp(-fall), offset: -v.log1p().plus(centre).high, slope: v.high / (1 + v.high) });
        return true;
      };
      walkOutwards(addNode, direction, direction, MAX_NODES, "the mixture for a normal's far side");
    }
    return { nodes, logScale: top.plus(logOf(step * Math.sqrt(this.half.high / Math.PI))), centre };
  }
}
