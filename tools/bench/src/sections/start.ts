import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { LIB_R, OURS } from "../contestants";
import { formatTime } from "../format";
import type { Section } from "./section";

const RUNS = 5;

/** P(3.7, 2.5), to the digits that every library gets right. */
const EXPECTED = 0.29855;

/** Each library's shortest way to a gamma cdf. */
const PROGRAMS: Record<string, string> = {
  [OURS]: '(await import("@dist/continuous")).pgamma(2.5, 3.7)',
  jStat: '(await import("jstat")).default.gamma.cdf(2.5, 3.7, 1)',
  stdlib: '(await import("@stdlib/stats-base-dists-gamma")).default.cdf(2.5, 3.7, 1)',
  [LIB_R]: '(await import("lib-r-math.js")).pgamma(2.5, 3.7)',
};

/** The nanoseconds from before the import to the answer, in a new process. Node's own start is left out. */
function timeToAnswer(expression: string): number {
  const program = `const start = performance.now();
    const answer = ${expression};
    console.log(JSON.stringify([(performance.now() - start) * 1e6, answer]));`;
  const cwd = fileURLToPath(new URL("../..", import.meta.url));
  const text = execFileSync(process.execPath, ["--input-type=module", "--eval", program], { cwd, encoding: "utf8" });
  const [nanoseconds, answer] = JSON.parse(text);
  if (!(Math.abs(answer - EXPECTED) < 1e-4)) throw new Error(`${expression} gave ${answer}`);
  return nanoseconds;
}

/** The time from `import` to a first answer, beside the peers'. */
export const startSection: Section = {
  name: "start",
  title: "From `import` to a first answer",
  isSummary: true,
  tables({ families, operations }) {
    if (!(families.some(({ name }) => name === "gamma") && operations.includes("cdf"))) return [];
    const rounds = Array.from({ length: RUNS }, () => Object.values(PROGRAMS).map(timeToAnswer));
    const least = rounds[0].map((_, i) => formatTime(Math.min(...rounds.map((round) => round[i]))));
    return [
      [
        ["In a new process", ...Object.keys(PROGRAMS)],
        ["From `import` to a first gamma cdf", ...least],
      ],
    ];
  },
};
