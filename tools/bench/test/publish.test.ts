import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { targetCells, withoutTargets } from "../src/format";
import { EVERY_ROW, standingOf } from "../src/modes/mode";
import { checkPages, publish } from "../src/publish";

const root = pathToFileURL(`${mkdtempSync(join(tmpdir(), "dist-publish-"))}/`);
afterAll(() => rmSync(root, { recursive: true }));
for (const path of ["README.md", "docs/performance.md"]) {
  cpSync(new URL(`../../../${path}`, import.meta.url), new URL(path, root));
}
const read = (path) => readFileSync(new URL(path, root), "utf8").replace(/ +/g, " ");

const row = (label, isDiscrete, ...times) => ({
  label,
  isDiscrete,
  floor: 1,
  outcomes: times.map((nanoseconds) => ({ nanoseconds, isWrong: false })),
});
const rows = [row("lost", false, 40, 10), row("won", false, 10, 160), row("look-up", true, 5, 400)];
const standings = [standingOf({ name: "array", title: "Arrays", targets: [{ rows: EVERY_ROW, row: 1 }] }, rows)];
const report = { provenance: "- A machine", standings, summaries: ["A summary"], details: ["A detail"] };

test("the summaries show both kinds, the losses and the floor, and the rows go to a page of their own", () => {
  publish(report, root);
  const first = read("docs/performance.md");
  publish(report, root);
  expect(read("docs/performance.md")).toBe(first);
  expect(read("README.md")).toContain("| Arrays | 2.00× | 80.0× | 1 of 3 | lost, 0.25× |");
  expect(first).toContain("| Arrays | 2.00× | 80.0× | 1 of 3 | lost, 0.25× |\n");
  expect(first).toContain("| Arrays | 20 ns | 5 ns | 1 ns |");
  expect([first.includes("A summary"), first.includes("A detail")]).toEqual([true, false]);
  expect(read("docs/performance-rows.md")).toContain("A detail");
});

test("targets are printed, and left out of what is published", () => {
  const cells = targetCells(standings);
  expect(cells[1]).toEqual(["array: all", "6.84×", "lost, 0.25×", "no row under 1×: missed"]);
  expect(withoutTargets(cells)[1]).toEqual(cells[1].slice(0, 3));
  expect(withoutTargets([["Row"], ["Mean (target: 1×)"]])).toEqual([["Row"], ["Mean"]]);
});

test("the chart labels every tick, also below 1", () => {
  publish(report, root);
  const labels = Array.from(read("docs/figures/performance.svg").matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => text);
  expect(labels).toContain("0.1");
  expect(labels).not.toContain("");
});

test("a page without a place for the figures is refused", () => {
  writeFileSync(new URL("README.md", root), "# dist");
  expect(() => checkPages(root)).toThrow("README.md needs the lines");
});
