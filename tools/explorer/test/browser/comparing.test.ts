import { expect, test } from "vitest";
import { run } from "../run.ts";
import {
  cellsIn,
  copiedCode,
  field,
  messages,
  openView,
  paste,
  press,
  queryOf,
  type,
  useBrowser,
  visit,
} from "./page.ts";
import { settled } from "./start.ts";

const { browser, page } = await useBrowser();
const titles = () => page.locator("#findings h2").allTextContents();

test("columns give their plot, their summaries, the tests that suit them, and code", async () => {
  await openView(page, "Compare groups");
  await paste(page, "before\tafter\n1\t4\n2\t6\n3\t11\n6\t");
  expect(await page.textContent("#reading")).toContain("Read 7 numbers in 2 groups.");
  expect((await cellsIn(page, "#group-table")).map((row) => row.slice(0, 3))).toEqual([
    ["before", "4", "3.0"],
    ["after", "3", "7.0"],
  ]);
  expect(await page.locator('#group-plot [aria-description="values"] circle').count()).toBe(7);
  expect(await titles()).toEqual(["Welch's t test", "Mann–Whitney rank-sum test"]);
  expect(run(await copiedCode(page))).toBe(12);

  await field(page, "paired").check();
  await settled(page);
  expect(await titles()).toEqual(["Paired t test", "Wilcoxon signed-rank test"]);
  expect(await page.textContent("#reading")).toContain("Left out 1 incomplete row: line 5.");
  expect(await page.textContent("#findings")).toContain("The mean of “after” is 5.0 above that of “before”.");

  await page.getByLabel("before", { exact: false }).selectOption("ignored");
  await settled(page);
  await type(page, "against", "7");
  expect(await page.textContent("#findings")).toMatch(/^One-sample t test.*t = 0, df = 2, p = 1/);
});

test("the keyboard alone pastes, answers a question, and changes a column's role", async () => {
  await visit(page, "");
  await page.getByRole("radio", { name: "Explore" }).focus();
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
    await settled(page);
  };
  await keys("ArrowLeft");
  await keys("Tab", "Tab", "Control+a");
  await page.keyboard.insertText("a;b;c\n1,5;3;8\n2,5;5;9");
  await settled(page);
  expect((await messages(page)).data).toContain("“1,5” does not fit the number format");
  await keys("Tab", "Enter");
  expect((await cellsIn(page, "#group-table"))[0][2]).toBe("2.0");
  await keys("Tab", "Tab", "Tab", "Tab", "Tab", "End");
  expect((await cellsIn(page, "#group-table")).map(([name]) => name)).toEqual(["b", "c"]);
  expect(await page.evaluate(() => document.activeElement.id)).toBe("role-0");
});

test("names and cells stay text, and go into no link, request or storage", async () => {
  await visit(page, "view=compare");
  const requests = [];
  page.on("request", (request) => requests.push(request.url() + request.postData()));
  const names = ["<img src=x>", "</text><a href=y>", "'];process.exit(3)//"];
  await paste(page, `${names.join("\t")}\n31415\t2\t5\n27182\t3\t7\n<img src=z>\t5\t8`);
  expect(await page.locator('#group-plot [aria-label="text"] text').allTextContents()).toEqual(names);
  expect(await page.locator("img, a").count()).toBe(0);
  expect(run(await copiedCode(page))).toBe(19);
  await field(page, "level").selectOption("0.99");
  await expect.poll(() => queryOf(page)).toEqual({ d: "Gamma", view: "compare", level: "0.99" });
  expect(requests.join()).not.toMatch(/31415|img/);
  const kept = () => [localStorage.length, sessionStorage.length, document.cookie, history.state];
  expect(await page.evaluate(kept)).toEqual([0, 0, "", null]);
});

test("the data of each view keep their own number format", async () => {
  await visit(page, "view=compare");
  await paste(page, "1.500\n2.500");
  await field(page, "format").selectOption("comma");
  await openView(page, "Fit data");
  await paste(page, "1.5\n2.5");
  await press(page, "Read it as 1.5");
  await openView(page, "Compare groups");
  expect((await cellsIn(page, "#group-table"))[0][2]).toBe("2000");
  await openView(page, "Fit data");
  expect([await messages(page), await field(page, "format").inputValue()]).toEqual([{}, "plain"]);
});

test("odd data are drawn, or have a reason", async () => {
  await visit(page, "view=compare");
  for (const text of [
    "5",
    "0\t0\n0\t0",
    "1000000000.1\t1000000000.3\n1000000000.2\t1000000000.5",
    "1e308\t1\n-1e308\t2",
  ]) {
    await paste(page, text);
    expect(await page.textContent("#group-plot"), text).toMatch(/^(Groups|There is no graph)/);
    expect(await page.innerHTML("#results"), text).not.toMatch(/NaN|undefined/);
  }
});

test("the views of data need no sideways scroll on a phone", async () => {
  const phone = await browser.open("view=compare", { viewport: { width: 320, height: 640 }, hasTouch: true });
  const width = () => phone.evaluate(() => document.documentElement.scrollWidth);
  await paste(phone, `${"w".repeat(200)}\tb\tc\n1e5\t2e5\t7e5\n2.5e5\t3.1e5\t9e5`);
  expect([await phone.isVisible("#group-plot svg"), await width()]).toEqual([true, 320]);
  await paste(phone, "Control\tLow dose\tHigh dose\n19.5\t21.2\t27\n20.5\t23.1\t29\n18\t22\t31");
  const overflows = () => phone.$$eval(".table:visible", (all) => all.map((box) => box.scrollWidth - box.clientWidth));
  expect(await overflows()).toEqual([0, 0]);
  await paste(phone, "a\tb\n100001.2\t100003.5\n100002.1\t100004.4\n100001.7\t100002.9");
  const spills = await phone.$$eval(
    "#group-table td",
    (all) => all.filter((cell) => cell.scrollWidth > cell.clientWidth).length,
  );
  expect([spills, await width()]).toEqual([0, 320]);
  await openView(phone, "Fit data");
  await paste(phone, "1,5\n2,5\n7,25");
  await press(phone, "Read it as 1.5");
  await phone.check("#ranking-all");
  await phone.waitForSelector("#open-GeneralizedExtremeValue", { state: "attached" });
  expect([await width(), await overflows()]).toEqual([320, [0]]);
  await phone.close();
});
