import { execFileSync } from "node:child_process";
import * as continuous from "@dist/continuous";
import { Distribution } from "@dist/core";
import * as discrete from "@dist/discrete";
import * as upsilon from "@dist/upsilon";
import { afterAll, afterEach, describe, expect, test } from "vitest";
import { settled, startBrowser } from "./browser.ts";

const browser = await startBrowser();
afterAll(() => browser.close());
afterEach(async () => {
  await browser.closePages();
  expect(browser.errors.splice(0)).toEqual([]);
});

const field = (page, name) => page.locator(`[name="${name}"]`);
const shownFor = (page, label) => page.locator(`dt:text-is("${label}") + dd`).textContent();
const marks = (page, graph, mark) =>
  page.locator(`#${graph} g[aria-label="${mark}"] :is(path, circle, rect, line)`).count();
const queryOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);

async function type(page, name, text) {
  await field(page, name).fill(text);
  await settled(page);
}

/** Goes to a query as the Back button would, which is much quicker than loading the page again. */
async function visit(page, query) {
  await page.evaluate((search) => {
    history.pushState(null, "", `?${search}`);
    dispatchEvent(new PopStateEvent("popstate"));
  }, query);
  await settled(page);
}

function messageOf(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
  throw new Error("The library accepted it");
}

/** Runs a program in Node, with each `value; // => digits` made into an assertion, and gives how many there were. */
function run(code) {
  const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, 'equal(String($1), "$2"); checks++;');
  const input = `import { equal } from "node:assert/strict"; let checks = 0;\n${checked}\nconsole.log(String(checks));`;
  return Number(execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" }));
}

describe("graphs", () => {
  test("every class of the packages is drawn, with draws, and its code runs", async () => {
    const exported = Object.entries({ ...continuous, ...discrete, ...upsilon });
    const names = exported.filter(([, value]) => value.prototype instanceof Distribution).map(([name]) => name);
    const page = await browser.open("");
    expect((await field(page, "d").locator("option").allTextContents()).sort()).toEqual(names.sort());
    for (const name of names) {
      await field(page, "d").selectOption(name);
      await settled(page);
      expect(await marks(page, "density", "rect"), name).toBeGreaterThan(8);
      expect((await marks(page, "density", "dot")) > 8, name).toBe(name in discrete);
      expect(await marks(page, "cumulative", "line"), name).toBe(["Upsilon", "LambdaPrime"].includes(name) ? 3 : 1);
      expect(await page.locator(".refused").count(), name).toBe(0);
      expect(run(await page.textContent("#code")), name).toBeGreaterThanOrEqual(8);
    }
  });

  test("upsilon's exact curve is overlaid with expansions of the chosen order", async () => {
    const page = await browser.open("d=Upsilon");
    expect(await page.textContent("#density .key")).toMatch(/exact.*Edgeworth.*Gram–Charlier/);
    const curves = () =>
      page.$$eval('#density g[aria-label="line"] path', (all) => all.map((p) => p.getAttribute("d")));
    expect(new Set(await curves()).size).toBe(3);
    // With two cumulants, both expansions are the same normal curve.
    await type(page, "orderMax", "2");
    expect(new Set(await curves()).size).toBe(2);
  });

  test("log scales reach the far tails", async () => {
    const page = await browser.open("d=LogNormal&sdlog=5&logY=1&logX=1");
    expect(await page.textContent('#cumulative g[aria-label="y-axis tick label"]')).toContain("1e−8");
    expect(await page.textContent('#cumulative g[aria-label="x-axis tick label"]')).toMatch(/1e−\d+.*1e\d+/);
    await visit(page, "d=Normal&logX=1");
    expect(await field(page, "logX").isDisabled()).toBe(true);
  });

  test.each(["", "&logY=1&logX=1"])("extreme parameters are drawn%s", async (scales) => {
    const page = await browser.open("");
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
      await visit(page, query + scales);
      expect(await page.textContent("#problem"), query).toBe("");
      expect(await page.locator(".graph svg").count(), query).toBe(2);
      expect(await page.innerHTML("#density"), query).not.toContain("NaN");
    }
  });

  test("what cannot be drawn is said", async () => {
    const page = await browser.open("d=Gamma&shape=0.5&draws=1e12");
    expect(await page.textContent("#notes")).toMatch(/infinite at 0.*from 0 to 1000000/);
    await visit(page, "d=StudentT&df=1");
    // The Cauchy quartiles are ±1, so the graphs end at ±13, and (2 / π) atan(1 / 13) = 4.887%.
    expect(await page.textContent("#notes")).toContain("4.89% of the probability lies outside");
  });

  test("a long calculation gives way to the next", async () => {
    const page = await browser.open("");
    const terms = Array.from({ length: 1000 }, (_, i) => i + 1);
    await page.goto(`${browser.address}?d=Upsilon&df=${terms}&t=${terms.map(() => 1)}&draws=1000000`);
    await field(page, "d").selectOption("Exponential");
    await settled(page);
    expect(await shownFor(page, "mean")).toBe("1");
  });
});

test("the calculator gives tails and quantiles", async () => {
  const page = await browser.open("d=Exponential&rate=2&x=300&prob=0.5");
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

describe("the address", () => {
  test("holds the whole state, and Back returns to the last distribution", async () => {
    const page = await browser.open("");
    const typed = { shape: "7", scale: "2", x: "11", prob: "0.2", draws: "300", seed: "a&b c" };
    for (const [name, text] of Object.entries(typed)) await type(page, name, text);
    await field(page, "logY").check();
    await expect.poll(() => queryOf(page)).toEqual({ d: "Gamma", ...typed, logY: "1" });
    await settled(page);

    const twin = await browser.open(new URL(page.url()).searchParams);
    const picture = async (of) => (await of.innerHTML("#results")).replace(/plot-clip-\d+/g, "");
    expect(await picture(twin)).toBe(await picture(page));

    await field(page, "d").selectOption("Poisson");
    await page.goBack();
    await expect.poll(() => shownFor(page, "mean")).toBe("14");
  });

  test("may be nonsense", async () => {
    const page = await browser.open("d=__proto__");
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
    const page = await browser.open(new URLSearchParams({ d: text }));
    for (const name of ["d", "shape", "x", "prob", "seed", text]) {
      await visit(page, String(new URLSearchParams({ [name]: text })));
      expect(await page.textContent("main"), name).toContain("process.exit(3)");
      expect(await page.locator("img").count(), name).toBe(0);
    }
    await visit(page, String(new URLSearchParams({ x: text, prob: text, seed: text })));
    expect(run(await page.textContent("#code"))).toBe(2);
  });
});

test("bad input shows the library's message, until it is mended", async () => {
  const page = await browser.open("d=Gamma&shape=-1");
  expect(await page.textContent("#problem")).toBe(messageOf(() => new continuous.Gamma({ shape: -1 })));
  expect(await page.isVisible("#results")).toBe(false);
  await type(page, "shape", "two");
  expect(await page.textContent("#problem")).toBe(messageOf(() => new continuous.Gamma({ shape: "two" })));
  await type(page, "shape", "2");
  expect([await page.isVisible("#problem"), await shownFor(page, "mean")]).toEqual([false, "2"]);
  await type(page, "prob", "1.5");
  expect(await page.textContent("#quantiles")).toContain(messageOf(() => new continuous.Gamma({ shape: 2 }).isf(1.5)));
  await visit(page, "d=StudentT&df=1");
  expect(await shownFor(page, "mean")).toBe(messageOf(() => new continuous.StudentT({ df: 1 }).mean()));
});

test("the keyboard alone reaches every control, and copies code that runs", async () => {
  const page = await browser.open("", { permissions: ["clipboard-read", "clipboard-write"] });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await settled(page);
  };
  await press("Tab", "C", "h", "i");
  expect(await page.textContent("#title")).toBe("ChiSquared");
  await press("Tab", "9", "Enter", "Tab", "ArrowRight");
  expect(await shownFor(page, "mean")).toBe("10");
  await press("Tab", "Tab", "Tab", "Space");
  expect(await field(page, "logY").isChecked()).toBe(true);
  await press("Tab", "Tab", "3", "Tab", "Tab", "Shift+Tab", "Tab");
  await press("Enter");
  await page.getByText("Copied").waitFor();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toMatch(/new ChiSquared\(\{ df: 10 \}\).*d\.cdf\(3\)/s);
  expect(run(code)).toBe(8);
});

test.each(["d=Upsilon", "d=Hypergeometric&logY=1", `d=${"w".repeat(400)}`])(
  "a phone needs no sideways scroll: %#",
  async (query) => {
    const page = await browser.open(query, { viewport: { width: 320, height: 640 }, hasTouch: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect((await page.locator("#density svg").boundingBox()).width).toBeGreaterThan(240);
  },
);
