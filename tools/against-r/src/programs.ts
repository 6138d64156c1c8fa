/** The other programs that the comparison runs. */
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Answer, type Call, type Difference, inR, parametersOf, spelt } from "./call";

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const CACHE = pathOf("../node_modules/.cache/");

/** What a command prints. If it fails, the process ends and says what to install. */
function demand(command: string, args: readonly string[], need: string): string {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8" });
  if (status === 0) return stdout.trim();
  console.error(`This comparison needs ${need}.`);
  process.exit(1);
}

/** R's version, once it is clear that R and the referee can run. */
export function checkPrograms(): string {
  const version = demand(
    "Rscript",
    ["-e", "cat(R.version.string)"],
    "R's Rscript (on Debian: apt install r-base-core)",
  );
  demand("python3", ["-c", "import mpmath, scipy"], "python3 with mpmath and SciPy (pip install mpmath scipy)");
  return version;
}

/** R reads some decimals a bit off, and tiny hexadecimal numbers as 0. This product is exact. */
function inHexadecimal(value: number): string {
  if (!Number.isFinite(value) || value === 0) return spelt(value);
  const power = Math.floor(Math.log2(Math.abs(value)));
  const digits = BigInt((Math.abs(value) / 2 ** power) * 2 ** 53).toString(16);
  return `${value < 0 ? "-" : ""}0x${digits}p-53 * 2^${power}`;
}

function readAnswer(text: string): Answer {
  return text === "varies" || text === "throws" || text === "hangs" ? text : Number(text.replace("Inf", "Infinity"));
}

/** R's answers. They are kept for that version and those calls, because waiting on the calls that hang is slow. */
export function askR(calls: readonly Call[], version: string): Answer[] {
  const script = pathOf("answer.R");
  const lines = calls.map((call) => `${call.letter}${parametersOf(call)}\t${inR(call, inHexadecimal)}\n`).join("");
  const file = CACHE + createHash("sha256").update(version).update(readFileSync(script)).update(lines).digest("hex");
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${file}.calls`, lines);
    execFileSync("Rscript", ["--vanilla", script, `${file}.calls`, `${file}.part`], { stdio: "pipe", cwd: CACHE });
    renameSync(`${file}.part`, file);
  }
  const answers = readFileSync(file, "utf8").trimEnd().split("\n").map(readAnswer);
  if (answers.length !== calls.length) throw new Error(`R gave ${answers.length} answers to ${calls.length} calls`);
  return answers;
}

/** The differences, each with the referee's verdict on our number. */
export function askReferee(differences: readonly Difference[]): Difference[] {
  const input = JSON.stringify(differences, (_, value) => (typeof value === "number" ? spelt(value) : value));
  const output = execFileSync("python3", ["-B", pathOf("../referee/main.py")], { input, encoding: "utf8" });
  const verdicts: Difference["verdict"][] = JSON.parse(output);
  return differences.map((difference, i) => ({ ...difference, verdict: verdicts[i] }));
}
