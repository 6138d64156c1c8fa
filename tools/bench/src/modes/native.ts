import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CHECKED, type Course, fixedCourse } from "../course";
import { FUNCTIONS } from "../family";
import { type Outcome, runRow } from "../row";
import { arrayEntry, forEachRow } from "./javascript";
import type { Mode } from "./mode";

/** A program outside Node. Without arguments, its script prints its version. */
interface Program {
  readonly name: string;
  readonly commands: readonly string[];
  readonly script: string;
}

interface Job {
  readonly course: Course;
  /** The function's name, the shape and the scale. */
  readonly words: readonly (string | number)[];
}

const PROGRAMS: readonly Program[] = [
  { name: "R", commands: ["Rscript"], script: "gamma.R" },
  // Debian's SciPy belongs to the system's Python, which need not be first on the path.
  { name: "SciPy", commands: ["python3", "/usr/bin/python3"], script: "gamma.py" },
];

const scriptPath = ({ script }: Program): string => fileURLToPath(new URL(`../../native/${script}`, import.meta.url));

/** The command that runs a program, and its version, unless it is absent. */
function locate(program: Program): { command: string; version: string } | undefined {
  for (const command of program.commands) {
    const { status, stdout } = spawnSync(command, [scriptPath(program)], { encoding: "utf8" });
    if (status === 0) return { command, version: stdout.trim() };
  }
  return undefined;
}

/** The versions of R and SciPy, or that they are absent. */
export function nativeVersions(): string[] {
  return PROGRAMS.map((program) => `${program.name} ${locate(program)?.version ?? "absent (skipped)"}`);
}

/** The script answers each job with a line: the least nanoseconds a value, then its first values. */
function runJobs(program: Program, jobs: readonly Job[], budget: number): Outcome[] {
  const command = locate(program)?.command;
  if (!command) return [];
  const folder = mkdtempSync(join(tmpdir(), "dist-bench-"));
  try {
    const args = jobs.flatMap(({ course, words }, i) => {
      const file = join(folder, `${i}.f64`);
      writeFileSync(file, course.columns[0]);
      return [...words, file];
    });
    const all = [scriptPath(program), budget / 1000, CHECKED, ...args].map(String);
    const { status, stdout, stderr } = spawnSync(command, all, { encoding: "utf8" });
    if (status !== 0) throw new Error(`${program.name} failed: ${stderr}`);
    const lines = stdout.trim().split("\n");
    return jobs.map(({ course }, i) => {
      const [nanoseconds, ...values] = lines[i].trim().split(" ").map(Number);
      return { name: program.name, nanoseconds, ...course.judge(() => values) };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Races arrays against R and SciPy, where they are installed. */
export const nativeMode: Mode = {
  name: "native",
  title: "Gamma arrays against native R and SciPy",
  target: { row: 1 },
  rows(selection) {
    const families = selection.families.filter(({ name }) => name === "gamma");
    const jobs = forEachRow({ ...selection, families }, FUNCTIONS, (subject, name, label) => {
      const course = fixedCourse(subject, name);
      const row = runRow(label, course, [arrayEntry(subject, name, course)], selection.budget / 2);
      return { course, words: [name, ...subject.params], row };
    });
    if (jobs.length === 0) return [];
    const natives = PROGRAMS.map((program) => runJobs(program, jobs, selection.budget / 2));
    return jobs.map(({ row }, i) => ({
      ...row,
      outcomes: [...row.outcomes, ...natives.flatMap((outcomes) => outcomes[i] ?? [])],
    }));
  },
};
