/** The probability of an interval of counts and its partials, by summing the mass and the mass times the score. */
import { ConvergenceError, type DiscreteDistribution, lawOf, sumBetween } from "@dist/core";
import { CompensatedSum, countOf, layoutOf } from "@dist/special-functions/internal";
import { type Scaled, scaled, scaledFormulas } from "@dist/special-functions/kernels";
import { emptyCountsOf, scoreOf } from "./sources";

/** An interval's probability P. The partials of log P are centre + deviation + inflow / P. */
export interface IntervalPartials {
  readonly probability: Scaled;
  /** The score at the likeliest count. It is kept apart so that it cancels exactly in a truncation's score there. */
  readonly centre: readonly number[];
  /** The mean of the score over the interval, less the centre. */
  readonly deviation: readonly number[];
  /** The partials of the masses that are 0, but would grow if a parameter left the edge of its domain. */
  readonly inflow: readonly number[];
}

/** Gives the partials over the counts from one whole number to another, both included. They may be infinite. */
export type OverInterval = (from: number, to: number) => IntervalPartials;

/** A sum stops where less than this fraction of its probability is left. */
const NEGLIGIBLE_FRACTION = 1e-22;

/** An endless interval with at least this probability is found from the counts below it, which are finitely many. */
const LEAST_BY_COMPLEMENT = 1 / 16;

/** The first stretch of counts in a sum. Each further one is twice as long. */
const FIRST_STRETCH = 16;

/** The partials over any interval, for a distribution that is not a combination. */
export function summedOver(owner: string, d: DiscreteDistribution): OverInterval {
  const layout = layoutOf(owner, d);
  const score = scoreOf(owner, d, layout);
  const law = scaledFormulas(lawOf(d));
  const zeros = new Array<number>(countOf(layout)).fill(0);
  const emptyCounts = emptyCountsOf(d, score);
  // A parameter that is an array can give each count a mass of its own, and `sumBetween` needs smooth terms.
  const isRough = layout.some(({ length }) => length !== undefined);
  const tailBeyond = (k: number, upper: boolean): Scaled => law.smallerTail(upper ? k : k - 1).on(upper);

  /** Sums outwards from the count nearest to the median, in units of the mass there. */
  function sum(from: number, to: number): Omit<IntervalPartials, "inflow"> {
    const start = from === to ? from : Math.max(from, Math.min(d.median(), to));
    const mass = law.density(start);
    const centre = mass.isZero() ? zeros : score(start);
    if (from === to) return { probability: mass, centre, deviation: zeros };
    const unit = mass.isZero() ? scaled(1) : mass;
    const known = new Map<number, number[]>();
    /** The mass, and then the mass times each centred score. */
    const termsAt = (k: number): number[] => {
      let terms = known.get(k);
      if (terms) return terms;
      const weight = law.density(k).over(unit).value();
      terms = [weight, ...(weight > 0 ? score(k).map((each, i) => weight * (each - centre[i])) : zeros)];
      known.set(k, terms);
      return terms;
    };
    // The sums leave out the start, which adds nothing to a deviation however much of the probability it has.
    const sums = termsAt(start).map(() => new CompensatedSum());
    for (const upwards of [true, false]) {
      const end = upwards ? to : from;
      for (let k = start, length = FIRST_STRETCH; k !== end; length *= 2) {
        if (tailBeyond(k, upwards).over(unit).value() <= NEGLIGIBLE_FRACTION * sums[0].value()) break;
        const next = upwards ? Math.min(k + length, end) : Math.max(k - length, end);
        if (!Number.isFinite(next)) throw new ConvergenceError(`${owner}: a tail of ${d.name} is too heavy to sum`);
        const [after, last] = upwards ? [k, next] : [next - 1, k - 1];
        sums.forEach((total, i) => {
          if (isRough) for (let j = after + 1; j <= last; j++) total.add(termsAt(j)[i]);
          else total.add(sumBetween((j) => termsAt(j)[i], after, last, sizeOf(total, centre[i - 1], sums[0])));
        });
        k = next;
      }
    }
    const [others, ...rest] = sums.map((each) => each.value());
    const total = termsAt(start)[0] + others;
    return { probability: unit.times(total), centre, deviation: rest.map((each) => each && each / total) };
  }

  /** The partials of all the masses add up to 0, so those of a tail are minus those of the counts before it. */
  function byComplement(from: number, probability: Scaled): Omit<IntervalPartials, "inflow"> {
    const rest = sum(law.low, from - 1);
    const odds = rest.probability.over(probability).value();
    return { probability, centre: zeros, deviation: rest.centre.map((each, i) => -odds * (each + rest.deviation[i])) };
  }

  return (givenFrom, givenTo) => {
    const inflow = [...zeros];
    for (const { count, index, partial } of emptyCounts) {
      if (count >= givenFrom && count <= givenTo) inflow[index] += partial;
    }
    const [from, to] = [Math.max(givenFrom, law.low), Math.min(givenTo, law.high)];
    if (!(from <= to)) return { probability: scaled(0), centre: zeros, deviation: zeros, inflow };
    if (from < to && to === law.high && emptyCounts.length === 0 && law.low > -Infinity) {
      if (from === law.low) return { probability: scaled(1), centre: zeros, deviation: zeros, inflow };
      const probability = tailBeyond(from - 1, true);
      if (probability.value() >= LEAST_BY_COMPLEMENT) return { ...byComplement(from, probability), inflow };
    }
    return { ...sum(from, to), inflow };
  };
}

/** The size against which a stretch's error is judged: the sum so far, and the rounding of the centred scores in it. */
function sizeOf(total: CompensatedSum, centre: number | undefined, mass: CompensatedSum): number {
  return Math.abs(total.value()) + Math.abs(centre ?? 0) * mass.value();
}
