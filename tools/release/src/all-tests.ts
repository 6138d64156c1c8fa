/**
 * Builds and tests every package, then prints the totals. With `--sweeps` it runs the long `*.sweep.ts` files instead
 * of the tests. Other arguments go to Turborepo, such as `--filter=@dist/core`.
 */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratchFolder } from "./workspace";

interface FileResult {
  readonly status: string;
  readonly assertionResults: { status: string }[];
}

const isSweep = process.argv.includes("--sweeps");
const filters = process.argv.slice(2).filter((word) => word !== "--sweeps");
const reports = scratchFolder();
const turbo = ["exec", "turbo", "run", "test", "--concurrency=2", "--continue=dependencies-successful"];
const { status } = spawnSync("pnpm", [...turbo, ...filters], {
  cwd: ROOT,
  stdio: "inherit",
  env: { ...process.env, TEST_REPORTS: reports, ...(isSweep && { SWEEPS: "1" }) },
  shell: process.platform === "win32",
});

const outcomes = readdirSync(reports)
  .flatMap((name): FileResult[] => JSON.parse(readFileSync(join(reports, name), "utf8")).testResults)
  // A file that could not load has no tests, and counts as one failure.
  .flatMap((file) => (file.assertionResults.length > 0 ? file.assertionResults : [file]));
const passed = outcomes.filter((outcome) => outcome.status === "passed").length;
const failed = outcomes.filter((outcome) => outcome.status === "failed").length;
const skipped = outcomes.length - passed - failed;

if (status !== 0 && failed === 0) console.log("A build or a test run broke off, so these totals are incomplete.");
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = status ?? 1;
