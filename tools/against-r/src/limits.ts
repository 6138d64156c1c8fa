/** What a degenerate law must give, worked out apart from the code under test. */
import type { Difference } from "./call";
import { byName } from "./parameters";

type Points = readonly [first: number, second: number];

const at = (point: number): Points => [point, point];

function onTheLine(location: number, scale: number): Points {
  if (scale < Infinity) return at(location);
  return Number.isFinite(location) ? [-Infinity, Infinity] : at(NaN);
}

const POINTS: Readonly<Record<string, (all: Record<string, number>) => Points>> = {
  norm: ({ mean, sd }) => onTheLine(mean, sd),
  lnorm: ({ meanlog, sdlog }) => onTheLine(meanlog, sdlog).map(Math.exp) as [number, number],
  cauchy: ({ location, scale }) => onTheLine(location, scale),
  logis: ({ location, scale }) => onTheLine(location, scale),
  unif: ({ min, max }) => at(min / 2 + max / 2),
  gamma: ({ shape, rate = 1, scale = 1 / rate }) => at(shape * scale),
  chisq: ({ df, ncp = 0 }) => at(df + ncp),
  exp: ({ rate }) => at(1 / rate),
  weibull: ({ scale }) => at(scale),
  beta: ({ shape1: a, shape2: b }) => (a + b === 0 ? [0, 1] : at(a === b ? 0.5 : 1 / (1 + b / a))),
  f: ({ ncp = 0 }) => at(ncp < Infinity ? 1 : NaN),
  t: ({ ncp }) => at(ncp),
  pois: ({ lambda }) => at(lambda),
  binom: ({ size, prob }) => at(size === 0 || prob === 0 ? 0 : size * prob),
  geom: ({ prob }) => at((1 - prob) / prob),
  nbinom: ({ size, prob, mu }) => at(size === 0 ? (prob === 0 ? NaN : 0) : (mu ?? (prob === 1 ? 0 : size / prob))),
  wilcox: ({ m, n }) => at(m * n),
  signrank: ({ n }) => at(n),
};

/** Where a degenerate law has gathered, with half at each point. They are NaN if that depends on the path. */
export const limitPoints = (call: Difference): Points => POINTS[call.stem]?.(byName(call)) ?? at(NaN);

/** The probability that a q function is asked about, in the lower tail. It is exactly 0 or 1 only if it was given so. */
export function lowerChance({ x, upper, log }: Difference): number {
  const isEnd = x === 0 || x === (log ? -Infinity : 1);
  const given = log ? Math.exp(x) : x;
  const p = upper ? 1 - given : given;
  return isEnd || given < 0 || given > 1 || (log && x > 0) ? p : Math.min(Math.max(p, 1e-16), 1 - 1e-16);
}

/** Whether our answer is that of the law at its `limitPoints`. A continuous law's quantile at 0 or 1 may lie beyond. */
export function followsLimit(call: Difference): boolean {
  const { letter, discrete, upper, log, ours } = call;
  const [first, second] = limitPoints(call);
  const x = discrete && Math.abs(call.x - Math.round(call.x)) <= 1e-7 && call.x >= 0 ? Math.round(call.x) : call.x;
  const is = (value: number): boolean => ours === (log ? Math.log(value) : value);
  if (Number.isNaN(first)) return false;
  if (letter === "r") return ours === (first === second ? first : "varies");
  const isAtPoint = Number.isFinite(x) && (x === first || x === second);
  if (letter === "d") return is(!isAtPoint || (call.stem === "lnorm" && x === 0) ? 0 : discrete ? 1 : Infinity);
  if (letter === "p") {
    // F closes in from both sides, and a uniform's cdf is 1 from its high end up, wherever that is.
    if (call.stem === "f" && x === 1) return is(0.5);
    if (x >= call.named.max) return is(upper ? 0 : 1);
    const below = x === -Infinity ? 0 : (+(x >= first) + +(x >= second)) / 2;
    return is(upper ? 1 - below : below);
  }
  const p = lowerChance(call);
  if (typeof ours !== "number") return false;
  if (p === 0) return discrete && first < Infinity ? ours === first : ours <= first;
  if (p === 1) return discrete ? ours === second : ours >= second;
  return p === 0.5 ? ours >= first && ours <= second : ours === (p < 0.5 ? first : second);
}
