import { disagreements } from "./arrays";
import { inversionFaults, slack } from "./inversion";
import { type Budget, type DistributionLike, FORWARD, INVERSES, INVERTS, type Inverse, isDiscrete } from "./types";

/** Something that holds for every distribution. It yields what it finds wrong. */
type Property = (distribution: DistributionLike, budget: Budget, random: () => number) => Iterable<string>;

const PROBABILITIES = [1e-300, 1e-100, 1e-17, 1e-5, 0.02, 0.25, 0.5, 0.75, 0.98, 1 - 1e-10];
const LOGS = [-1e300, -1e20, -1e5, -800, -30, -1, -0.1, -1e-20, -1e-300];
const MAGNITUDES = [0, Number.MIN_VALUE, 1e-310, 1e-300, 1e-100, 1e-10, 1, 1e10, 1e100, 1e300, Number.MAX_VALUE];

const ascending = (a: number, b: number): number => a - b;

function argumentsOf(method: Inverse, random: () => number): number[] {
  const probabilities = [random(), random(), 10 ** (-300 * random() ** 2)].filter((p) => p > 0 && p < 1);
  return method.endsWith("Log") ? [...LOGS, ...probabilities.map(Math.log)] : [...PROBABILITIES, ...probabilities];
}

const inverses = new WeakMap<DistributionLike, Map<string, number>>();

/** An inverse by number. Every property starts from much the same ones, and for some laws they are most of the cost. */
function inverseOf(distribution: DistributionLike, method: Inverse, p: number): number {
  const known = inverses.get(distribution) ?? new Map<string, number>();
  const x = known.get(method + p) ?? distribution[method](p);
  inverses.set(distribution, known.set(method + p, x));
  return x;
}

/** Finite points of the support, in order: quantiles of both tails, their neighbours, and the ends of the doubles. */
function pointsOf(distribution: DistributionLike, random: () => number): number[] {
  const [low, high] = distribution.support();
  const discrete = isDiscrete(distribution);
  const quantiles = INVERSES.flatMap((method) =>
    argumentsOf(method, random).map((p) => inverseOf(distribution, method, p)),
  );
  const neighbours = quantiles.map((x) => (discrete ? x + 1 : x + slack(x, 1)));
  const points = [low, high, ...quantiles, ...neighbours, ...MAGNITUDES.flatMap((x) => [x, -x])];
  const isPoint = discrete ? Number.isSafeInteger : Number.isFinite;
  return [...new Set(points)].filter((x) => isPoint(x) && x >= low && x <= high).sort(ascending);
}

const valuesInRange: Property = function* (distribution, _, random) {
  const high = distribution.support()[1];
  const mostDensity = isDiscrete(distribution) ? 1 : Infinity;
  for (const x of pointsOf(distribution, random)) {
    for (const method of FORWARD) {
      if (method === "hazard" && x === high) continue;
      const isLog = method.startsWith("log");
      const most = method.endsWith("pdf") ? mostDensity : method === "hazard" || method === "chf" ? Infinity : 1;
      const value = distribution[method](x);
      if (!(isLog ? value <= Math.log(most) : value >= 0 && value <= most)) yield `${method}(${x}) = ${value}`;
    }
  }
};

const monotone: Property = function* (distribution, budget, random) {
  const points = pointsOf(distribution, random);
  for (const method of ["cdf", "sf", "logcdf", "logsf"] as const) {
    const values = points.map((x) => distribution[method](x));
    for (let i = 1; i < points.length; i++) {
      const fall = (values[i - 1] - values[i]) * (method.endsWith("cdf") ? 1 : -1);
      if (!(fall > slack(values[i], 2 * budget.max))) continue;
      yield `${method}(${points[i - 1]}) = ${values[i - 1]}, but ${method}(${points[i]}) = ${values[i]}`;
    }
  }
};

const tailsAddUp: Property = function* (distribution, budget, random) {
  for (const x of pointsOf(distribution, random)) {
    const [cdf, sf] = [distribution.cdf(x), distribution.sf(x)];
    if (!(Math.abs(cdf + sf - 1) <= slack(1, budget.max + 1))) yield `cdf(${x}) = ${cdf} and sf(${x}) = ${sf}`;
  }
};

const logsAgree: Property = function* (distribution, budget, random) {
  for (const x of pointsOf(distribution, random)) {
    for (const method of ["pdf", "cdf", "sf"] as const) {
      const [value, log] = [distribution[method](x), distribution[`log${method}`](x)];
      const tolerance = slack(value, (budget.max + 1) * (2 + Math.min(Math.abs(log), 750)));
      if (value === Math.exp(log) || Math.abs(value - Math.exp(log)) <= tolerance) continue;
      yield `${method}(${x}) = ${value}, but log${method}(${x}) = ${log}`;
    }
  }
};

const intervalsAgree: Property = function* (distribution, budget, random) {
  const points = pointsOf(distribution, random);
  for (const [i, a] of points.entries()) {
    const b = points[Math.min(i + Math.floor(8 * random()), points.length - 1)];
    const got = distribution.probability(a, b);
    const isLower = distribution.cdf(b) < distribution.sf(a);
    const [more, less] = isLower
      ? [distribution.cdf(b), distribution.cdf(a)]
      : [distribution.sf(a), distribution.sf(b)];
    if (got >= 0 && got <= 1 && Math.abs(got - (more - less)) <= slack(more, 3 * budget.max + 1)) continue;
    yield `probability(${a}, ${b}) = ${got}, but the tails differ by ${more - less}`;
  }
};

const inversesInvert: Property = function* (distribution, budget, random) {
  const [low, high] = distribution.support();
  for (const method of INVERSES) {
    for (const p of argumentsOf(method, random)) {
      yield* inversionFaults(distribution, method, p, inverseOf(distribution, method, p), budget);
    }
    const ends = INVERTS[method].endsWith("cdf") ? [low, high] : [high, low];
    for (const [i, p] of (method.endsWith("Log") ? [-Infinity, 0] : [0, 1]).entries()) {
      const x = distribution[method](p);
      if (x !== ends[i]) yield `${method}(${p}) = ${x}, not the end of the support, ${ends[i]}`;
    }
  }
  if (!isDiscrete(distribution)) return;
  for (const k of pointsOf(distribution, random)) {
    const p = distribution.cdf(k);
    const isDistinct = p > 0 && p < 1 && (k === low || distribution.cdf(k - 1) < p) && p < distribution.cdf(k + 1);
    if (isDistinct && distribution.quantile(p) !== k) yield `quantile(cdf(${k})) = ${distribution.quantile(p)}`;
  }
};

const arraysAgree: Property = function* (distribution, budget, random) {
  const high = distribution.support()[1];
  const points = pointsOf(distribution, random).filter((x) => x < high);
  for (const method of FORWARD)
    yield* disagreements(distribution, method, points, distribution[method](points), budget);
  for (const method of INVERSES) {
    const args = argumentsOf(method, random);
    const inPlace = Float64Array.from(args);
    if (distribution[method](inPlace, inPlace) !== inPlace) yield `${method} does not return the array given as out`;
    yield* disagreements(distribution, method, args, inPlace, budget);
  }
};

/** The properties, under the names of their checks. */
export const PROPERTIES: Readonly<Record<string, Property>> = {
  "values are in range, and never NaN": valuesInRange,
  "both tails are monotone": monotone,
  "cdf + sf = 1": tailsAddUp,
  "log forms agree with plain forms": logsAgree,
  "probability agrees with the tails": intervalsAgree,
  "the inverses invert": inversesInvert,
  "arrays agree with numbers": arraysAgree,
};
