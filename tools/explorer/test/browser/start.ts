import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { findChromium, QUIET_FLAGS } from "../../../build/chromium";

/** Waits until the page shows the results of its present state. Playwright's own polling makes it draw every frame. */
export const settled = (page) =>
  page.evaluate(async () => {
    while (document.getElementById("results").ariaBusy !== "false") await new Promise((wake) => setTimeout(wake, 20));
  });

/**
 * Serves the built page on loopback, under a nested path that the build knows nothing of, and starts Chromium. Each page
 * is given to `prepare` before it loads.
 */
export async function startBrowser(prepare = async (_page) => {}) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const server = await preview({ root, base: "/any/path/", preview: { host: "127.0.0.1", port: 0 } });
  const address = server.resolvedUrls.local[0];
  const errors = [];
  return {
    address,
    /** What the pages have thrown or logged as an error, such as a NaN in an SVG attribute. */
    errors,
    async open(query, options = {}) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await prepare(page);
      await page.goto(`${address}?${query}`);
      await settled(page);
      return page;
    },
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
