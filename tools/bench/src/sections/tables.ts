import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { randomParam, writeCsv } from "@dist/testing";
import { FAMILIES } from "../families";
import { OPERATIONS } from "../family";
import { formatBytes, formatTime } from "../format";
import type { Section } from "./section";

const LENGTHS = [1e5, 1e6, 1e7];

/** Linux counts the parent's memory in a child's `maxRSS`, but not in its `VmHWM`. */
const REPORT_PEAK = `import fs from "node:fs";
process.on("exit", () => {
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
  fs.writeSync(3, /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});`;

/** Node's arguments for a program that has the table's `path`, and counts its `rows`. */
const program = (code: string): string[] => [
  "--input-type=module",
  "--eval",
  `import { createReadStream, readFileSync } from "node:fs";
   import { createInterface } from "node:readline";
   import { openCsv, readCsv } from "${import.meta.resolve("@dist/testing")}";
   const path = process.argv[1];
   let rows = 0;
   ${code}
   console.log("rows", rows);`,
];

const COMMAND = fileURLToPath(new URL("bin/dist-testdata.js", import.meta.resolve("@dist/testing/package.json")));

/** The first is the yardstick: the least that any reader must do, with no check of anything. */
const READERS: Record<string, string[]> = {
  "Node's `readline`, `split` and `Number`": program(
    `for await (const line of createInterface(createReadStream(path))) if (line.split(",").map(Number)[0] > 0) rows++;`,
  ),
  "`readCsv`": program("rows = readCsv(readFileSync(path)).rows.length;"),
  "`openCsv`": program("for await (const row of await openCsv(createReadStream(path))) rows++;"),
  "`dist-testdata check`": [COMMAND, "check", "Math", "sqrt"],
};

/** Reads a table in a process of its own. Undefined means that it is over the reader's stated limit. */
function measure(args: string[], path: string, length: number): { time: number; peak: number } | undefined {
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ["--import", `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`, ...args, path],
    { encoding: "utf8", stdio: ["ignore", "pipe", "pipe", "pipe"] },
  );
  const time = (performance.now() - start) * 1e6;
  if (stderr.includes("RangeError: readCsv holds at most")) return undefined;
  if (status !== 0 || Number(/rows +(\d+)/.exec(stdout)?.[1]) !== length) {
    throw new Error(`A reader did not read ${length} rows:\n${stdout}${stderr}`);
  }
  return { time, peak: Number(output[3]) * 1024 };
}

/** A cell for each reader, on a table that repeats a block of the shortest length. */
function column(path: string, block: string, length: number): string[] {
  writeFileSync(path, "x,sqrt\n");
  for (let written = 0; written < length; written += LENGTHS[0]) appendFileSync(path, block);
  const runs = Object.values(READERS).map((args) => measure(args, path, length));
  const yardstick = runs[0]?.time ?? NaN;
  return runs.map((run) =>
    run ? `${formatTime(run.time)} (${(run.time / yardstick).toFixed(1)}×), ${formatBytes(run.peak)}` : "refused",
  );
}

/** How the time and memory of reading a table grow with its rows. */
export const tablesSection: Section = {
  name: "tables",
  title: "Reading rows of two 40-digit numbers: time, its ratio to a bare loop's, and the process's peak memory",
  tables({ families, operations }) {
    // It belongs to no distribution or function, so asking for some of them leaves it out.
    if (families.length < FAMILIES.length || operations.length < OPERATIONS.length) return [];
    const block = writeCsv(Array.from(randomParam(1, 100, LENGTHS[0]), (x) => [x, Math.sqrt(x)]));
    const folder = mkdtempSync(join(tmpdir(), "dist-bench-"));
    try {
      const columns = LENGTHS.map((length) => column(join(folder, "table.csv"), block, length));
      const rows = Object.keys(READERS).map((name, i) => [name, ...columns.map((cells) => cells[i])]);
      return [[["", ...LENGTHS.map((length) => length.toLocaleString("en"))], ...rows]];
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
