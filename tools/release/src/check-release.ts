/** Rehearses releases with the real commands, on a copy of the working tree and a registry on loopback. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installedPackages, installInEmptyFolder, runExample } from "./checks/consumer";
import { startRegistry } from "./checks/registry";
import { check, PACKAGES, readManifest, run, scratchRepository } from "./workspace";

/** Changes to one package, each with the others that must then be released too. Tests' dependencies never count. */
const CHANGES = [
  { name: "discrete", bump: "minor", dependants: [] },
  { name: "testing", bump: "minor", dependants: [] },
  { name: "core", bump: "patch", dependants: [] },
  // Below 1.0 a minor version leaves the range of a caret.
  { name: "special-functions", bump: "minor", dependants: ["continuous", "discrete", "upsilon"] },
];

const registry = await startRegistry();
const copy = await scratchRepository();
const inCopy = (name: string): string => join(copy, "packages", name);
const versionOf = (name: string): string => readManifest(inCopy(name)).version;
const fromRegistry = `--@dist:registry=${registry.url}`;

// Each setting that a publisher might consult names the loopback registry, so nothing can leave the machine.
writeFileSync(join(copy, ".npmrc"), `@dist:registry=${registry.url}\n${registry.url.slice(5)}:_authToken=rehearsal\n`);
for (const name of PACKAGES) {
  const file = join(inCopy(name), "package.json");
  const publishConfig = { registry: registry.url, "@dist:registry": registry.url };
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), publishConfig }));
}
const env = { CI: "true", "npm_config_@dist:registry": registry.url };

/** Versions and publishes what the changesets ask for, and gives the packages whose version changed. */
async function release(): Promise<string[]> {
  const before = PACKAGES.map(versionOf);
  await run(copy, ["npm", "run", "release:version"], env);
  await run(copy, ["git", "add", "--all"]);
  await run(copy, ["git", "commit", "--no-gpg-sign", "--message=Release"]);
  await run(copy, ["npm", "run", "release:publish"], env);
  for (const name of PACKAGES) {
    const listed = (await (await fetch(`${registry.url}@dist%2f${name}`)).json()) as {
      "dist-tags"?: { latest: string };
    };
    assert.equal(listed["dist-tags"]?.latest, versionOf(name), `@dist/${name} is not published`);
  }
  return PACKAGES.filter((name, i) => versionOf(name) !== before[i]);
}

function addChangeset(names: string[], bump: string): void {
  const header = names.map((name) => `"@dist/${name}": ${bump}\n`).join("");
  writeFileSync(join(copy, ".changeset/rehearsal.md"), `---\n${header}---\n\nA rehearsal.\n`);
}

const describe = (names: string[]): string => names.map((name) => `${name} ${versionOf(name)}`).join(", ");

await check("a first release publishes every package", async () => {
  addChangeset(PACKAGES, "minor");
  assert.deepEqual(await release(), PACKAGES);
  return describe(PACKAGES);
});

for (const { name, bump, dependants } of CHANGES) {
  await check(`a ${bump} change to ${name} releases`, async () => {
    addChangeset([name], bump);
    const released = await release();
    assert.deepEqual(released, [name, ...dependants].sort());
    return describe(released);
  });
}

await check("@dist/discrete installs by name, and brings nothing else", async () => {
  const project = await installInEmptyFolder([fromRegistry, "@dist/discrete"]);
  assert.deepEqual(installedPackages(project), ["@dist/core", "@dist/discrete", "@dist/special-functions"]);
});

await check("all packages install by name, and work together", async () => {
  await runExample(await installInEmptyFolder([fromRegistry, ...PACKAGES.map((name) => `@dist/${name}`)]), "@dist");
});

registry.stop();
