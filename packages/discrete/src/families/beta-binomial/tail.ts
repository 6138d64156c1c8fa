import { sumBetween } from "@dist/core";
import { exponentOf, ldexp, log, type Scaled, type Wide, wide } from "@dist/special-functions/kernels";
import { betaBinomialMass } from "./mass";

/** Up to this many masses are quicker to get from each other than to interpolate. */
const SHORT = 512;

/** A share of a sum that does not count, even 1e14 times over: for each of 1e7 counts, whose masses may rise 1e7-fold. */
const TERM_TOLERANCE = 1e-32;

/** The most stretches that a tail keeps, in about 200 kB. */
const MAX_KEPT = 1024;

/** The masses above the count `next`, up to some top. */
interface Stretch {
  readonly sum: Scaled;
  /** It is 0 if no other mass counts, but for that at 0. */
  readonly next: number;
}

/**
 * The lower tail of a beta-binomial law, for counts that are not far above its mode. It adds stretches of masses
 * downwards. They end at round counts, so different tails share all but their first.
 */
export class LowerTail {
  /** By their top. A stretch is a pure function of that, so keeping it changes no result. */
  private readonly kept = new Map<number, Stretch>();
  readonly mass: (k: number) => Scaled;

  constructor(
    private readonly n: number,
    private readonly alpha: number,
    private readonly beta: number,
    private readonly deviation: number,
  ) {
    this.mass = betaBinomialMass(n, alpha, beta);
  }

  /** P[X <= k], for whole 0 <= k < n. The mass at 0 stands apart, since a tiny α makes it dwarf its neighbour. */
  at(k: number): Scaled {
    const first = this.mass(0);
    if (k === 0) return first;
    const head = this.stretchFrom(k);
    let sum = wide(1);
    for (let top = head.next; top > 0; ) {
      const stretch = this.kept.get(top) ?? this.stretchFrom(top);
      if (this.kept.size < MAX_KEPT) this.kept.set(top, stretch);
      const share = stretch.sum.over(head.sum).value();
      sum = sum.plus(share);
      top = share < TERM_TOLERANCE * sum.high ? 0 : stretch.next;
    }
    return head.sum.times(sum.high).plus(first);
  }

  /** Its length keeps it clear of the poles at the ends, and short enough for the masses to be nearly a polynomial. */
  private stretchFrom(top: number): Stretch {
    const slope = Math.abs(log(this.ratioBelow(top).high));
    const room = Math.min(top / 2, this.n - top, 2 * this.deviation, 8 / slope);
    const length = room < SHORT ? SHORT : ldexp(1, exponentOf(room));
    const next = Math.floor((top - 1) / length) * length;
    const unit = this.mass(top);
    if (top - next > SHORT) {
      return { sum: unit.times(sumBetween((k) => this.mass(k).over(unit).value(), next, top)), next };
    }
    let term = wide(1);
    let sum = term;
    for (let k = top; k > next + 1; k--) {
      term = term.times(this.ratioBelow(k));
      sum = sum.plus(term);
      if (term.high < TERM_TOLERANCE * sum.high) return { sum: unit.times(sum.high), next: 0 };
    }
    return { sum: unit.times(sum.high), next };
  }

  /** P[X = k - 1] / P[X = k]. It is wide, since a shape plus a count rounds the same way at every step. */
  ratioBelow(k: number): Wide {
    const { n, alpha, beta } = this;
    return wide(beta)
      .plus(n - k)
      .times(k)
      .over(
        wide(alpha)
          .plus(k - 1)
          .times(n - k + 1),
      );
  }
}
