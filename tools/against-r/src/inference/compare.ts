/** Compares `@dist/inference` with R and SciPy, field by field. */
import { readdirSync, readFileSync } from "node:fs";
import { type Answer, ask } from "./ask";
import type { Case } from "./case";

const DEFAULT_TOLERANCE = 1e-10;
const MANUAL = new URL("../../../../docs/coming-from.md", import.meta.url);

/** The names of the lists of cases. */
export const AREAS: readonly string[] = readdirSync(new URL("areas", import.meta.url))
  .map((file) => file.replace(/\.ts$/, ""))
  .sort();

interface Field {
  readonly path: readonly string[];
  readonly ours: unknown;
  readonly theirs: number;
}

/** Each number of their result, beside what we have in the same place. */
function fieldsOf(ours: unknown, theirs: unknown, path: readonly string[] = []): Field[] {
  if (typeof theirs === "number") return [{ path, ours, theirs }];
  return Object.entries(theirs ?? {}).flatMap(([key, member]) =>
    fieldsOf((ours as Record<string, unknown> | undefined)?.[key], member, [...path, key]),
  );
}

/** The difference relative to the larger number, or the absolute one if either is 0. It is NaN for a missing field. */
function differenceOf({ ours, theirs }: Field): number {
  if (ours === theirs) return 0;
  if (typeof ours !== "number") return Number.NaN;
  const gap = Math.abs(ours - theirs);
  if (gap === Infinity) return gap;
  return ours === 0 || theirs === 0 ? gap : gap / Math.max(Math.abs(ours), Math.abs(theirs));
}

/** The differences of one case. One without a reason is a failure. */
function judge(one: Case, { data, result }: Answer): { text: string; reason?: string }[] {
  const fields = fieldsOf(one.ours(data), result);
  if (fields.length === 0) return [{ text: `${one.name}: there is nothing to compare` }];
  return fields
    .filter((field) => !(differenceOf(field) <= (one.tolerance ?? DEFAULT_TOLERANCE)))
    .map((field) => {
      const known = field.path.map((key) => one.differences?.[key]).find(Boolean);
      const program = one.inSciPy ? "SciPy" : "R";
      return {
        text: `${one.name}, ${field.path.join(".")}: ${field.ours} here, ${field.theirs} in ${program}`,
        reason: known && differenceOf(field) <= known.within ? known.reason : undefined,
      };
    });
}

async function compareArea(area: string): Promise<number> {
  const { CASES }: { CASES: readonly Case[] } = await import(`./areas/${area}.ts`);
  const differences = ask(CASES).flatMap((answer, i) => judge(CASES[i], answer));
  const failures = differences.filter(({ reason }) => reason === undefined).map(({ text }) => text);
  const manual = readFileSync(MANUAL, "utf8");
  console.log(
    `${area}: ${CASES.length} calls, ${differences.length} fields differ, ${failures.length} for no known reason`,
  );
  for (const reason of new Set(differences.flatMap(({ reason }) => reason ?? []))) {
    const alike = differences.filter((difference) => difference.reason === reason);
    console.log(`  ${reason}: ${alike.length}, such as\n    ${alike[alike.length >> 1].text}`);
    if (!manual.includes(`| ${reason} `)) failures.push(`docs/coming-from.md has no row for "${reason}"`);
  }
  for (const failure of failures) console.log(`  FAILED ${failure}`);
  return failures.length;
}

/** Prints the differences in these areas, and gives the number that have no reason in the manual. */
export async function compareInference(areas: readonly string[]): Promise<number> {
  let failures = 0;
  for (const area of areas) failures += await compareArea(area);
  return failures;
}
