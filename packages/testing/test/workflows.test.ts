import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readCsv } from "@dist/testing";
import { afterAll, expect, test } from "vitest";

const manual = readFileSync(new URL("../../../docs/testing.md", import.meta.url), "utf8");

// Inside the package, so that the programs can import it by name.
const folder = fileURLToPath(new URL("workflows.tmp/", import.meta.url));
const home = process.cwd();
mkdirSync(folder, { recursive: true });
process.chdir(folder);
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

/** Runs the program under a heading of the manual, with each `value; // => digits` made into an assertion. */
async function run(heading) {
  const [, program] = manual.slice(manual.indexOf(`### ${heading}\n`)).match(/```ts\n(.*?)```/s);
  const checked = program.replace(/^(.*); \/\/ => (.*)$/gm, (_, value, shown) => {
    const pattern = shown.replace(".", "\\.").replace("…", "\\d*");
    return `expect(String(${value})).toMatch(/^${pattern}$/);`;
  });
  const file = `${folder}${heading.replace(/\W+/g, "-")}.ts`;
  writeFileSync(file, `import { expect } from "vitest";\n${checked}`);
  await import(file);
}

test("logGamma goes to CSV and a graph", async () => {
  await run("A table and a graph");
  const { header, rows } = readCsv(readFileSync("log-gamma.csv"));
  expect([header, rows.length]).toEqual([["x", "logGamma"], 500]);
  // Next to the pole at −3, |Γ| is 1 / (3! δ).
  expect(rows[0][1]).toBeCloseTo(-Math.log(6e-6), 5);
  expect(readFileSync("log-gamma.svg", "utf8")).toMatch(/^<svg.*logGamma.*<\/svg>\n$/s);
});

test("beta goes to a TypeScript table and through testAgainst", async () => {
  await run("A TypeScript table, and a test against it");
  const { betaData } = await import(`${folder}beta-data.ts`);
  expect(betaData.filter(([a, b]) => Number(a) < Number(b))).toEqual([]);
  expect(betaData.length).toBeGreaterThan(100);
});

test("the continued fraction is profiled", async () => {
  await run("A profile");
  expect(readCsv(readFileSync("fraction.csv")).rows).toHaveLength(100);
});
