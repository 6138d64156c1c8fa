import { execFileSync } from "node:child_process";
import { afterAll, afterEach, expect } from "vitest";
import { settled, startBrowser } from "./browser.ts";

/** Starts the browser and one page for a file of tests, any of which fails if a page logs an error. */
export async function useBrowser() {
  const browser = await startBrowser();
  afterAll(() => browser.close());
  afterEach(() => expect(browser.errors.splice(0)).toEqual([]));
  // Without a graphics card, painting a tall window costs more than the calculations.
  const viewport = { width: 1000, height: 240 };
  return { browser, page: await browser.open("", { viewport, permissions: ["clipboard-read", "clipboard-write"] }) };
}

export const field = (page, name) => page.locator(`[name="${name}"]`);
export const shownFor = (page, label) => page.locator(`dt:text-is("${label}") + dd`).textContent();
export const queryOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);

/** The visible messages, by the field that they belong to. */
export const messages = (page) =>
  page.$$eval(".message:visible", (all) =>
    Object.fromEntries(all.map(({ id, textContent }) => [id.replace("-message", ""), textContent])),
  );

/** The heights of the bars that have this description, in pixels. */
export const bars = (page, description) =>
  page.$$eval(`#density g[aria-description="${description}"] rect`, (all) =>
    all.map((bar) => bar.height.baseVal.value),
  );

export async function type(page, name, text) {
  await field(page, name).fill(text);
  await settled(page);
}

/** Goes to a query as the Back button would, which is much quicker than loading the page again. */
export async function visit(page, query) {
  await page.evaluate((search) => {
    history.pushState(null, "", `?${search}`);
    dispatchEvent(new PopStateEvent("popstate"));
  }, query);
  await settled(page);
}

export async function choose(page, search) {
  await page.click("#choose");
  await page.fill("#search", search);
  await page.keyboard.press("Enter");
  await settled(page);
}

/** Runs programs in Node, with each `value; // => digits` made into an assertion, and gives how many there were. */
export function run(...programs) {
  const blocks = programs.map((code) =>
    code
      .replace(/^import (.*) from (.*);$/gm, "const $1 = await import($2);")
      .replace(/^(.*); \/\/ => (.*)$/gm, 'equal(String($1), "$2"); checks++;'),
  );
  const input = `import { equal } from "node:assert/strict"; let checks = 0;
    ${blocks.map((block) => `{\n${block}\n}`).join("\n")}
    console.log(String(checks));`;
  return Number(execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" }));
}
