/** Finds points at given depths of a law's tails, by bisection among the doubles. */
import { type Inputs, shorten } from "./inputs";
import type { Law } from "./law";
import { hp, special } from "./precision";

/** Ranges of −log(2 × the smaller tail): the centre, the tails, the edge of underflow, and beyond it. */
const DEPTHS = [
  [1e-3, 0.5],
  [0.5, 4],
  [4, 40],
  [40, 600],
  [600, 740],
  [800, 1e5],
];

const double = new Float64Array(1);
const bits = new BigInt64Array(double.buffer);

/** About an octave of ranks, and about a half. Round ones would give points such as 2.125, on which nothing rounds. */
const FIRST_STRIDE = 4_398_765_432_109_877n;
const nearHalf = (ranks: bigint): bigint => (ranks * 5_021n) / 10_007n;

/** The place of a double among all doubles, counted from 0. */
function rankOf(x: number): bigint {
  double[0] = Math.abs(x);
  return x < 0 ? -bits[0] : bits[0];
}

function atRank(rank: bigint): number {
  bits[0] = rank < 0n ? -rank : rank;
  return rank < 0n ? -double[0] : double[0];
}

/** The depth of x, negative in the lower tail. It rises with x. */
function signedDepth(law: Law, x: number): number {
  const lower = law.logcdf(hp(x), special).toNumber() + Math.LN2;
  const depth = lower < 0 ? lower : -law.logsf(hp(x), special).toNumber() - Math.LN2;
  if (Number.isNaN(depth)) throw new Error(`The law's tail at ${x} is NaN`);
  return depth;
}

/** Where the search starts. */
function anchors([low, high]: Law["support"]): number[] {
  return [-1, 0, 1, low / 2 + high / 2, low + Math.abs(low) + 1, high - Math.abs(high) - 1].filter(
    (x) => x > low && x < high,
  );
}

/** A function from a signed depth to a point within about `slack` of it, or to the nearest that the doubles offer. */
export function depthFinder(law: Law, discrete: boolean): (depth: number, slack: number) => number[] {
  const snap = discrete ? Math.floor : Number;
  const [low, high] = discrete ? [law.support[0] - 1, law.support[1]] : law.support;
  const known = new Map<number, number>([
    [low, -Infinity],
    [high, Infinity],
  ]);
  const depthAt = (x: number): number => known.get(x) ?? (known.set(x, signedDepth(law, x)).get(x) as number);
  for (const x of anchors([low, high])) depthAt(snap(x));

  return (target, slack) => {
    const isNear = (x: number): boolean => x > low && x < high && Math.abs(depthAt(x) - target) < slack;
    let below = Math.max(...[...known].filter(([, depth]) => depth < target).map(([x]) => x));
    let above = Math.min(...[...known.keys()].filter((x) => x > below));
    // Towards an infinite end the steps double, so that a costly law is not asked about absurd points.
    for (let stride = FIRST_STRIDE; ; stride *= 2n) {
      const [from, to] = [rankOf(below), rankOf(above)];
      const half = nearHalf(to - from);
      const step = stride < half && (above === Infinity) !== (below === -Infinity) ? stride : half;
      const middle = snap(atRank(below === -Infinity ? to - step : from + step));
      const x = discrete && middle <= below ? below + 1 : middle;
      if (!(x > below && x < above)) return [below, above].filter((end) => Number.isFinite(depthAt(end)));
      if (isNear(x)) return [[6, 10, 14].map((digits) => snap(shorten(x, digits))).find(isNear) ?? x];
      [below, above] = depthAt(x) < target ? [x, above] : [below, x];
    }
  };
}

/** A heavy tail can outlast the doubles. At the last of them, an inverse that is half an ulp off would be infinite. */
const offTheEnd = (x: number): number => (Math.abs(x) === Number.MAX_VALUE ? Math.sign(x) * 1.23456e308 : x);

/** A dozen points over both tails of a law and, for counts, the ends of the support. */
export function pointsFromTails(law: Law, { logUniform }: Inputs, discrete: boolean): number[] {
  const find = depthFinder(law, discrete);
  const depths = DEPTHS.flatMap(([near, far]) => [-logUniform(near, far), logUniform(near, far)]);
  const points = depths.flatMap((depth) => find(depth, Math.abs(depth) / 20)).map(offTheEnd);
  return discrete ? [...law.support, ...points] : points;
}
