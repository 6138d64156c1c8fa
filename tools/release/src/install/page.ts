/** Loads the files for a browser in Chromium, by the manual's own lines and under its own Content Security Policy. */
import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { type Browser, chromium } from "playwright-core";
import { findChromium, QUIET_FLAGS } from "../../../build/chromium";
import { observe } from "../consumer/observe";
import { check, scratchFolder } from "../workspace";
import { serveFolder } from "./loopback";
import { Section } from "./manual";

/** What a page did. */
interface Visit {
  /** The value of the manual's call. */
  readonly value: number;
  readonly observed: string;
  readonly newGlobals: string[];
  /** How many instances of WebAssembly were made. */
  readonly instances: number;
  readonly violations: number;
}

/** The page's first script. Its `finish` waits a moment, as violations are reported only after the script that made them. */
const WATCH = `
const counts = { instances: 0, violations: 0 };
const globals = new Set(Object.keys(globalThis));
addEventListener("securitypolicyviolation", () => counts.violations++);
WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(module) {
    super(module);
    counts.instances++;
  }
};
const finish = (value, observed) => {
  const newGlobals = Object.keys(globalThis).filter((name) => !globals.has(name));
  setTimeout(() => console.info(JSON.stringify({ value, observed, newGlobals, ...counts })), 100);
};`;

/** A folder with the files for a browser, and a page for each. The pages declare no encoding, as a hasty one would not. */
function writeSite(files: string, manual: Section): string {
  const [scriptTag, scriptCall] = manual.row("plain script");
  const [moduleImport, moduleCall] = manual.row("module");
  const moduleFile = /"[^"]+"/.exec(moduleImport)?.[0];
  const entryPoints = [fileURLToPath(new URL("../consumer/observe.ts", import.meta.url))];
  const [observer] = buildSync({ entryPoints, bundle: true, globalName: "observer", write: false }).outputFiles;
  const start = '<!doctype html><script src="watch.js"></script>';
  const site = {
    "watch.js": observer.text + WATCH,
    "script.html": `${start}${scriptTag}<script src="script.js"></script>`,
    "script.js": `finish(${scriptCall}, observer.observe(dist));`,
    "module.html": `${start}<script type="module" src="module.js"></script>`,
    "module.js": `${moduleImport}\nimport * as all from ${moduleFile};\nfinish(${moduleCall}, observer.observe(all));`,
  };
  const folder = scratchFolder();
  cpSync(files, folder, { recursive: true });
  for (const [name, text] of Object.entries(site)) writeFileSync(join(folder, name), text);
  return folder;
}

async function visit(browser: Browser, url: string): Promise<Visit> {
  const page = await browser.newPage();
  const failure = new Promise<never>((_, reject) => page.on("pageerror", reject));
  const report = page.waitForEvent("console", (message) => message.type() === "info");
  const [message] = await Promise.race([Promise.all([report, page.goto(url)]), failure]);
  return JSON.parse(message.text());
}

/** Checks the files for a browser in an installed `@dist/all`, against what that package gives in Node. */
export async function checkPages(installed: string): Promise<void> {
  const manual = new Section("A page without a bundler");
  const site = writeSite(join(installed, "browser"), manual);
  const expected = JSON.parse(observe(await import(pathToFileURL(join(installed, "dist/index.js")).href)));
  const [header, policy] = manual.block("http").split(": ");
  const withPolicy = await serveFolder(site, { [header]: policy });
  const withoutWebAssembly = await serveFolder(site, { [header]: "script-src 'self'" });
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });

  const checkPage = (title: string, url: string, globals: string[], hasWebAssembly = true): Promise<boolean> =>
    check(`Chromium: ${title}`, async () => {
      const { value, observed, newGlobals, instances, violations } = await visit(browser, url);
      assert.equal(value, 0.5);
      assert.deepEqual(JSON.parse(observed), expected);
      assert.deepEqual(newGlobals, globals);
      const counts = `${instances} instances of WebAssembly, ${violations} violations`;
      assert.deepEqual([instances > 0, violations === 0], [hasWebAssembly, hasWebAssembly], counts);
      return counts;
    });

  await checkPage("the plain script, from file://", pathToFileURL(join(site, "script.html")).href, ["dist"]);
  await checkPage("the plain script, under the manual's policy", `${withPolicy}script.html`, ["dist"]);
  await checkPage("the module, under the manual's policy", `${withPolicy}module.html`, []);
  await checkPage("the module, with WebAssembly forbidden", `${withoutWebAssembly}module.html`, [], false);
  await browser.close();
}
