/** The law of a datum plus normal noise: a mixture of normals of one width, with one at each datum. */
import { ConvergenceError, integrate, type Problem, type RandomSource } from "@dist/core";
import type { Scaled } from "@dist/special-functions/internal";
import {
  CompensatedSum,
  findRoot,
  log,
  NumericLaw,
  sampleNormal,
  scaled,
  Tail,
} from "@dist/special-functions/internal";
import { excessOf, shareOf, sumOfSizes } from "../../combining/sizes";
import { momentsOf } from "../moments";
import { countUpTo, type Tally } from "../tally";
import { GaussSums } from "./gauss-sums";
import { highestPeak } from "./mode";

/** Less than 1e-22 of a normal lies more than this many bandwidths from its centre. */
const REACH = 10;

/** Beyond this many bandwidths, the exponents of the density and the tail are too large to give their ratio. */
const MAX_DIVISIBLE = 4e7;

/** The most knots over which the entropy is integrated. They take several seconds. */
const MAX_KNOTS = 20_000;

/** The formulas of `kernelDensity`, for data whose weights are counts. */
export class KernelDensityLaw extends NumericLaw {
  private readonly sums: GaussSums;
  private foundMoments: ReturnType<typeof momentsOf> | undefined = undefined;
  private foundKnots: number[] | undefined = undefined;

  constructor(
    private readonly tally: Tally,
    private readonly bandwidth: number,
  ) {
    super();
    this.sums = new GaussSums(tally, bandwidth);
  }

  /** Long arrays get no fitted polynomials. Those are checked at a dozen points, which could miss a lone datum. */
  override get fitTolerance(): number {
    return 0;
  }

  /** The density has no corners. These are data within two bandwidths of all others, so no quadrature misses a bump. */
  get kinks(): readonly number[] {
    if (this.foundKnots) return this.foundKnots;
    const knots = [this.tally.values[0]];
    for (const x of this.tally.values) if (x - knots[knots.length - 1] > 2 * this.bandwidth) knots.push(x);
    this.foundKnots = knots;
    return knots;
  }

  density(x: number): Scaled {
    const sum = sumOfSizes([this.sums.over("density", x, false), this.sums.over("density", x, true)]);
    return sum.over(this.tally.total).over(this.bandwidth);
  }

  /** A tail is the weight of the data in it, plus what spills into it from the others, less what spills out. */
  smallerTail(x: number): Tail {
    const { values, below, above, total } = this.tally;
    const split = countUpTo(values, x);
    const [up, down] = this.spillsAt(x);
    const isUpper = above[split] + 2 * up.value() < below[split] + 2 * down.value();
    const [weight, inward, outward] = isUpper ? [above[split], up, down] : [below[split], down, up];
    const size = weight === 0 ? inward : scaled(weight - outward.value() + inward.value());
    return new Tail(isUpper, size.over(total));
  }

  /** The weights are subtracted exactly, so the rest cancels only within about a bandwidth, where f is smooth. */
  probabilityBetween(a: number, b: number): number {
    const { values, total } = this.tally;
    const [[upAtA, downAtA], [upAtB, downAtB]] = [this.spillsAt(a), this.spillsAt(b)];
    const gained = sumOfSizes([
      scaled(this.tally.weightBetween(countUpTo(values, a), countUpTo(values, b))),
      upAtA,
      downAtB,
    ]);
    const lost = sumOfSizes([downAtA, upAtB]);
    if (shareOf(lost, gained) < 0.5 || b - a > 2 * this.bandwidth) return excessOf(gained, lost).over(total).value();
    return integrate((x, width) => this.scaledPdf(x, width), [a, b], { within: [-Infinity, Infinity] });
  }

  /** Between distant data the cdf is flat to the last bit. A quantile at that level is where the two spills balance. */
  override pointOf(tail: Tail): number {
    const { values, below, total } = this.tally;
    const count = Math.round(tail.size.value() * total);
    const before = tail.isUpper ? total - count : count;
    const split = countUpTo(below, before) - 1;
    const [left, right] = [values[split - 1], values[split]];
    const isLevel = count / total === tail.size.value() && below[split] === before;
    if (!(isLevel && right - left > REACH * this.bandwidth)) return super.pointOf(tail);
    const imbalance = (x: number): number => {
      const [up, down] = this.spillsAt(x);
      return up.isZero() && down.isZero() ? right - x - (x - left) : up.log().high - down.log().high;
    };
    return findRoot(imbalance, left, right, 0, 1, -1);
  }

  /** Too far out for pdf / sf, only the last datum counts, and a normal's hazard is z + 1 / z to the last bit. */
  override hazard(x: number): number {
    const { values } = this.tally;
    const z = (x - values[values.length - 1]) / this.bandwidth;
    return z > MAX_DIVISIBLE ? (z + 1 / z) / this.bandwidth : super.hazard(x);
  }

  override sample(source: RandomSource): number {
    return this.tally.values[this.tally.indexAt(source.uniform())] + this.bandwidth * sampleNormal(source);
  }

  override mode(): number {
    return highestPeak(this.tally.values, this.bandwidth, this.sums);
  }

  /** -∫ f log f, from each knot to the next, without the gaps in which f is negligible. */
  override entropy(): number | Problem {
    const { kinks, bandwidth } = this;
    const reach = (REACH + 2) * bandwidth;
    if (kinks.length > MAX_KNOTS || bandwidth < 1e-14 * Math.max(-kinks[0], kinks[kinks.length - 1])) {
      throw new ConvergenceError("KernelDensity: the bandwidth is too narrow for the entropy to be integrated");
    }
    const integrand = (x: number, width: number): number => {
      const density = this.density(x);
      return density.isZero() ? 0 : density.times(width).value() * density.times(bandwidth).log().high;
    };
    const options = { scale: 1 / kinks.length, within: [-Infinity, Infinity] as const };
    const sum = new CompensatedSum(log(bandwidth));
    for (let i = 0, from = -Infinity; i < kinks.length; i++) {
      const to = Math.min(kinks[i] + reach, kinks[i + 1] ?? Infinity);
      sum.add(-integrate(integrand, [Math.max(from, kinks[i] - reach), kinks[i], to], options));
      from = to;
    }
    return sum.value();
  }

  protected override guess(tail: Tail): number {
    const outwards = tail.size.value() * this.tally.total < 1 ? Math.sqrt(-2 * tail.size.log().high) : 0;
    return (
      this.tally.values[this.tally.indexAt(tail.value(false))] + (tail.isUpper ? 1 : -1) * outwards * this.bandwidth
    );
  }

  protected override summaries(): ReturnType<typeof momentsOf> {
    this.foundMoments ??= momentsOf(this.tally, this.bandwidth);
    return this.foundMoments;
  }

  /** The weight that the noise carries up past x, and the weight that it carries down past it. */
  private spillsAt(x: number): [up: Scaled, down: Scaled] {
    return [this.sums.over("tail", x, false), this.sums.over("tail", x, true)];
  }
}
