import { fileURLToPath } from "node:url";
import { settled, startBrowser } from "./browser.ts";

const path = fileURLToPath(new URL("../../../docs/figures/explorer.png", import.meta.url));
const browser = await startBrowser();
try {
  const page = await browser.open("d=Weibull&view=fit", { viewport: { width: 1200, height: 580 } });
  await page.click("#example");
  await page.waitForSelector("#qq svg");
  await settled(page);
  await page.locator("#data").blur();
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
}
