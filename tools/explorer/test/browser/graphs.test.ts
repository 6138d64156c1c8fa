import { expect, test } from "vitest";
import { bars, choose, field, messages, queryOf, shownFor, type, useBrowser, visit } from "./page.ts";
import { settled } from "./start.ts";

const { browser, page } = await useBrowser();

test("upsilon's exact curve is overlaid with expansions of the chosen order", async () => {
  await visit(page, "d=Upsilon");
  expect(await page.textContent("#density .key")).toMatch(/exact.*Edgeworth.*Gram–Charlier/);
  const curves = () => page.$$eval('#density g[aria-label="line"] path', (all) => all.map((p) => p.getAttribute("d")));
  expect(new Set(await curves()).size).toBe(3);
  // With two cumulants, both expansions are the same normal curve.
  await type(page, "orderMax", "2");
  expect(new Set(await curves()).size).toBe(2);
});

test("log scales reach the far tails", async () => {
  await visit(page, "d=LogNormal&sdlog=5&logY=1&logX=1");
  expect(await page.textContent('#cumulative g[aria-label="y-axis tick label"]')).toContain("1e−8");
  expect(await page.textContent('#cumulative g[aria-label="x-axis tick label"]')).toMatch(/1e−\d+.*1e\d+/);
  await visit(page, "d=Normal&logX=1");
  expect(await field(page, "logX").isDisabled()).toBe(true);
});

test.each(["", "&logY=1&logX=1"])("extreme parameters are drawn%s", async (scales) => {
  for (const query of [
    "d=Gamma&shape=1e-300",
    "d=Gamma&shape=0.01",
    "d=Gamma&shape=1e300",
    "d=InverseGamma&shape=0.001",
    "d=StudentT&df=0.001",
    "d=Beta&alpha=0.001&beta=0.001",
    "d=Normal&mean=1e15&sd=1e-9",
    "d=LogNormal&sdlog=500",
    "d=Weibull&shape=1e18",
    "d=Poisson&mean=0",
    "d=Poisson&mean=1e15",
    "d=Binomial&trials=9e15&p=1",
    "d=Geometric&p=1e-14",
    "d=Hypergeometric&defective=1e12&sampleCount=1e12&total=1e15",
    "d=LambdaPrime&df=0.5&t=1000&orderMax=20",
  ]) {
    await visit(page, `${query}${scales}&draws=500`);
    expect(await messages(page), query).toEqual({});
    expect(await page.locator(".graph svg").count(), query).toBe(2);
    expect(await page.innerHTML("#density"), query).not.toContain("NaN");
  }
});

test("what cannot be drawn is said", async () => {
  await visit(page, "d=Gamma&shape=0.5&draws=1e12");
  expect(await page.textContent("#notes")).toMatch(/infinite at 0/);
  expect(await messages(page)).toEqual({ draws: "draws must be a whole number from 0 to 1000000" });
  await visit(page, "d=StudentT&df=1");
  // The Cauchy quartiles are ±1, so the graphs end at ±13, and (2 / π) atan(1 / 13) = 4.887%.
  expect(await page.textContent("#notes")).toContain("4.89% of the probability lies outside");
});

test("a log scale shows both tails of upsilon and of its expansions", async () => {
  await visit(page, "d=Upsilon&logY=1");
  expect(await page.locator('#cumulative g[aria-label="line"]').count()).toBe(6);
});

test("the histogram keeps the draws that equal its upper end", async () => {
  await visit(page, "d=Beta&alpha=0.01&beta=0.01");
  const heights = await bars(page, "5000 draws");
  expect(heights.at(-1) / heights[0]).toBeCloseTo(1, 1);
});

test("a distribution spread over many decades opens on a log axis, unless that is turned off", async () => {
  await visit(page, "d=Gamma&shape=0.001");
  expect(await field(page, "logX").isChecked()).toBe(true);
  // The density of log x is nearly proportional to x^0.001, which only doubles across the graph.
  const heights = await bars(page, "5000 draws");
  expect(heights.filter((height) => height > Math.max(...heights) / 4).length).toBeGreaterThan(40);
  await field(page, "logX").uncheck();
  await expect.poll(() => queryOf(page).logX).toBe("0");
  await settled(page);
  expect(await page.textContent("#density h2")).toBe("Density");
});

test("the masses above x are shaded, and the legend says so", async () => {
  await visit(page, "d=Binomial&trials=4&p=0.5&x=2");
  const [three, four, ...others] = await bars(page, "P[X > x]");
  expect([three / four, others]).toEqual([expect.closeTo(4), []]);
  expect(await page.locator("#density .key span").allTextContents()).toEqual([
    "exact",
    "5000 draws",
    "x = 2",
    "P[X > x]",
  ]);
});

test("a long calculation shows its curves first, and gives way to the next", async () => {
  await page.goto(`${browser.address}?d=StudentizedRange&low=1&draws=1000000`);
  await page.waitForSelector("#density svg");
  expect(await shownFor(page, "mean")).toBe("…");
  await choose(page, "Exponential");
  expect(await shownFor(page, "mean")).toBe("1");
});

test.each([1000, 320])("the labels of an axis stay apart and in their card, on a page %i wide", async (width) => {
  await page.setViewportSize({ width, height: 240 });
  for (const query of [
    "d=Normal&mean=100000&sd=30",
    "d=Normal&mean=100000&sd=4000",
    "d=Normal&mean=-100000&sd=21",
    "d=Normal&mean=2.5e7&sd=9000",
    "d=Normal&mean=0.00123&sd=0.000001",
    "d=Poisson&mean=100000",
    "d=LogNormal&sdlog=60&logX=1&logY=1",
  ]) {
    await visit(page, `${query}&draws=0`);
    const card = await page.locator("#density").boundingBox();
    const labels = (axis) =>
      page.$$eval(`#density [aria-label="${axis}-axis tick label"] text`, (all) =>
        all.map((label) => label.getBoundingClientRect().toJSON()),
      );
    const [across, down] = [await labels("x"), await labels("y")];
    expect(across.length, query).toBeGreaterThan(1);
    expect(Math.min(...across.slice(1).map(({ left }, i) => left - across[i].right)), query).toBeGreaterThan(8);
    expect(across.at(-1).right, query).toBeLessThan(card.x + card.width);
    expect(Math.min(...down.map(({ left }) => left)), query).toBeGreaterThan(card.x);
  }
});

test("an axis that is shifted says by how much, in plain digits", async () => {
  await visit(page, "d=Normal&mean=100000&sd=1&draws=0");
  expect(await page.textContent('#density [aria-label="x-axis label"]')).toBe("x − 100000");
});

test("a distribution that overflows has words in place of its graphs, and keeps its numbers", async () => {
  for (const query of [
    "d=LogNormal&meanlog=1000",
    "d=Gamma&shape=1e300&scale=1e300",
    "d=Normal&sd=1e308",
    "d=Uniform&min=-1.7e308&max=1.7e308",
  ]) {
    await visit(page, query);
    expect(await page.textContent("#density"), query).toMatch(/^There is no graph, because .* beyond ±1e300/);
  }
  expect(await shownFor(page, "mean")).toBe("0");
  await visit(page, "d=Gamma&scale=5e-324");
  expect(await page.textContent("#density")).toMatch(/^There is no graph, because/);
  expect(await page.isVisible("#cumulative svg")).toBe(true);
});
