import { expect, test } from "vitest";
import { whyNoDensity } from "../../src/model/graphs/curves.ts";
import { ticksFor } from "../../src/view/figures/ticks.ts";
import { explored, fitted } from "./reports.ts";

const graphsOf = (query) => explored(query).exploration.graphs;
const areaOf = ({ histogram, frame: { edges } }) =>
  histogram.heights.reduce((sum, height, i) => sum + height * (edges[i + 1] - edges[i]), 0);

test.each([100, 101, 997, 1e6])("a uniform on 1 to %i has whole bars, and no mass outside it", (max) => {
  const graphs = graphsOf(`d=DiscreteUniform&max=${max}&draws=100000`);
  const { xs, edges } = graphs.frame;
  expect([xs[0], xs.at(-1), edges[0], edges.at(-1)]).toEqual([1, max, 0.5, max + 0.5]);
  for (const mass of graphs.curves[0].pdf) expect(mass * max).toBeCloseTo(1, 12);
  // A bar has over 800 draws, so its standard error is under 4%.
  for (const height of graphs.histogram.heights) expect(Math.abs(height * max - 1)).toBeLessThan(0.2);
  expect(areaOf(graphs)).toBeCloseTo(1, 12);
});

test.each([120, 1000])("all %i weights of a Categorical are drawn", (length) => {
  const weights = Array.from({ length }, (_, i) => (i % 2 ? 9 : 1));
  const { pdf } = graphsOf(`d=Categorical&weights=${weights}`).curves[0];
  expect(Array.from(pdf, (mass) => Math.round(mass * 5 * length))).toEqual(weights);
});

test("a graph says when it shows only some of the masses", () => {
  expect(graphsOf("d=DiscreteUniform&max=1000").notes[0]).toBe(
    "Of the 1000 masses in view, 101 evenly spaced ones are drawn.",
  );
});

test("30 widely spread counts get about ten bins, and closely spaced ones a bin each", () => {
  const wide = fitted("d=Geometric", Array.from({ length: 30 }, (_, i) => (i * i * 7) % 80).join(" ")).fitted.graphs;
  expect(wide.histogram.heights.length).toBeGreaterThan(6);
  expect(wide.histogram.heights.length).toBeLessThan(13);
  expect(areaOf(wide)).toBeCloseTo(1, 12);
  const close = fitted("d=Poisson", "0 1 1 2").fitted.graphs;
  expect(close.histogram.heights.slice(0, 4)).toEqual([0.25, 0.5, 0.25, 0]);
});

test.each([
  "d=LogNormal&meanlog=1000",
  "d=LogNormal&meanlog=-1000",
  "d=LogNormal&meanlog=-1000&logX=1",
  "d=Exponential&rate=1e-320",
  "d=Normal&mean=1e305",
  "d=Normal&sd=1e-320",
  "d=Weibull&scale=1e308",
  "d=Gamma&scale=5e-324",
  "d=Cauchy&scale=1e301",
])("%s has words, not an empty graph", (query) => {
  const graphs = graphsOf(`${query}&draws=10`);
  expect(typeof graphs === "string" ? graphs : whyNoDensity(graphs)).toMatch(/^There is no graph, because/);
});

test("ticks are round, and fewer where their labels are long", () => {
  expect(ticksFor({ low: 0, high: 1, log: false }, 250, true)).toEqual([0, 0.2, 0.4, 0.6, 0.8, 1]);
  expect(ticksFor({ low: 99_900, high: 100_100, log: false }, 220, true)).toEqual([99_900, 100_000, 100_100]);
  expect(ticksFor({ low: -1, high: 2, log: false, discrete: true }, 900, true)).toEqual([-1, 0, 1, 2]);
  expect(ticksFor({ low: 0.5, high: 2000, log: true }, 200, true)).toEqual([1, 10, 100, 1000]);
});
