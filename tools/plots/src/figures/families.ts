import * as continuous from "@dist/continuous";
import type { Distribution, Policy } from "@dist/core";
import * as discrete from "@dist/discrete";
import { LambdaPrime, Upsilon } from "@dist/upsilon";
import { evenlySpaced, type Figure } from "../figure";
import { sideBySide, staircase } from "../panels";

/** The horizontal range, and the top of the density's axis where a pole or a peak must run off it. */
type View = [low: number, high: number, top?: number];

const label = (params: object): string =>
  Object.entries(params)
    .map(([name, value]) => `${name} ${Array.isArray(value) ? `[${value}]` : value}`)
    .join(", ")
    .replaceAll("-", "−");

/** The points of a curve. They crowd in on the ends of the support, where it can jump or have a pole. */
function curve(distribution: Distribution, method: "pdf" | "cdf", [low, high, top = Infinity]: View): number[][] {
  const step = (high - low) / 120;
  const nearEnds = distribution
    .support()
    .flatMap((end) => [-0.4, -0.1, -1e-6, 1e-6, 0.1, 0.4].map((by) => end + by * step));
  return [...evenlySpaced(low, high, 121), ...nearEnds.filter((x) => x > low && x < high)]
    .sort((a, b) => a - b)
    .map((x) => [x, Math.min(distribution[method](x), 2 * top)]);
}

function draw(members: readonly Distribution[], names: readonly string[], view: View): string {
  const [low, high, top] = view;
  const { name } = members[0];
  const isDiscrete = "pmf" in members[0];
  const counts = evenlySpaced(low, high, high - low + 1);
  const densities = members.map((member) => ({
    points: isDiscrete
      ? counts.map((k) => [k, member.pdf(k)]).filter(([, mass]) => mass > 1e-4)
      : curve(member, "pdf", view),
  }));
  const cdfs = members.map((member, i) => ({
    name: names[i],
    points: isDiscrete ? staircase(counts, (k) => member.cdf(k)) : curve(member, "cdf", [low, high]),
  }));
  const x = { label: isDiscrete ? "k" : "x", domain: [low, high] } as const;
  const legendWidth = 50 + 7 * Math.max(...names.map(({ length }) => length));
  return sideBySide(`${name} as its parameters vary`, [
    {
      title: `${name} ${isDiscrete ? "pmf" : "pdf"}`,
      series: densities,
      style: isDiscrete ? "points" : "line",
      width: 350,
      x,
      y: top ? { domain: [0, top] } : {},
    },
    { title: "cdf", series: cdfs, width: 330 + legendWidth, x, y: { domain: [0, 1] } },
  ]);
}

function family<Params extends object>(
  name: string,
  Family: new (params: Params, policy?: Policy) => Distribution,
  view: View,
  varied: NoInfer<Params>[],
): Figure {
  const build = (params: Params): Distribution => new Family(params, { outsideSupport: "extend" });
  return { name, draw: () => draw(varied.map(build), varied.map(label), view) };
}

/** Records with these keys, one for each list of values. */
const sets = <Key extends string, Value>(keys: Key[], ...lists: Value[][]): Record<Key, Value>[] =>
  lists.map((values) => Object.fromEntries(keys.map((key, i) => [key, values[i]])) as Record<Key, Value>);

/** The density and cdf of each family, as its parameters vary. */
export const familyFigures: Figure[] = [
  family<continuous.GammaParams>(
    "gamma",
    continuous.Gamma,
    [0, 12, 0.6],
    sets(["shape", "scale"], [0.5, 2], [1, 2], [3, 1], [9, 0.5]),
  ),
  family("inverse-gamma", continuous.InverseGamma, [0, 3], sets(["shape", "scale"], [1, 1], [2, 1], [3, 1], [3, 3])),
  family("chi-squared", continuous.ChiSquared, [0, 14, 0.6], sets(["df"], [1], [2], [4], [8])),
  family(
    "inverse-chi-squared",
    continuous.InverseChiSquared,
    [0, 2],
    [...sets(["df"], [2], [5]), ...sets(["df", "scale"], [5, 1], [30, 1])],
  ),
  family("normal", continuous.Normal, [-5, 5], sets(["mean", "sd"], [0, 1], [0, 0.5], [0, 2], [-2, 0.7])),
  family("beta", continuous.Beta, [0, 1, 3.2], sets(["alpha", "beta"], [0.5, 0.5], [2, 2], [2, 5], [3, 1])),
  family("student-t", continuous.StudentT, [-5, 5], sets(["df"], [0.5], [1], [3], [30])),
  family("fisher-f", continuous.FisherF, [0, 4, 1.6], sets(["df1", "df2"], [1, 5], [5, 2], [10, 20], [50, 50])),
  family("exponential", continuous.Exponential, [0, 5], sets(["rate"], [0.5], [1], [2])),
  family("weibull", continuous.Weibull, [0, 2.5, 2.2], sets(["shape"], [0.5], [1], [1.5], [5])),
  family("log-normal", continuous.LogNormal, [0, 4], sets(["meanlog", "sdlog"], [0, 0.25], [0, 0.5], [0, 1], [1, 0.5])),
  family("uniform", continuous.Uniform, [-2, 3], sets(["min", "max"], [0, 1], [-1.5, 2.5], [1.5, 2])),
  family(
    "hypergeometric",
    discrete.Hypergeometric,
    [0, 40],
    sets(["defective", "sampleCount", "total"], [20, 20, 100], [50, 30, 100], [50, 60, 100]),
  ),
  family("binomial", discrete.Binomial, [0, 30], sets(["trials", "p"], [20, 0.1], [20, 0.5], [40, 0.5])),
  family("poisson", discrete.Poisson, [0, 20], sets(["mean"], [1], [4], [10])),
  family(
    "negative-binomial",
    discrete.NegativeBinomial,
    [0, 25],
    sets(["successes", "p"], [2, 0.5], [5, 0.5], [5, 0.3]),
  ),
  family("geometric", discrete.Geometric, [0, 10], sets(["p"], [0.2], [0.5], [0.8])),
  family(
    "upsilon",
    Upsilon,
    [-8, 12],
    sets(
      ["df", "t"],
      [
        [30, 30],
        [1, 1],
      ],
      [
        [1, 4],
        [5, -1],
      ],
      [
        [2, 2],
        [3, -5],
      ],
    ),
  ),
  family("lambda-prime", LambdaPrime, [-4, 12], sets(["df", "t"], [5, 1], [1, 5], [5, 5], [100, 5])),
];
