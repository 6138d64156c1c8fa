/** R and SciPy, which run as processes of their own and time themselves. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Course } from "./course";
import { bestOf, type Outcome, type Row } from "./row";

/** A program outside Node. Without arguments, its script prints its version. */
interface Program {
  readonly name: string;
  readonly commands: readonly string[];
  readonly script: string;
}

/** A row for us and the programs to run. */
export interface Job {
  /** The function's name in both scripts. */
  readonly name: string;
  /** Its arguments. */
  readonly columns: readonly Float64Array[];
  readonly judge: Course["judge"];
  /** Runs our side for about `budget` milliseconds. */
  run(budget: number): Row;
}

const PROGRAMS: readonly Program[] = [
  { name: "R", commands: ["Rscript"], script: "jobs.R" },
  // Debian's SciPy belongs to the system's Python, which need not be first on the path.
  { name: "SciPy", commands: ["python3", "/usr/bin/python3"], script: "jobs.py" },
];

/** We and the programs cannot take short turns, and a shared machine can be slow for seconds on end. */
const PASSES = 3;

const scriptPath = ({ script }: Pick<Program, "script">): string =>
  fileURLToPath(new URL(`../native/${script}`, import.meta.url));

/** The programs that have been found, since starting SciPy takes a second. */
const located = new Map<Program, { command: string; version: string }>();

/** The command that runs a program, and its version, unless it is absent. */
function locate(program: Program): { command: string; version: string } | undefined {
  for (const command of program.commands) {
    if (located.has(program)) break;
    const { status, stdout } = spawnSync(command, [scriptPath(program)], { encoding: "utf8" });
    if (status === 0) located.set(program, { command, version: stdout.trim() });
  }
  return located.get(program);
}

/** The versions of R and SciPy, or that they are absent. */
export function nativeVersions(): string[] {
  return PROGRAMS.map((program) => `${program.name} ${locate(program)?.version ?? "absent (skipped)"}`);
}

/** What a script in `native/` prints when the program of that name runs it in `folder`, unless the program is absent. */
export function runScript(name: string, script: string, args: readonly string[], folder: string): string | undefined {
  const program = PROGRAMS.find((candidate) => candidate.name === name);
  const command = program && locate(program)?.command;
  if (!command) return undefined;
  const all = [scriptPath({ script }), ...args];
  const { status, stdout, stderr } = spawnSync(command, all, { cwd: folder, encoding: "utf8" });
  if (status !== 0) throw new Error(`${name} failed: ${stderr}`);
  return stdout;
}

function runJobs(program: Program, jobs: readonly Job[], budget: number): Outcome[] {
  const command = locate(program)?.command;
  if (!command) return [];
  const folder = mkdtempSync(join(tmpdir(), "dist-bench-"));
  try {
    const args = jobs.map(({ name, columns }, i) => {
      for (const [j, column] of columns.entries()) writeFileSync(join(folder, `${i}-${j}`), column);
      return [name, i, ...columns.map((_, j) => `${i}-${j}`)].join(",");
    });
    const all = [scriptPath(program), String(budget / 1000), ...args];
    const { status, stdout, stderr } = spawnSync(command, all, { cwd: folder, encoding: "utf8" });
    if (status !== 0) throw new Error(`${program.name} failed: ${stderr}`);
    const times = stdout.trim().split("\n").map(Number);
    return jobs.map(({ judge }, i) => {
      const values = new Float64Array(new Uint8Array(readFileSync(join(folder, `${i}`))).buffer);
      return { name: program.name, nanoseconds: times[i], ...judge(() => values) };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function runPass(jobs: readonly Job[], budget: number): Row[] {
  const rows = jobs.map(({ run }) => run(budget));
  const natives = PROGRAMS.map((program) => runJobs(program, jobs, budget));
  return rows.map((row, i) => ({
    ...row,
    outcomes: [...row.outcomes, ...natives.flatMap((outcomes) => outcomes[i] ?? [])],
  }));
}

/** The jobs' rows, with our outcomes and those of the programs that are installed, each from its fastest pass. */
export function raceNatives(jobs: readonly Job[], budget: number): Row[] {
  if (jobs.length === 0) return [];
  const passes = Array.from({ length: PASSES }, () => runPass(jobs, budget));
  return jobs.map((_, i) => bestOf(passes.map((rows) => rows[i])));
}
