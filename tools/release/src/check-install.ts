/**
 * Installs the library as `docs/installing.md` says, in empty folders outside the workspace, and uses it.
 *
 * By default it takes every route with npm 11, and the numeric tarball of `@dist/all` with every client. `--all` takes
 * every route with every client, which builds from git five times. `--client=NAME` takes every route with that one.
 */
import assert from "node:assert/strict";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { lintTarball } from "./checks/lint-package";
import { checkTypeScript } from "./checks/typescript";
import { CLIENTS, type Client, NPM_11, obstacleTo } from "./install/clients";
import { Section } from "./install/manual";
import { checkPages } from "./install/page";
import { checkScopeIsDiverted, newProject, type Project } from "./install/project";
import { fromEveryPackage, fromFirstCommand, fromGit, fromListedPackages, fromOneFile } from "./install/routes";
import { packOneFile } from "./one-file/pack";
import {
  check,
  entriesOf,
  folderOf,
  PACKAGES,
  packAll,
  ROOT,
  readManifest,
  scratchFolder,
  scratchRepository,
} from "./workspace";

const { values: flags } = parseArgs({
  args: process.argv.slice(2).filter((argument) => argument !== "--"),
  options: { all: { type: "boolean" }, client: { type: "string" } },
});
const isThorough = flags.all || flags.client !== undefined;
const chosen = CLIENTS.filter(({ name }) => flags.client === undefined || name === flags.client);
assert.ok(chosen.length > 0, `--client must be one of: ${CLIENTS.map(({ name }) => name).join(", ")}`);

/** Stands for a user's clone, after `npm run tarballs`. Its path has a space, as many a user's does. */
const clone = join(scratchFolder(), "my clone");
const singles = await packAll(join(clone, "tarballs"));
const oneFile = await packOneFile(join(clone, "tarballs"));

/**
 * Whether a client runs here, and keeps away from the public `@dist` scope. One that does not is given no install. It
 * is skipped without a failure only if nobody asked for it, by a flag or by `NEWER_NODE`.
 */
async function isUsable(client: Client): Promise<boolean> {
  const obstacle = await obstacleTo(client);
  if (obstacle && !isThorough && !process.env.NEWER_NODE) {
    console.log(`SKIPPED ${client.name}: ${obstacle}`);
    return false;
  }
  return check(`${client.name}: runs, with the @dist scope on loopback`, () => {
    assert.ok(!obstacle, obstacle);
    return checkScopeIsDiverted(client);
  });
}

const checkRoute = (client: Client, title: string, route: (project: Project) => unknown): Promise<boolean> =>
  check(`${client.name}: ${title}`, async () => route(await newProject(client)));

const takesEveryRoute = (client: Client): boolean => isThorough || client === NPM_11;

async function checkContents(): Promise<void> {
  await check("@dist/all lists every entry point and third-party dependency", () => {
    const { exports, dependencies } = readManifest(ROOT);
    const subpaths = PACKAGES.flatMap(entriesOf).map(({ path }) => `./${path}`);
    assert.deepEqual(Object.keys(exports).sort(), [".", "./package.json", ...subpaths].sort());
    const needed = PACKAGES.flatMap((name) => Object.entries(readManifest(folderOf(name)).dependencies ?? {}));
    assert.deepEqual(dependencies, Object.fromEntries(needed.filter(([name]) => !name.startsWith("@dist/"))));
  });
  await check("the manual lists the packages that each one needs", () => {
    const manual = new Section("Single packages");
    for (const name of PACKAGES) {
      const listed = PACKAGES.filter((other) => manual.cellAfter(`\`@dist/${name}\``).includes(`\`${other}\``));
      const { dependencies = {} } = readManifest(folderOf(name));
      const needed = PACKAGES.filter((other) => `@dist/${other}` in dependencies);
      assert.deepEqual(listed, needed, `@dist/${name} needs ${needed.join(", ")}.`);
    }
  });
  for (const name of PACKAGES) await check(`publint and attw on @dist/${name}`, () => lintTarball(singles[name]));
  // The numeric tarball is a part of this one.
  await check("publint and attw on @dist/all", () => lintTarball(oneFile.whole));
}

async function checkTarballs(client: Client): Promise<void> {
  await checkRoute(client, "one file, numeric", (project) => fromOneFile(project, oneFile.numeric, false));
  if (!takesEveryRoute(client)) return;
  await checkRoute(client, "one file, with the toolkit", (project) => fromOneFile(project, oneFile.whole, true));
  await checkRoute(client, "the manual's single packages", (project) => fromListedPackages(project, clone));
  await checkRoute(client, "all the single packages", (project) => fromEveryPackage(project, singles));
  if (client !== NPM_11) return;
  await checkRoute(client, "the manual's first command", async (project) =>
    checkPages(await fromFirstCommand(project, clone)),
  );
}

const usable = new Map(chosen.map((client) => [client, isUsable(client)]));

/** Checks each usable client in turn. */
async function forEachClient(body: (client: Client) => Promise<unknown>): Promise<void> {
  for (const [client, isReady] of usable) if (await isReady) await body(client);
}

async function checkGit(client: Client): Promise<void> {
  if (takesEveryRoute(client))
    await checkRoute(client, "git", async (project) => fromGit(project, await scratchRepository()));
}

await Promise.all([
  flags.client === undefined && checkContents(),
  flags.client === undefined && checkTypeScript(),
  forEachClient(checkTarballs),
  forEachClient(checkGit),
]);
