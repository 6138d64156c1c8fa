import { expect, test } from "vitest";
import { run } from "../run.ts";
import {
  bars,
  cellsIn,
  choose,
  copiedCode,
  field,
  messages,
  openView,
  paste,
  press,
  queryOf,
  shownFor,
  type,
  useBrowser,
  visit,
} from "./page.ts";
import { settled } from "./start.ts";

const { page } = await useBrowser();
const estimates = () => cellsIn(page, "#estimates");

test("a column gives estimates, graphs, an account of what was skipped, and code", async () => {
  await visit(page, "d=Normal");
  await page.getByLabel("Fit data").check();
  await paste(page, "height\r\n2\r\n4\r\n4\r\n#N/A\r\n4\r\n5\r\n5\r\n7\r\n9\r\n");
  // The mean is 5 and the sd 2, with standard errors of 2 / √8 and 2 / √16.
  expect(await estimates()).toEqual([
    ["mean", "5", "0.707"],
    ["sd", "2", "0.5"],
  ]);
  expect(Number(await shownFor(page, "AIC"))).toBeCloseTo(4 + 8 * (Math.log(8 * Math.PI) + 1), 12);
  expect(await page.textContent("#reading")).toMatch(/Read 8 numbers.*line 1 “height”, line 5 “#N\/A”/);
  const heights = await bars(page, "data");
  expect(heights.map((height) => Math.round((8 * height) / heights.reduce((a, b) => a + b)))).toEqual([1, 5, 1, 1]);
  expect(await page.locator("#qq circle").count()).toBe(8);
  expect(run(await copiedCode(page))).toBe(6);

  await type(page, "fixed.mean", "0");
  expect(await estimates()).toEqual([
    ["mean", "0", "fixed"],
    ["sd", Math.sqrt(29).toPrecision(6), (Math.sqrt(29) / 4).toPrecision(3)],
  ]);
  expect(run(await copiedCode(page))).toBe(4);
});

test("rounded data leave no gaps in the histogram", async () => {
  await visit(page, "d=Normal&view=fit");
  await paste(page, "0.25 0.5 0.5 0.75 ".repeat(100));
  const heights = await bars(page, "data");
  expect(heights.map((height) => Math.round((100 * height) / heights[0]))).toEqual([100, 200, 100]);
  const [first, second] = await page.$$eval("#density g rect", (all) =>
    all.map((bar) => bar.getBoundingClientRect().toJSON()),
  );
  expect(second.left - first.right).toBeLessThan(1);
});

test("the data outlast a change of family, and a fit can be explored", async () => {
  await visit(page, "d=Normal&view=fit");
  await paste(page, "1\n2\n6");
  await choose(page, "Uniform");
  expect((await estimates()).flat()).toEqual(["min", "1", "none", "max", "6", "none"]);
  await choose(page, "Binomial");
  await type(page, "fixed.trials", "12");
  await page.click("#adopt");
  await settled(page);
  expect(queryOf(page)).toMatchObject({ trials: "12", p: "0.25" });
  expect(await shownFor(page, "mean")).toBe("3");
});

test("the code shows the start of long data, and Copy gives them all", async () => {
  await visit(page, "d=Weibull&view=fit");
  await page.click("#example");
  await page.locator("#code").getByText("Copy adds the other 194").waitFor();
  await settled(page);
  expect(run(await copiedCode(page))).toBe(6);
});

test("a comma waits for the number format", async () => {
  await visit(page, "d=Normal&view=fit");
  await paste(page, "1,234\n3,234");
  expect((await messages(page)).data).toMatch(/line 1.*to read it as 1234,.*to read it as 1\.234\./);
  expect(await page.isVisible("#results")).toBe(false);
  for (const [format, mean] of Object.entries({ "1,234.5": "2234", "1.234,5": "2.234" })) {
    await field(page, "format").selectOption({ label: format });
    await settled(page);
    expect((await estimates())[0][1]).toBe(mean);
  }
});

test("a refusal names the line or the parameter", async () => {
  await visit(page, "d=Gamma&view=fit");
  await paste(page, "hours\n\n1\n-2\n3");
  expect((await messages(page)).data).toMatch(/^line 4 is -2, which is impossible/);
  await paste(page, "1\n2");
  await type(page, "fixed.shape", "-1");
  expect(await messages(page)).toEqual({ "fixed.shape": "shape must be positive and finite, but is -1" });
  await visit(page, "d=Binomial&view=fit&fixed.trials=");
  expect(await messages(page)).toEqual({ "fixed.trials": "trials cannot be estimated" });
});

test("pasted text stays text, and goes into no link, request or storage", async () => {
  await visit(page, "d=Normal&view=fit");
  const requests = [];
  page.on("request", (request) => requests.push(request.url() + request.postData()));
  await paste(page, "<img src=x>\n31415\n27182\n]) + process.exit(3) //");
  expect(await page.textContent("#reading")).toContain("“<img src=x>”");
  expect(await page.locator("img").count()).toBe(0);
  expect(run(await copiedCode(page))).toBe(5);
  await field(page, "logY").check();
  await expect.poll(() => queryOf(page)).toEqual({ d: "Normal", view: "fit", logY: "1" });
  expect(requests.join()).not.toMatch(/31415|27182/);
  const kept = () => [localStorage.length, sessionStorage.length, document.cookie, history.state];
  expect(await page.evaluate(kept)).toEqual([0, 0, "", null]);
});

test("a number format from a link, or from earlier data, changes no number without asking", async () => {
  await visit(page, "d=Normal&view=fit&format=comma");
  await paste(page, "12.513\n14.513");
  expect((await messages(page)).data).toContain("“12.513” could be 12.513 or 12513");
  expect(await page.isVisible("#results")).toBe(false);
  await press(page, "Read it as 12513");
  expect((await estimates())[0][1]).toBe("13513");
  await paste(page, "20.513\n22.513");
  await press(page, "Read it as 20.513");
  expect([(await estimates())[0][1], await field(page, "format").inputValue()]).toEqual(["21.513", "plain"]);
});

test("a heading that is a number is asked about, and the answer lapses with the data", async () => {
  await visit(page, "d=Normal&view=fit");
  await paste(page, "2024\n1.5\n2.5");
  await press(page, "It is a heading");
  expect((await estimates())[0][1]).toBe("2");
  await paste(page, "5\n1.5\n2.5");
  expect((await estimates())[0][1]).toBe("3");
  await openView(page, "Explore");
  expect(await shownFor(page, "mean")).toBe("3");
});

test("the ranking keeps counts apart, gives refusals, and opens a family by keyboard", async () => {
  await visit(page, "d=Beta&view=fit");
  await paste(page, "2 4 3 3 5 1 0 3 6 2 4 3");
  await page.waitForSelector('#ranking[aria-busy="false"]');
  // The chosen family has no fit, which is when the ranking is most needed.
  expect((await messages(page)).data).toContain("impossible under Beta");
  const [counts, continuous] = [
    await cellsIn(page, '[aria-label="counts"]'),
    await cellsIn(page, '[aria-label="continuous"]'),
  ];
  expect(counts[0].slice(0, 3)).toEqual(["1. Poisson", "47.5", "0.0"]);
  expect([continuous[0][2], continuous.join().includes("Poisson")]).toEqual(["0.0", false]);
  expect(await page.textContent("#refusals")).toMatch(/Binomial: trials cannot be estimated/);
  expect(await page.textContent("#refusals")).toMatch(/LogNormal: item 7 is 0/);

  await page.focus("#open-Poisson");
  await page.keyboard.press("Enter");
  await settled(page);
  expect(await estimates()).toEqual([["mean", "3", "0.5"]]);
  expect(await page.evaluate(() => [document.activeElement.id, document.activeElement.ariaCurrent])).toEqual([
    "open-Poisson",
    "true",
  ]);
  expect((await cellsIn(page, '[aria-label="counts"]'))[0][3]).toBe(await shownFor(page, "goodness of fit, p"));
  await page.getByText("Method and code").click();
  expect(await copiedCode(page, "ranking-")).toContain("compareFits([Poisson, ");
  await paste(page, "");
  await page.waitForSelector("#ranking", { state: "hidden" });
});
