import { readCsv } from "@dist/testing";
import { plotError, plotSeries, plotTable } from "@dist/testing/plot";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";

const select = (svg, selector) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll(selector)];
const texts = (svg, within = "") => select(svg, `${within} text`).map((node) => node.textContent);
const lines = (svg) => select(svg, '[aria-label="line"] path').map((path) => path.getAttribute("d"));

test("a table gives a standalone SVG with a curve and a legend entry for each column", () => {
  const svg = plotTable(readCsv("x,up,down\n0,0,2\n2,2,0\n1,1,1\n"), { title: "Two lines" });
  expect(svg).toMatch(/^<svg[^>]* xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(texts(svg)).toEqual(expect.arrayContaining(["Two lines", "x", "up", "down"]));
  const [up, down] = lines(svg).map((path) => path.match(/(?<=,)[\d.]+/g).map(Number));
  expect(up).toEqual(down.toReversed());
  expect(up[0]).toBeGreaterThan(up[2]);
});

test("another input gives a curve for each of its values", () => {
  const svg = plotTable(readCsv("a,x,f\n1,0,0\n1,1,1\n2,0,0\n2,1,2\n"), { input: 1, by: [0] });
  expect(lines(svg)).toHaveLength(2);
  expect(texts(svg)).toEqual(expect.arrayContaining(["a = 1", "a = 2", "f"]));
});

test("a logarithmic axis spans all doubles, and owns up to the points that it cannot show", () => {
  const points = [1e-300, 1e-100, 0, 1, 1e300, NaN].map((y, x) => [x, y]);
  const svg = plotSeries([{ points }], { y: { scale: "log" } });
  expect(texts(svg, '[aria-label="y-axis tick label"]')).toEqual([
    "1e−300",
    "1e−200",
    "1e−100",
    "1",
    "1e100",
    "1e200",
    "1e300",
  ]);
  expect(lines(svg)[0].match(/M/g)).toHaveLength(2);
  expect(texts(svg)).toContain("2 not drawn");
});

test("errors that are not finite are shown", () => {
  const svg = plotError([[1], [2], [3]], { ours: ([x]) => (x === 2 ? NaN : x) }, ([x]) => x);
  expect(texts(svg)).toEqual(expect.arrayContaining(["error (eps)", "ours", "ours: not finite"]));
});

test("text stays text, and the same graph is the same file", () => {
  const name = '<script>"&\0';
  const draw = () => plotSeries([{ name, points: [[1, 1]] }], { title: name, x: { label: name, domain: [0, 2] } });
  expect(draw()).not.toMatch(/<script|\0|"&\s/);
  expect(texts(draw()).filter((text) => text.trim() === '<script>"&')).toHaveLength(3);
  expect(draw()).toBe(draw());
});

test("what cannot be drawn is refused", () => {
  expect(() => plotTable([])).toThrow(/no rows/);
  expect(() => plotTable([[1, 2]], { columns: [2] })).toThrow(/no column 2/);
  expect(() => plotTable([[1, 2]], { x: { scale: "log", domain: [0, 1] } })).toThrow(/cannot run from 0/);
});

test("a misspelt option, or an axis that is none, is refused", () => {
  const rows = [[1, 2]];
  expect(() => plotTable(rows, { xLabel: "x" })).toThrow(/"xLabel".*title, x, y.*header/);
  expect(() => plotTable(rows, { x: 0 })).toThrow("{ label, scale, domain }");
  expect(() =>
    plotError(
      rows,
      ([x]) => x,
      ([x]) => x,
      { y: { type: "log" } },
    ),
  ).toThrow('"type"');
  expect(() => plotSeries([{ points: rows }], { x: "time" })).toThrow(TypeError);
});

test.each(["linear", "log", "symlog"])("any finite doubles draw on a %s axis", (scale) => {
  const { MAX_VALUE, MIN_VALUE } = Number;
  const ranges = [
    [3e-308, 9e-308],
    [MIN_VALUE, 2 * MIN_VALUE],
    [MIN_VALUE, 1e-322],
    [MIN_VALUE, MAX_VALUE],
    [1e308, MAX_VALUE],
    [1, 1 + 2 ** -52],
    [MAX_VALUE, MAX_VALUE],
    [MIN_VALUE, MIN_VALUE],
  ];
  if (scale !== "log") ranges.push([-1e308, 1e308], [-MAX_VALUE, -MAX_VALUE], [0, MIN_VALUE]);
  for (const [low, high] of ranges) {
    const svg = plotSeries(
      [
        {
          points: [
            [0, low],
            [1, high],
          ],
        },
      ],
      { y: { scale } },
    );
    expect(svg).not.toMatch(/NaN|Infinity|not drawn/);
    const [first, second] = lines(svg)[0]
      .match(/(?<=,)[\d.]+/g)
      .map(Number);
    expect(Math.sign(first - second), `${low} to ${high}`).toBe(Math.sign(high - low));
  }
});

test("ticks at the ends of the doubles tell the true values", () => {
  const ticks = (...ys) =>
    texts(plotSeries([{ points: ys.map((y, x) => [x, y]) }]), '[aria-label="y-axis tick label"]');
  expect(ticks(3e-308, 9e-308)).toEqual(expect.arrayContaining(["3e−308", "9e−308"]));
  expect(ticks(-1e308, 1e308)).toEqual(expect.arrayContaining(["−1e308", "0", "1e308"]));
});

test("a value far outside the domain still has its line", () => {
  const points = [0.5, 1e308].map((y, x) => [x, y]);
  expect(lines(plotSeries([{ points }], { y: { domain: [0, 1] } }))[0]).toMatch(/^M[^M]*L/);
});
