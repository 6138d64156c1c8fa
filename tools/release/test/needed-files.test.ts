import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { removeLeftovers } from "../src/needed-files";
import { scratchFolder } from "../src/workspace";

const NEEDED = {
  "index.js": 'export * from "./chunk.js"; import "commander";',
  "index.cjs": 'require("./chunk.cjs");',
  "index.d.ts": 'export * from "./types.js";',
  "cli.js": 'await import("./prompts.js");',
  "chunk.js": 'import "./index.js";',
  "chunk.cjs": "",
  "types.d.ts": "",
  "prompts.js": "",
};

function packageWith(files) {
  const folder = scratchFolder();
  const exports = { ".": { types: "./dist/index.d.ts", import: "./dist/index.js", require: "./dist/index.cjs" } };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ exports, bin: { tool: "./dist/cli.js" } }));
  mkdirSync(join(folder, "dist"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, "dist", name), String(text));
  return folder;
}

test("the chunks of another build are removed, and nothing else", () => {
  const folder = packageWith({ ...NEEDED, "old.js": 'import "./older.js";', "older.js": "", "old.d.ts": "" });
  removeLeftovers(folder);
  expect(readdirSync(join(folder, "dist")).sort()).toEqual(Object.keys(NEEDED).sort());
});

test("a build that lacks a file is refused, and left as it is", () => {
  const { "types.d.ts": _, ...incomplete } = NEEDED;
  const folder = packageWith(incomplete);
  expect(() => removeLeftovers(folder)).toThrow("types.d.ts");
  expect(readdirSync(join(folder, "dist")).sort()).toEqual(Object.keys(incomplete).sort());
});
