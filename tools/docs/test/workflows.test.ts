import { readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { readCsv } from "@dist/testing";
import { afterAll, expect, test } from "vitest";
import { readPage } from "../src/pages";
import { wrongValues } from "../src/run";
import { saveSamples } from "../src/samples";

const folder = fileURLToPath(new URL("workflows.tmp/", import.meta.url));
afterAll(() => rmSync(folder, { recursive: true }));
const samples = saveSamples(readPage("docs/testing.md"), folder);

/** Runs the sample that writes a file of this name, and gives the paths of what it wrote. */
async function run(written) {
  const sample = samples.find(({ code }) => code.includes(`writeFile("${written}"`));
  expect(await wrongValues(sample)).toEqual([]);
  return (name = written) => join(dirname(sample.file), name);
}

test("logGamma goes to CSV and a graph", async () => {
  const path = await run("log-gamma.csv");
  const { header, rows } = readCsv(readFileSync(path()));
  expect([header, rows.length]).toEqual([["x", "logGamma"], 500]);
  // Next to the pole at −3, |Γ| is 1 / (3! δ).
  expect(rows[0][1]).toBeCloseTo(-Math.log(6e-6), 5);
  expect(readFileSync(path("log-gamma.svg"), "utf8")).toMatch(/^<svg.*logGamma.*<\/svg>\n$/s);
});

test("beta goes to a TypeScript table and through testAgainst", async () => {
  const path = await run("beta-data.ts");
  const { betaData } = await import(path());
  expect(betaData.filter(([a, b]) => Number(a) < Number(b))).toEqual([]);
  expect(betaData.length).toBeGreaterThan(100);
});

test("the continued fraction is profiled", async () => {
  const path = await run("fraction.csv");
  expect(readCsv(readFileSync(path())).rows).toHaveLength(100);
});
