import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, readPage } from "../src/pages";
import { programsIn, RECIPES, withPrograms } from "../src/recipes";

const { path, text } = readPage("docs/recipes.md");

test("the page shows its programs as they are (vitest --update copies them in)", async () => {
  await expect(withPrograms(text)).toMatchFileSnapshot(join(ROOT, path));
});

test("every recipe is on the page, and npm start runs it", () => {
  const files = readdirSync(RECIPES).sort();
  const started = [...readFileSync(join(RECIPES, "../main.ts"), "utf8").matchAll(/"recipes\/(.+?)"/g)];
  expect(programsIn(text).sort()).toEqual(files);
  expect(started.map(([, name]) => `${name}.ts`).sort()).toEqual(files);
});
