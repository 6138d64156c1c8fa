import { fileURLToPath } from "node:url";
import { settled, startBrowser } from "./browser/start.ts";

const browser = await startBrowser();

/** Pictures a view with its example data, from the top of the page to the end of the element `last`. */
async function picture(name: string, query: string, last: string): Promise<void> {
  const path = fileURLToPath(new URL(`../../../docs/figures/${name}.png`, import.meta.url));
  const page = await browser.open(query, { viewport: { width: 1200, height: 1200 } });
  await page.locator(".example:visible").click();
  await page.waitForSelector(last);
  await settled(page);
  await page.waitForSelector('#ranking[aria-busy="false"]', { state: "attached" });
  await page.locator("textarea:visible").blur();
  const { y, height } = await page.locator(last).boundingBox();
  await page.screenshot({ path, clip: { x: 0, y: 0, width: 1200, height: y + height + 12 } });
  await page.close();
  console.log(`Wrote ${path}`);
}

try {
  await picture("explorer", "d=Gamma&view=fit", "#ranking");
  await picture("explorer-groups", "view=compare", "#findings");
} finally {
  await browser.close();
}
