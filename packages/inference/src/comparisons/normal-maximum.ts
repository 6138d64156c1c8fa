/**
 * The largest of several standardized differences from one control, when the variance is known. Each is
 * Xᵢ = λᵢ Z + √(1 - λᵢ²) Zᵢ with λᵢ² = nᵢ / (nᵢ + n₀), so they are independent given the control's Z (Dunnett, 1955),
 * and the chance that any exceeds a bound is one integral over Z.
 */
import { integrate } from "@dist/core";
import {
  expm1,
  exponentOf,
  ldexp,
  log1p,
  normalDensityAt,
  normalTail,
  normalTailAt,
  type Scaled,
  scaled,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";

/** The treatments of one size. */
interface Treatments {
  readonly count: number;
  /** λ, the weight of the control in each difference. */
  readonly shared: Wide;
  /** √(1 - λ²), the weight of the treatment itself. */
  readonly own: Wide;
}

/** A normal tail beyond this many standard deviations is below 1e-20. */
const REACH = 9.5;

/** The law of max Xᵢ, or of max |Xᵢ| if it is two-sided. */
export class NormalMaximum {
  readonly count: number;
  private readonly treatments: readonly Treatments[];
  /** Beyond this bound, two differences almost never exceed it together. */
  private readonly farBound: number;

  constructor(
    controlSize: number,
    sizes: readonly number[],
    private readonly isTwoSided: boolean,
  ) {
    this.count = sizes.length;
    const counts = new Map<number, number>();
    for (const n of sizes) counts.set(n, (counts.get(n) ?? 0) + 1);
    this.treatments = Array.from(counts, ([n, count]) => {
      const total = wide(n).plus(controlSize);
      return { count, shared: wide(n).over(total).sqrt(), own: wide(controlSize).over(total).sqrt() };
    });
    // With the correlation ρ, one exceeds w given another with a chance near Q(w √((1 - ρ) / (1 + ρ))), and ρ ≤ λ².
    const largest = sizes.reduce((a, b) => Math.max(a, b));
    this.farBound = REACH * Math.sqrt(1 + (2 * largest) / controlSize);
  }

  /**
   * The chance that some difference exceeds w, over the chance that a given one does. It rises from 1 towards the
   * number of treatments, and so neither underflows nor needs more than a double. If two-sided, w is not negative.
   */
  multiplicity(w: number): number {
    if (this.count === 1 || w < -REACH) return 1;
    if (w > this.farBound) return this.count;
    // The two-sided integrand is even, so its half over z > 0 is compared with one tail.
    const single = normalTailAt(wide(w)).on(true);
    const integrand = (z: number, width: number): number =>
      normalDensityAt(wide(z)).times(this.anyBeyond(w, z)).over(single).value() * width;
    return integrate(integrand, this.landmarks(w));
  }

  /** The chance that some difference exceeds w, given the control's z. */
  private anyBeyond(w: number, z: number): Scaled {
    let logNone = 0;
    for (const treatments of this.treatments) {
      const above = distanceToBound(treatments, w, z);
      const below = this.isTwoSided ? distanceToBound(treatments, w, -z) : undefined;
      const chance = normalTail(above.high, above.low) + (below ? normalTail(below.high, below.low) : 0);
      logNone += treatments.count * log1p(-Math.min(chance, 1));
    }
    if (logNone < -1e-200) return scaled(-expm1(logNone));
    // Chances that are about to underflow simply add up.
    let sum = scaled(0);
    for (const treatments of this.treatments) {
      for (const side of this.isTwoSided ? [z, -z] : [z]) {
        sum = sum.plus(normalTailAt(distanceToBound(treatments, w, side)).size.times(treatments.count));
      }
    }
    return sum;
  }

  /** The ends of the integral, and points across the peak near λ w that each size of treatment makes. */
  private landmarks(w: number): number[] {
    const points = new Set<number>();
    for (const { shared, own } of this.treatments) {
      // On a grid about as fine as the peak is wide, treatments of similar sizes share their points.
      const grid = ldexp(1, exponentOf(own.high));
      for (const offset of [-REACH, -3, 3, REACH])
        points.add(grid * Math.floor((shared.high * w + offset * own.high) / grid));
    }
    const sorted = [...points].sort((a, b) => a - b);
    const low = this.isTwoSided ? Math.max(sorted[0], 0) : sorted[0];
    const high = Math.sqrt((w > 0 ? w * w : 0) + REACH * REACH);
    return [low, ...sorted.filter((z) => z > low && z < high), high];
  }
}

/** How far a treatment's own Zᵢ must go for its difference to reach w, given the control's z. */
function distanceToBound({ shared, own }: Treatments, w: number, z: number): Wide {
  return shared.times(-z).plus(w).over(own);
}
