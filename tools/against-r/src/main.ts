/**
 * Compares the named families and areas of `@dist/inference` with R, or all of them. It fails on a difference of no
 * known kind.
 */
import { loadFamilies } from "@dist/catalogue";
import { setWarningHandler } from "@dist/core";
import { type Difference, inR, parametersOf } from "./call";
import { differencesFrom } from "./compare";
import { gridOf, isInBaseR } from "./grid";
import { AREAS, compareInference } from "./inference/compare";
import { KINDS } from "./kinds";
import { isProper } from "./parameters";
import { askR, askReferee, checkPrograms } from "./programs";

const canBeJudged = (difference: Difference): boolean =>
  isProper(difference) &&
  difference.letter !== "r" &&
  typeof difference.ours === "number" &&
  !Number.isNaN(difference.ours);

const describe = (difference: Difference): string =>
  `${inR(difference)}: ${difference.ours} here${difference.verdict ? ` (${difference.verdict})` : ""}, ${difference.theirs} in R`;

/** Prints one difference for each function and set of parameters. */
function printUnknown(differences: readonly Difference[]): void {
  const runs = new Map<string, Difference[]>();
  for (const difference of differences) {
    const key = `${difference.letter} ${parametersOf(difference)} ${difference.verdict}`;
    runs.set(key, [...(runs.get(key) ?? []), difference]);
  }
  for (const run of runs.values()) console.log(`  ${run.length} like ${describe(run[run.length >> 1])}`);
}

const version = checkPrograms();
const names = process.argv.slice(2);
const areas = AREAS.filter((area) => names.length === 0 || names.includes(area));
const familyNames = names.filter((name) => !AREAS.includes(name));
const asked =
  names.length > 0 && familyNames.length === 0 ? [] : await loadFamilies(names.length > 0 ? familyNames : undefined);
const missing = asked.find((family) => names.length > 0 && !isInBaseR(family));
if (missing) {
  console.error(`Base R has no functions for ${missing.name}.`);
  process.exit(1);
}

console.log(version);
setWarningHandler(() => {});
const found = new Map(KINDS.map((kind) => [kind, [] as Difference[]]));
let [callCount, unknownCount] = [0, 0];
for (const family of asked.filter(isInBaseR)) {
  const calls = gridOf(family);
  const differences = differencesFrom(askR(calls, version), family, calls);
  const judged = [...askReferee(differences.filter(canBeJudged)), ...differences.filter((one) => !canBeJudged(one))];
  const unknown: Difference[] = [];
  for (const difference of judged) {
    // No kind excuses a number that the referee rejects.
    const kind = difference.verdict === "wrong" ? undefined : KINDS.find(({ holds }) => holds(difference));
    ((kind && found.get(kind)) ?? unknown).push(difference);
  }
  console.log(
    `${family.name}: ${calls.length} calls, ${differences.length} differ, ${unknown.length} of no known kind`,
  );
  printUnknown(unknown);
  callCount += calls.length;
  unknownCount += unknown.length;
}

for (const [{ name }, all] of found) {
  if (all.length > 0) console.log(`\n${name}: ${all.length}, such as\n  ${describe(all[all.length >> 1])}`);
  else if (names.length === 0) console.log(`\n${name}: none with this version of R`);
}
if (callCount > 0) console.log(`\n${callCount} calls, and ${unknownCount} differences of no known kind.\n`);
unknownCount += await compareInference(areas);
if (unknownCount > 0) process.exitCode = 1;
