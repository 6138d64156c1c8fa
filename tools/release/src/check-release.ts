/** Rehearses releases with the real commands, on a copy of the working tree and a registry on loopback. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installedPackages, installInEmptyFolder, runExample } from "./checks/consumer";
import { startRegistry } from "./checks/registry";
import { WORKFLOW_ENV, withTrustedPublishing } from "./checks/trusted-publishing";
import { check, PACKAGES, readManifest, run, scratchRepository } from "./workspace";

const registry = await withTrustedPublishing(await startRegistry());
const copy = await scratchRepository();
const inCopy = (name: string): string => join(copy, "packages", name);
const versionOf = (name: string): string => readManifest(inCopy(name)).version;
const fromRegistry = `--@dist:registry=${registry.url}`;

// Each setting that a publisher might consult names the loopback registry, so nothing can leave the machine.
writeFileSync(join(copy, ".npmrc"), `@dist:registry=${registry.url}\n`);
for (const name of PACKAGES) {
  const file = join(inCopy(name), "package.json");
  const publishConfig = { registry: registry.url, "@dist:registry": registry.url };
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), publishConfig }));
}
const env = { CI: "true", "npm_config_@dist:registry": registry.url };

/** Adds a changeset for one package, applies all that are pending, and gives the one version that results. */
async function release(name: string, bump: string): Promise<string> {
  writeFileSync(join(copy, ".changeset/rehearsal.md"), `---\n"@dist/${name}": ${bump}\n---\n\nA rehearsal.\n`);
  await run(copy, ["npm", "run", "release:version"], env);
  await run(copy, ["git", "add", "--all"]);
  await run(copy, ["git", "commit", "--no-gpg-sign", "--message=Release"]);
  return sharedVersion();
}

/** The version of the packages and of `@dist/all`, which must all agree. */
function sharedVersion(): string {
  const { version } = readManifest(copy);
  for (const name of PACKAGES) assert.equal(versionOf(name), version, `@dist/${name} is out of step.`);
  return version;
}

/** Publishes as the workflow does, and checks that the registry then holds just these versions of every package. */
async function publishUpTo(expected: string[]): Promise<string> {
  await run(copy, ["npm", "run", "release:publish"], { ...env, ...WORKFLOW_ENV });
  for (const name of PACKAGES) {
    const { versions = {} } = (await (await fetch(`${registry.url}@dist%2f${name}`)).json()) as { versions?: object };
    assert.deepEqual(Object.keys(versions), expected, `@dist/${name} has other versions.`);
  }
  return expected.join(", ");
}

const first = sharedVersion();

await check("the present version publishes, with no stored token", () => publishUpTo([first]));

await check("a minor change to one package moves them all, and keeps their changelogs", async () => {
  const [major, minor] = sharedVersion().split(".").map(Number);
  const next = await release("core", "minor");
  assert.equal(next, `${major}.${minor + 1}.0`);
  for (const name of PACKAGES) {
    const headings = readFileSync(join(inCopy(name), "CHANGELOG.md"), "utf8").match(/(?<=^## ).*/gm);
    assert.deepEqual(headings?.slice(0, 2), [next, first]);
  }
  return next;
});

await check("so does a patch, and that version publishes too", async () => {
  const patched = sharedVersion().replace(/\d+$/, (patch) => String(Number(patch) + 1));
  assert.equal(await release("discrete", "patch"), patched);
  return publishUpTo([first, patched]);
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
