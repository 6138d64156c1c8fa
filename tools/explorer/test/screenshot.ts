import { fileURLToPath } from "node:url";
import { startBrowser } from "./browser.ts";

const path = fileURLToPath(new URL("../../../docs/figures/explorer.png", import.meta.url));
const browser = await startBrowser();
try {
  const page = await browser.open("d=Upsilon", { viewport: { width: 1200, height: 724 } });
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
}
