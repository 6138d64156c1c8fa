/** Installs the tarballs, and the repository by its git URL, in empty folders outside the workspace, and uses them. */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installedPackages, installInEmptyFolder, runExample, runTestingExample } from "./checks/consumer";
import { lintTarball } from "./checks/lint-package";
import {
  check,
  entriesOf,
  folderOf,
  PACKAGES,
  packAll,
  ROOT,
  readManifest,
  run,
  scratchFolder,
  scratchRepository,
} from "./workspace";

async function checkTarballs(): Promise<void> {
  const tarballs = await packAll(scratchFolder());
  for (const name of PACKAGES) await check(`publint and attw on @dist/${name}`, () => lintTarball(tarballs[name]));

  await check("@dist/discrete works, and brings nothing else", async () => {
    const project = await installInEmptyFolder([tarballs.core, tarballs["special-functions"], tarballs.discrete]);
    assert.deepEqual(installedPackages(project), ["@dist/core", "@dist/discrete", "@dist/special-functions"]);
    const mean = await run(project, [
      process.execPath,
      "-p",
      "new (require('@dist/discrete').Poisson)({ mean: 3 }).mean() === 3",
    ]);
    assert.match(mean, /true/);
  });

  await check("the tarballs work from ESM, CommonJS, nodenext and bundler", async () => {
    const project = await installInEmptyFolder(Object.values(tarballs));
    await runExample(project, "@dist");
    await runTestingExample(project, "@dist");
    for (const name of PACKAGES) {
      const folder = join(project, "node_modules/@dist", name);
      assert.ok(existsSync(join(folder, "LICENSE")), `@dist/${name} has no licence`);
      assert.match(readFileSync(join(folder, "README.md"), "utf8"), /^```ts$/m, `@dist/${name} shows no example`);
    }
  });
}

async function checkUmbrella(): Promise<void> {
  await check("@dist/all lists every entry point and third-party dependency", () => {
    const { exports, dependencies } = readManifest(ROOT);
    const subpaths = PACKAGES.flatMap(entriesOf).map(({ path }) => `./${path}`);
    assert.deepEqual(Object.keys(exports).sort(), [".", "./package.json", ...subpaths].sort());
    const needed = PACKAGES.flatMap((name) => Object.entries(readManifest(folderOf(name)).dependencies ?? {}));
    assert.deepEqual(dependencies, Object.fromEntries(needed.filter(([name]) => !name.startsWith("@dist/"))));
  });

  await check("@dist/all installs from a git URL, and works in the same ways", async () => {
    const project = await installInEmptyFolder([`git+${pathToFileURL(await scratchRepository())}`]);
    await runExample(project, "@dist/all");
    await runTestingExample(project, "@dist/all");
    const isShared = "require('@dist/all').Gamma === require('@dist/all/continuous').Gamma";
    assert.match(await run(project, [process.execPath, "-p", isShared]), /true/);
  });
}

await Promise.all([checkTarballs(), checkUmbrella()]);
