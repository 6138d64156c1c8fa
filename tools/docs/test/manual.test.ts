import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { brokenLinks } from "../src/links";
import { parsePage, readManual } from "../src/pages";
import { wrongValues } from "../src/run";
import { saveSamples, typeChecker } from "../src/samples";
import { agrees } from "../src/shown";

// Inside this package, so that the samples find the built packages by name.
const folder = fileURLToPath(new URL("samples.tmp/", import.meta.url));
afterAll(() => rmSync(folder, { recursive: true }));

const faultyPage = parsePage(
  "docs/faulty.md",
  [
    "# Faults",
    '[a](#faults) [b](#none) [c](conventions.md#policy) [d](conventions.md#none) ![e](none.svg) <img src="no.png">',
    "```ts",
    'import { Normal } from "@dist/continuous";',
    "const half: string = new Normal().cdf(0); // => 0.5",
    "1 / 3; // => 0.334…",
    "// => 7",
    "```",
  ].join("\n"),
);

const pages = readManual();
const samples = pages.flatMap((page) => saveSamples(page, folder));
const [faultySample] = saveSamples(faultyPage, folder);
const typeErrors = typeChecker([...samples, faultySample]);

test.each(samples.map((sample) => [sample.place, sample]))(
  "%s type-checks and shows true values",
  async (_, sample) => {
    expect(typeErrors(sample)).toEqual([]);
    expect(await wrongValues(sample)).toEqual([]);
  },
);

test.each(pages.map((page) => [page.path, page]))("the links of %s resolve", (_, page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test("the checks find the faults in a faulty page", async () => {
  expect(samples.length).toBeGreaterThan(20);
  expect(brokenLinks(faultyPage)).toEqual(["#none", "conventions.md#none", "none.svg", "no.png"]);
  expect(typeErrors(faultySample)).toEqual(["Type 'number' is not assignable to type 'string'."]);
  expect(await wrongValues(faultySample)).toEqual([
    "shows 0.334…, but gives 0.3333333333333333",
    "shows 7, but computes nothing there",
  ]);
});

test.each([
  ["8.352…e-34", 8.3529e-34, true],
  ["8.352…e-34", 8.3529e-33, false],
  ["8.352…", 8.3529e-34, false],
  ["1.2…e-5", 0.0000123, true],
  ["0.5", 0.5000000000000001, false],
  ["12…", 1234, false],
  ["[1, 2.5…]", Float64Array.of(1, 2.55), true],
  ["[1]", [1, 2], false],
  ['{ a: "1", b: NaN }', { a: "1", b: NaN }, true],
  ["1", "1", false],
])("%s against %s is %s", (shown, value, verdict) => {
  expect(agrees(shown, value)).toBe(verdict);
});
