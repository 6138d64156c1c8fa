import { build, type Family, loadFamilies } from "@dist/catalogue";
import type { Distribution } from "@dist/core";
import { evenlySpaced, type Figure } from "../figure";
import { sideBySide, staircase } from "../panels";

/** The horizontal range, and the top of the density's axis where a pole or a peak must run off it. */
type View = readonly [low: number, high: number, top?: number];

const label = (params: object): string =>
  Object.entries(params)
    .map(([name, value]) => `${name} ${typeof value === "object" ? JSON.stringify(value) : value}`)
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

function draw(family: Family, curves: readonly object[], view: View): string {
  const [low, high, top] = view;
  const { name, discrete: isDiscrete } = family;
  const members = curves.map((params) => build(family, params, { outsideSupport: "extend" }));
  const names = curves.map((params) => label(params) || name);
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
  const highest = Math.max(...densities.flatMap(({ points }) => points.map(([, y]) => y)).filter(Number.isFinite));
  const x = { label: isDiscrete ? "k" : "x", domain: [low, high] } as const;
  const legendWidth = 50 + 7 * Math.max(...names.map(({ length }) => length));
  return sideBySide(`${name} as its parameters vary`, [
    {
      title: `${name} ${isDiscrete ? "pmf" : "pdf"}`,
      series: densities,
      style: isDiscrete ? "points" : "line",
      width: 350,
      x,
      y: { domain: [0, top ?? highest] },
    },
    { title: "cdf", series: cdfs, width: 330 + legendWidth, x, y: { domain: [0, 1] } },
  ]);
}

/** The density and cdf of each family, as its parameters vary. */
export const familyFigures: Figure[] = (await loadFamilies()).flatMap((family) => {
  const { id, plot } = family;
  return plot ? { name: id, draw: () => draw(family, plot.curves, plot.view) } : [];
});
