import * as continuous from "@dist/continuous";
import { Distribution } from "@dist/core";
import * as discrete from "@dist/discrete";
import * as upsilon from "@dist/upsilon";
import { describe, expect, test } from "vitest";
import { settled } from "./browser.ts";
import { bars, choose, field, messages, queryOf, run, shownFor, type, useBrowser, visit } from "./page.ts";

const { browser, page } = await useBrowser();
const listed = () => page.locator("#matches strong").allTextContents();

describe("the families", () => {
  const exported = Object.entries({ ...continuous, ...discrete, ...upsilon });
  const names = exported.filter(([, value]) => value.prototype instanceof Distribution).map(([name]) => name);

  test("are all listed in groups, and found by name, use or R function", async () => {
    await page.click("#choose");
    expect((await listed()).sort()).toEqual(names.toSorted());
    expect(await page.locator("#matches h2").allTextContents()).toContain("Test statistics");
    await page.fill("#search", "rank");
    expect(await listed()).toEqual(["Zipf", "MannWhitney", "SignedRank"]);
    await page.fill("#search", "zebra");
    expect(await page.textContent("#matches")).toBe("No distribution matches.");
    await page.click("#close");
    const best = { ptukey: "StudentizedRange", t: "StudentT", "log normal": "LogNormal", normal: "Normal" };
    for (const [search, name] of Object.entries(best)) {
      await page.click("#choose");
      await page.fill("#search", search);
      expect(await page.textContent(".best strong")).toBe(name);
      await page.click("#close");
    }
  });

  test("all open without a complaint, and their code runs", async () => {
    const programs = [];
    for (const name of names) {
      await visit(page, `d=${name}&draws=300`);
      const { code, ...seen } = await page.evaluate(() => ({
        complaints: [...document.querySelectorAll(".message, .problem")].map((p) => p.textContent).join(""),
        unanswered: [...document.querySelectorAll("dd")].some(({ textContent }) =>
          /^(unknown|…|NaN)$/.test(textContent),
        ),
        drawn: ['[aria-description="300 draws"] rect', '[aria-description="P[X > x]"] *', "#cumulative path"].every(
          (mark) => document.querySelector(mark),
        ),
        code: document.getElementById("code").textContent,
      }));
      expect(seen, name).toEqual({ complaints: "", unanswered: false, drawn: true });
      programs.push(code);
    }
    expect(run(...programs)).toBeGreaterThan(7 * names.length);
  });
});

describe("graphs", () => {
  test("upsilon's exact curve is overlaid with expansions of the chosen order", async () => {
    await visit(page, "d=Upsilon");
    expect(await page.textContent("#density .key")).toMatch(/exact.*Edgeworth.*Gram–Charlier/);
    const curves = () =>
      page.$$eval('#density g[aria-label="line"] path', (all) => all.map((p) => p.getAttribute("d")));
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
      "d=Gamma&shape=1e300&scale=1e300",
      "d=Gamma&scale=5e-324",
      "d=InverseGamma&shape=0.001",
      "d=StudentT&df=0.001",
      "d=Beta&alpha=0.001&beta=0.001",
      "d=Normal&mean=1e15&sd=1e-9",
      "d=Normal&sd=1e308",
      "d=LogNormal&sdlog=500",
      "d=Uniform&min=-1.7e308&max=1.7e308",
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
});

test("the calculator gives tails and quantiles", async () => {
  await visit(page, "d=Exponential&rate=2&x=300&prob=0.5");
  expect(Number(await shownFor(page, "P[X > x]")) / Math.exp(-600)).toBeCloseTo(1, 13);
  expect(Number(await shownFor(page, "upper quantile"))).toBeCloseTo(Math.LN2 / 2, 15);
  // The cdf is 1/16 at 0 and 5/16 at 1.
  await visit(page, "d=Binomial&trials=4&p=0.5&x=3&prob=0.1");
  expect(Number(await shownFor(page, "P[X ≥ x]"))).toBeCloseTo(5 / 16, 15);
  expect(await shownFor(page, "lower quantile")).toBe("0");
  await field(page, "rounding").selectOption("up");
  await settled(page);
  expect(await shownFor(page, "lower quantile")).toBe("1");
  expect(await page.textContent("#code")).toContain('{ discreteQuantile: "up" }');
});

test("x follows the parameters until it is given", async () => {
  await visit(page, "d=Poisson&mean=1e9");
  // The upper 10% begins 1.28 standard deviations, or 40,500, above the mean.
  expect(await field(page, "x").inputValue()).toBe("1000040000");
  await type(page, "mean", "4");
  expect(await field(page, "x").inputValue()).toBe("7");
  await type(page, "x", "3");
  await type(page, "mean", "1000");
  expect(await field(page, "x").inputValue()).toBe("3");
});

test("a moment that does not exist is an answer", async () => {
  await visit(page, "d=StudentT&df=1");
  expect(await page.locator("#summaries div:first-child dd").allTextContents()).toEqual([
    "none",
    "df must be above 1, but is 1",
  ]);
  expect(await messages(page)).toEqual({});
});

test("truncation changes the answers and the code", async () => {
  await visit(page, "d=Normal&low=0");
  expect(Number(await shownFor(page, "mean"))).toBeCloseTo(Math.sqrt(2 / Math.PI), 14);
  const half = await page.textContent("#code");
  await visit(page, "d=Poisson&mean=2&low=1&high=3&x=1&rounding=up");
  // The masses at 1, 2 and 3 are as 2 : 2 : 4/3.
  expect(Number(await shownFor(page, "P[X = x]"))).toBeCloseTo(3 / 8, 14);
  expect(await page.textContent("#density .key")).toContain("given 1 ≤ X ≤ 3");
  expect(run(half, await page.textContent("#code"))).toBe(17);
});

describe("the address", () => {
  test("holds the whole state, and Back returns to the last distribution", async () => {
    await visit(page, "");
    const typed = { shape: "7", scale: "2", x: "11", prob: "0.2", draws: "300", seed: "a&b c" };
    for (const [name, text] of Object.entries(typed)) await type(page, name, text);
    await field(page, "logY").check();
    await expect.poll(() => queryOf(page)).toEqual({ d: "Gamma", ...typed, logY: "1" });
    await settled(page);

    const twin = await browser.open(new URL(page.url()).searchParams, { viewport: page.viewportSize() });
    const picture = async (of) => (await of.innerHTML("#results")).replace(/plot-clip-\d+/g, "");
    expect(await picture(twin)).toBe(await picture(page));
    await twin.close();

    await choose(page, "Poisson");
    await page.goBack();
    await expect.poll(() => shownFor(page, "mean")).toBe("14");
  });

  test("keeps the meaning of the first release's links", async () => {
    await visit(page, "d=poisson&mean=5&rounding=up&draws=100&seed=3&logY=1&logX=");
    expect(await page.textContent("#notice")).toBe("");
    expect(await page.textContent("#code")).toMatch(
      /mean: 5 \}, \{ discreteQuantile: "up".*cdf\(7\).*\(100, createRng\("3"/s,
    );
    await visit(page, "d=Upsilon&df=1,2+3&t=1%2C+2%2C+3&orderMax=4&x=2");
    expect(await page.textContent("#code")).toContain("{ df: [1, 2, 3], t: [1, 2, 3] }");
  });

  test("may be nonsense", async () => {
    await visit(page, "d=__proto__");
    expect(await page.textContent("#notice")).toContain("no distribution named “__proto__”");
    await visit(page, "d=Gamma&rate=2");
    expect(await page.textContent("#notice")).toBe("Ignored in the link: rate. Gamma takes shape, scale.");
    for (const query of ["%E0%A4%A&&=", "constructor=1&logY=%00", "d=Poisson&rounding=sideways", "x=&prob=&draws="]) {
      await visit(page, query);
      expect(await page.locator(".graph svg:visible").count(), query).toBe(2);
    }
  });

  test("gives text that stays text, in the page and in the code", async () => {
    const text = '"));process.exit(3);//</pre><img src=x onerror="document.title=1">';
    for (const name of ["d", "shape", "low", "x", "prob", "seed", text]) {
      await visit(page, String(new URLSearchParams({ [name]: text })));
      expect(await page.textContent("form"), name).toContain("process.exit(3)");
      expect(await page.locator("img").count(), name).toBe(0);
    }
    await visit(page, String(new URLSearchParams({ x: text, prob: text, seed: text })));
    expect(run(await page.textContent("#code"))).toBe(2);
  });
});

test("a message stands under its field and uses its name, until the field is mended", async () => {
  for (const [query, expected] of Object.entries({
    "d=Hypergeometric&defective=300": { defective: "defective must be at most total (200), but is 300" },
    "d=Categorical&weights=1,a": { weights: 'weights[1] must be a number, but is "a"' },
    "d=Gamma&shape=": { shape: "shape must be a number, but is empty" },
    "d=Gamma&low=3&high=1": { high: "high must be at least 3, but is 1" },
    "d=Gamma&high=-1": { truncation: "the interval [-Infinity, -1] has no probability" },
    "d=Poisson&x=2.5&prob=2": {
      x: "x must be a whole number in [0, Infinity], but is 2.5",
      prob: "probability must be in [0, 1], but is 2",
    },
    "d=Gamma&shape=-1": { shape: "shape must be positive and finite, but is -1" },
  })) {
    await visit(page, query);
    expect(await messages(page)).toEqual(expected);
  }
  const [box, message] = [await field(page, "shape").boundingBox(), await page.locator("#shape-message").boundingBox()];
  expect(Math.hypot(message.x - box.x, message.y - box.y)).toBeLessThan(80);
  expect(await page.isVisible("#results")).toBe(false);
  await type(page, "shape", "2");
  expect([await messages(page), await shownFor(page, "mean")]).toEqual([{}, "2"]);
});

test("the keyboard alone reaches every control, and copies code that runs", async () => {
  await page.goto(browser.address);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await settled(page);
  };
  await press("Tab", "Enter", "c", "h", "i", "ArrowDown", "Enter");
  expect(await page.textContent("#title")).toBe("ChiSquared");
  await press("Tab", "Tab", "9", "Enter", "Tab", "ArrowRight");
  expect(await shownFor(page, "mean")).toBe("10");
  await press("Tab", "Tab", "Tab", "Tab", "Tab", "Space");
  expect(await field(page, "logY").isChecked()).toBe(true);
  await press("Tab", "Tab", "3", "Tab", "Tab");
  await press("Enter");
  await page.getByText("Copied").waitFor();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toMatch(/new ChiSquared\(\{ df: 10 \}\).*d\.cdf\(3\)/s);
  expect(run(code)).toBe(8);
});

test("a phone shows a graph at once, and needs no sideways scroll or broken numbers", async () => {
  const phone = await browser.open("", { viewport: { width: 320, height: 640 }, hasTouch: true });
  for (const query of ["d=Upsilon", "d=Hypergeometric&logY=1", "d=Gamma&shape=0.001&low=0", `d=${"w".repeat(400)}`]) {
    await visit(phone, query);
    expect(await phone.evaluate(() => document.documentElement.scrollWidth), query).toBe(320);
    const { y, width } = await phone.locator("#density svg").boundingBox();
    expect(width, query).toBeGreaterThan(240);
    if (query.length < 100) expect(y, query).toBeLessThan(500);
    const heights = await phone.$$eval("dd:not(.reason)", (all) => all.map((number) => number.clientHeight));
    expect(new Set(heights).size, query).toBe(1);
  }
});
