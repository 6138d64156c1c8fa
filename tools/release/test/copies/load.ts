/** Two real copies of the built packages, each with all its exports in one object. */
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { copyPackages } from "../../src/checks/copies";
import { NUMERIC_PACKAGES, scratchFolder } from "../../src/workspace";

async function loadCopy(version) {
  const folder = scratchFolder();
  afterAll(() => rmSync(folder, { recursive: true }));
  copyPackages(folder, version);
  // Vitest leaves what is in node_modules to Node.
  const file = join(folder, "node_modules/all.mjs");
  const lines = NUMERIC_PACKAGES.map((name) => `export * from "@dist/${name}";`);
  writeFileSync(file, [...lines, 'export * as testing from "@dist/testing";'].join("\n"));
  return { ...(await import(pathToFileURL(file).href)), folder };
}

export const own = await loadCopy("1.0.0");
export const other = await loadCopy("1.0.1");
