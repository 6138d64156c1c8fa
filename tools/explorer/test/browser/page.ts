import { afterAll, afterEach, expect } from "vitest";
import { withoutTimeLimits } from "./clock.ts";
import { settled, startBrowser } from "./start.ts";

/** Starts the browser and one page for a file of tests, any of which fails if a page logs an error. */
export async function useBrowser() {
  const browser = await startBrowser(withoutTimeLimits);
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

/** Puts text in the data box that is on show. */
export async function paste(page, text) {
  await page.locator("textarea:visible").fill(text);
  await settled(page);
}

/** Presses the button with this name. */
export async function press(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await settled(page);
}

export async function openView(page, name) {
  await page.getByRole("radio", { name }).check();
  await settled(page);
}

export async function copiedCode(page, prefix = "") {
  await page.click(`#${prefix}copy`);
  await page.locator(`#${prefix}copied`).getByText("Copied", { exact: true }).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** The text of the cells in the rows of a table's body. */
export const cellsIn = (page, selector) =>
  page.$$eval(`${selector} tr:has(td)`, (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
