import * as continuous from "@dist/continuous";
import { Distribution } from "@dist/core";
import * as discrete from "@dist/discrete";
import * as upsilon from "@dist/upsilon";
import { describe, expect, test } from "vitest";
import { run } from "../run.ts";
import { choose, copiedCode, field, messages, openView, shownFor, type, useBrowser, visit } from "./page.ts";
import { settled } from "./start.ts";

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
    expect(await listed()).toEqual(["MannWhitney", "SignedRank", "Zipf"]);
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

test("the calculator gives tails and quantiles", async () => {
  await visit(page, "d=Exponential&rate=2&x=300&prob=0.5");
  expect(Number(await shownFor(page, "P[X > x]")) / Math.exp(-600)).toBeCloseTo(1, 13);
  expect(Number(await shownFor(page, "x with P[X > x] = 0.5"))).toBeCloseTo(Math.LN2 / 2, 15);
  // The cdf is 1/16 at 0 and 5/16 at 1.
  await visit(page, "d=Binomial&trials=4&p=0.5&x=3&prob=0.1");
  expect(Number(await shownFor(page, "P[X ≥ x]"))).toBeCloseTo(5 / 16, 15);
  expect(await shownFor(page, "largest x with P[X ≤ x] ≤ 0.1")).toBe("0");
  await field(page, "rounding").selectOption("up");
  await settled(page);
  expect(await shownFor(page, "smallest x with P[X ≤ x] ≥ 0.1")).toBe("1");
  expect(await page.textContent("#rounding-help")).toContain("as R and SciPy do");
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

test("an emptied field shows the default that it takes", async () => {
  await visit(page, "d=Normal&sd=3");
  await type(page, "sd", "");
  expect(await field(page, "sd").getAttribute("placeholder")).toBe("1");
  expect(await page.textContent("#sd-remark")).toBe("Empty, so sd is 1.");
  expect(await page.getByLabel("sd slider").inputValue()).toBe("1");
  await type(page, "sd", "2");
  expect(await page.isVisible("#sd-remark")).toBe(false);
});

test("Copy gives no code that was made for earlier input", async () => {
  await visit(page, "d=Normal&mean=1");
  await page.evaluate(() => navigator.clipboard.writeText("untouched"));
  // In one turn of the event loop, no report can arrive between the edit and the click.
  const status = await page.evaluate(() => {
    const mean = document.querySelector("[name=mean]");
    mean.value = "2";
    mean.dispatchEvent(new Event("input", { bubbles: true }));
    document.getElementById("copy").click();
    return document.getElementById("copied").textContent;
  });
  expect(status).toBe("Still calculating: nothing was copied");
  await settled(page);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("untouched");
  expect(await copiedCode(page)).toContain("mean: 2");
});

test("parameters outlast the choice of the same family, of another, and of a view", async () => {
  await visit(page, "d=Binomial&trials=50&p=0.5");
  await choose(page, "Binomial");
  expect(await shownFor(page, "mean")).toBe("25");
  await choose(page, "Poisson distribution");
  await choose(page, "binom");
  await openView(page, "Fit data");
  expect(await field(page, "fixed.trials").inputValue()).toBe("50");
  await openView(page, "Compare groups");
  await openView(page, "Explore");
  expect(await shownFor(page, "mean")).toBe("25");
});
