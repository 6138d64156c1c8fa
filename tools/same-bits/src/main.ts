/** Runs one sample of calls in Node, Bun and Chromium, and fails unless all give the same bits. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { loadCases, sourceOf } from "./cases";
import { type Engine, findEngines, output } from "./engines";
import type { Digests } from "./recorder";
import type { Answer } from "./sample";

const folder = mkdtempSync(join(tmpdir(), "dist-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("sample.ts", import.meta.url))],
  bundle: true,
  globalName: "sample",
  write: false,
});
const script = `${outputFiles[0].text}\nconst answer = JSON.stringify(sample.runSample(${sourceOf(await loadCases())}));`;

async function ask(engine: Engine): Promise<Answer & { title: string }> {
  const version = /\d+(\.\d+)+/.exec(await output([...engine.command, "--version"]))?.[0];
  return { title: `${engine.name} ${version}`, ...JSON.parse(await engine.evaluate(script, folder)) };
}

function differences(expected: Digests, actual: Digests): string[] {
  return Object.keys({ ...expected, ...actual }).filter((label) => `${expected[label]}` !== `${actual[label]}`);
}

const [reference, ...others] = await Promise.all(findEngines().map(ask));
const results = Object.values(reference.library);
const numbers = results.reduce((sum, [count]) => sum + count, 0);
console.log(`${reference.title}: ${numbers.toLocaleString("en")} numbers from ${results.length} kinds of call`);

for (const { title, library, control } of others) {
  const different = differences(reference.library, library);
  const ownMath = differences(reference.control, control);
  const aside = ownMath.length > 0 ? ` (its own ${ownMath.join(", ")} differ from Node's)` : "";
  console.log(`${title}: ${different.length === 0 ? "the same bits" : "DIFFERENT BITS"}${aside}`);
  for (const label of different) console.log(`  ${label}`);
  if (different.length > 0) process.exitCode = 1;
}
