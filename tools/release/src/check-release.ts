/** Rehearses releases with the real commands, on a copy of the working tree and a registry on loopback. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installedPackages, installInEmptyFolder, runExample } from "./checks/consumer";
import { startRegistry } from "./checks/registry";
import { check, folderOf, PACKAGES, readManifest, run, scratchRepository } from "./workspace";

/** Changes to one package. Siblings are pinned exactly, so even a patch must bump every package that needs it. */
const CHANGES = [
  { name: "testing", bump: "minor" },
  { name: "core", bump: "patch" },
  { name: "special-functions", bump: "patch" },
  { name: "upsilon", bump: "minor" },
  { name: "multivariate", bump: "minor" },
];

/** Whether a package is `other`, or needs it at run time, directly or not. The dependencies of tests never count. */
function restsOn(name: string, other: string): boolean {
  const needed = Object.keys(readManifest(folderOf(name)).dependencies ?? {});
  return name === other || PACKAGES.some((each) => needed.includes(`@dist/${each}`) && restsOn(each, other));
}

const withDependants = (name: string): string[] => PACKAGES.filter((each) => restsOn(each, name));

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

/** Adds a changeset, applies all that are pending, and gives the packages whose version changed. */
async function version(names: string[], bump: string): Promise<string[]> {
  const before = PACKAGES.map(versionOf);
  const header = names.map((name) => `"@dist/${name}": ${bump}\n`).join("");
  writeFileSync(join(copy, ".changeset/rehearsal.md"), `---\n${header}---\n\nA rehearsal.\n`);
  await run(copy, ["npm", "run", "release:version"], env);
  await run(copy, ["git", "add", "--all"]);
  await run(copy, ["git", "commit", "--no-gpg-sign", "--message=Release"]);
  return PACKAGES.filter((name, i) => versionOf(name) !== before[i]);
}

/** Publishes, and gives every version that the registry then holds of each package. */
async function publish(): Promise<string[]> {
  await run(copy, ["npm", "run", "release:publish"], env);
  const held = PACKAGES.map(async (name) => {
    const { versions = {} } = (await (await fetch(`${registry.url}@dist%2f${name}`)).json()) as { versions?: object };
    return Object.keys(versions).map((number) => `${name} ${number}`);
  });
  return (await Promise.all(held)).flat().sort();
}

const withVersion = (name: string): string => `${name} ${versionOf(name)}`;

await check("the pending changesets apply", async () => {
  assert.deepEqual(await version(PACKAGES, "minor"), PACKAGES);
  return PACKAGES.map(withVersion).join(", ");
});

for (const { name, bump } of CHANGES) {
  await check(`a ${bump} change to ${name} bumps`, async () => {
    const bumped = await version([name], bump);
    assert.deepEqual(bumped, withDependants(name));
    return bumped.map(withVersion).join(", ");
  });
}

await check("a first release publishes all, and a patch of discrete then only what needs it", async () => {
  const first = await publish();
  assert.deepEqual(first, PACKAGES.map(withVersion));
  await version(["discrete"], "patch");
  assert.deepEqual(await publish(), [...first, ...withDependants("discrete").map(withVersion)].sort());
});

await check("@dist/discrete installs by name, and brings nothing else", async () => {
  const project = await installInEmptyFolder([fromRegistry, "@dist/discrete"]);
  assert.deepEqual(installedPackages(project), ["@dist/core", "@dist/discrete", "@dist/special-functions"]);
  const { dependencies } = readManifest(join(project, "node_modules/@dist/discrete"));
  assert.deepEqual(dependencies, {
    "@dist/core": versionOf("core"),
    "@dist/special-functions": versionOf("special-functions"),
  });
});

await check("all packages install by name, and work together", async () => {
  await runExample(await installInEmptyFolder([fromRegistry, ...PACKAGES.map((name) => `@dist/${name}`)]), "@dist");
});

registry.stop();
