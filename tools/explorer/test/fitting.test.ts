import { expect, test } from "vitest";
import { settled } from "./browser.ts";
import { bars, choose, field, messages, queryOf, run, shownFor, type, useBrowser, visit } from "./page.ts";

const { page } = await useBrowser();
const estimates = () =>
  page.$$eval("#estimates tr", (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

async function paste(text) {
  await page.fill("#data", text);
  await settled(page);
}

async function copiedCode() {
  await page.click("#copy");
  await page.getByText("Copied").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a column gives estimates, graphs, an account of what was skipped, and code", async () => {
  await visit(page, "d=Normal");
  await page.getByLabel("Fit data").check();
  await paste("height\r\n2\r\n4\r\n4\r\n#N/A\r\n4\r\n5\r\n5\r\n7\r\n9\r\n");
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
  expect(run(await copiedCode())).toBe(5);

  await type(page, "fixed.mean", "0");
  expect(await estimates()).toEqual([
    ["mean", "0", "fixed"],
    ["sd", Math.sqrt(29).toPrecision(6), (Math.sqrt(29) / 4).toPrecision(3)],
  ]);
  expect(run(await copiedCode())).toBe(3);
});

test("rounded data leave no gaps in the histogram", async () => {
  await visit(page, "d=Normal&view=fit");
  await paste("0.25 0.5 0.5 0.75 ".repeat(100));
  const heights = await bars(page, "data");
  expect(heights.map((height) => Math.round((100 * height) / heights[0]))).toEqual([100, 200, 100]);
  const [first, second] = await page.$$eval("#density g rect", (all) =>
    all.map((bar) => bar.getBoundingClientRect().toJSON()),
  );
  expect(second.left - first.right).toBeLessThan(1);
});

test("the data outlast a change of family, and a fit can be explored", async () => {
  await visit(page, "d=Normal&view=fit");
  await paste("1\n2\n6");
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
  await page.getByText("Copy adds the other 194").waitFor();
  await settled(page);
  expect(run(await copiedCode())).toBe(5);
});

test("a comma waits for the number format", async () => {
  await visit(page, "d=Normal&view=fit");
  await paste("1,234\n3,234");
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
  await paste("hours\n\n1\n-2\n3");
  expect((await messages(page)).data).toMatch(/^line 4 is -2, which is impossible/);
  await paste("1\n2");
  await type(page, "fixed.shape", "-1");
  expect(await messages(page)).toEqual({ "fixed.shape": "shape must be positive and finite, but is -1" });
  await visit(page, "d=Binomial&view=fit&fixed.trials=");
  expect(await messages(page)).toEqual({ "fixed.trials": "trials cannot be estimated" });
});

test("pasted text stays text, and goes into no link, request or storage", async () => {
  await visit(page, "d=Normal&view=fit");
  const requests = [];
  page.on("request", (request) => requests.push(request.url() + request.postData()));
  await paste("<img src=x>\n31415\n27182\n]) + process.exit(3) //");
  expect(await page.textContent("#reading")).toContain("“<img src=x>”");
  expect(await page.locator("img").count()).toBe(0);
  expect(run(await copiedCode())).toBe(5);
  await field(page, "logY").check();
  await expect.poll(() => queryOf(page)).toEqual({ d: "Normal", view: "fit", logY: "1" });
  expect(requests.join()).not.toMatch(/31415|27182/);
  const kept = () => [localStorage.length, sessionStorage.length, document.cookie, history.state];
  expect(await page.evaluate(kept)).toEqual([0, 0, "", null]);
});
