/**
 * Finds where a function of one parameter takes a value, though it need not be monotonic and is NaN where the family
 * has no member. It samples the domain at powers of two until two points bracket the value, and then closes in by the
 * secant method. Failing that, it refines the ends and the extrema, by bisection and golden sections, to report the
 * range.
 */
import type { Interval } from "@dist/core";
import { ldexp, solve } from "@dist/special-functions/kernels";

/** The binary exponents of the values that each round adds. Most searches end in the first, among ordinary numbers. */
const ROUNDS = [
  [0, 2],
  [1, 3, 4, 6],
  [5, 8, 10, 13, 16],
  [20, 26, 32, 42, 52, 64],
  [96, 128, 192, 256, 384, 512, 768, 1022],
];

/** Each narrows the search for a peak by 0.618, so that its height is found to the last digit. */
const GOLDEN_STEPS = 40;

/** A value of the parameter, and the function there: NaN if the family has no such member. */
interface Point {
  readonly at: number;
  readonly height: number;
}

/**
 * A value that gives the height that was wanted, or else the least and greatest heights. They are NaN if there are
 * none.
 */
export type Crossing = { readonly at: number } | { readonly at?: undefined; readonly range: readonly [number, number] };

/** What is known of a function of one parameter, anywhere in its domain. It need not be monotonic. */
class Scan {
  private readonly heights = new Map<number, number>();

  constructor(
    private readonly f: (value: number) => number,
    private readonly domain: Interval,
  ) {}

  /** The function at a value, or at the nearest whole number if the domain has no others. */
  visit(value: number): number {
    const { low, high, lowOpen, highOpen, whole } = this.domain;
    const at = (whole ? Math.round(value) : value) + 0;
    if (!((lowOpen ? at > low : at >= low) && (highOpen ? at < high : at <= high))) return NaN;
    const height = this.heights.get(at) ?? this.f(at);
    this.heights.set(at, height);
    return height;
  }

  /** The points visited, in rising order. */
  points(): Point[] {
    return Array.from(this.heights, ([at, height]) => ({ at, height })).sort((a, b) => a.at - b.at);
  }

  /** Those at which the function is a number. */
  known(): Point[] {
    return this.points().filter(({ height }) => !Number.isNaN(height));
  }

  /** Closes in on each place where members end, such as a `max` that has come down to `min`. */
  visitEdges(): void {
    const points = this.points();
    for (let i = 1; i < points.length; i++) {
      const isFirstKnown = !Number.isNaN(points[i - 1].height);
      if (isFirstKnown !== Number.isNaN(points[i].height)) continue;
      const side = (x: number): number => (Number.isNaN(this.visit(x)) === isFirstKnown ? 1 : -1);
      solve((x) => ({ miss: side(x), next: NaN }), NaN, points[i - 1].at, points[i].at);
    }
  }

  /** Closes in on the highest point, or with a `sign` of -1 the lowest, by golden sections. */
  visitPeak(sign: number): void {
    for (let step = 0; step < GOLDEN_STEPS; step++) {
      const points = this.known();
      const i = points.reduce((best, { height }, j) => (sign * height > sign * points[best].height ? j : best), 0);
      if (i === 0 || i === points.length - 1 || points[i + 1].height === points[i].height) return;
      const [before, { at }, after] = [points[i - 1].at, points[i], points[i + 1].at];
      this.visit(0.618 * at + 0.382 * (at - before > after - at ? before : after));
    }
  }

  /** Where the function passes `wanted`, if two points show that it does. Merely tending to it is not enough. */
  crossing(wanted: number): number | undefined {
    const points = this.known().filter(({ height }) => height !== wanted);
    const i = points.findIndex(({ height }, j) => j > 0 && height > wanted !== points[j - 1].height > wanted);
    if (i < 0) return undefined;
    const isRising = points[i].height > wanted;
    if (this.domain.whole)
      return this.lastWithin(wanted, points[isRising ? i - 1 : i].at, points[isRising ? i : i - 1].at);
    let last = points[i];
    const probe = (at: number): { miss: number; next: number } => {
      const height = this.visit(at);
      if (height === wanted || Number.isNaN(height)) return { miss: 0, next: at };
      const secant = at - (at - last.at) * ((height - wanted) / (height - last.height));
      last = { at, height };
      // The residual is magnified so that `solve` never finds it small, and goes on until it has two neighbouring doubles.
      return { miss: (isRising ? 1e300 : -1e300) * (height - wanted), next: secant };
    };
    const root = solve(probe, NaN, points[i - 1].at, points[i].at);
    return Number.isNaN(this.visit(root)) ? undefined : root;
  }

  /** The whole number nearest to `beyond` at which the function is still at most `wanted`, as it is at `within`. */
  private lastWithin(wanted: number, within: number, beyond: number): number {
    let [good, bad] = [within, beyond];
    for (let step = 0; step < 1100 && Math.abs(bad - good) > 1; step++) {
      const middle = Math.floor(good / 2 + bad / 2);
      if (this.visit(middle) <= wanted) good = middle;
      else bad = middle;
    }
    return good;
  }
}

/**
 * Where a function of a parameter has the height `wanted`. The search spreads from ordinary numbers, and from the
 * multiples of the `hints`, to the ends of the domain. For whole numbers, it gives the last one that stays within
 * `wanted`.
 */
export function findCrossing(
  f: (value: number) => number,
  wanted: number,
  domain: Interval,
  hints: readonly number[],
): Crossing {
  const scan = new Scan(f, domain);
  const { low, high } = domain;
  const stages = ROUNDS.map((exponents, round) => () => {
    if (round === 0) for (const value of [0, ...hints, low / 2 + high / 2]) scan.visit(value);
    if (round === 2) for (const end of [low, high]) scan.visit(end);
    for (const size of exponents.flatMap((exponent) => [ldexp(1, exponent), ldexp(1, -exponent)])) {
      const nearEnds = size < 1 ? [low + size, high - size] : [];
      const nearHints = round < 3 ? hints.map((hint) => hint * size) : [];
      for (const value of [size, -size, ...nearEnds, ...nearHints]) scan.visit(value);
    }
  });
  stages.push(
    () => scan.visitEdges(),
    () => scan.visitPeak(1),
    () => scan.visitPeak(-1),
  );
  for (const stage of stages) {
    stage();
    const at = scan.crossing(wanted);
    if (at !== undefined) return { at };
  }
  const known = scan.known();
  const heights = known.map(({ height }) => height);
  if (heights.length === 0) return { range: [NaN, NaN] };
  const range = [Math.min(...heights), Math.max(...heights)] as const;
  // A whole parameter can meet the target at the last value that the other parameters allow, without passing it.
  const ends = domain.whole ? [...known.slice(0, 1), ...known.slice(-1)].map(({ at }) => at) : [low, high];
  const end = ends.find((value) => scan.visit(value) === wanted);
  return end !== undefined && range[0] < range[1] ? { at: end } : { range };
}
