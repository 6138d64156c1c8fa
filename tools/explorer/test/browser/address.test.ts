import { expect, test } from "vitest";
import { run } from "../run.ts";
import { choose, field, paste, queryOf, shownFor, type, useBrowser, visit } from "./page.ts";
import { settled } from "./start.ts";

const { browser, page } = await useBrowser();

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

test("opens a link to a fit with its fixed parameters, format and scales", async () => {
  await visit(page, "d=Binomial&view=fit&fixed.trials=12&format=comma&logY=1");
  await paste(page, "1,0\n2\n6");
  expect(await page.textContent("#code")).toMatch(
    /fit\(Binomial, data, \{ fixed: \{ trials: 12 \} \}\).*p; \/\/ => 0.25\n/s,
  );
  expect([await page.textContent("#notice"), await field(page, "logY").isChecked()]).toEqual(["", true]);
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
