/** Follows each of the manual's ways to install, in a new project, and then uses what was installed. */
import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installedPackages, runExample, runTestingExample, transpileProgram } from "../checks/consumer";
import { BROWSER_FILES } from "../one-file/browser-files";
import { PACKAGES, ROOT, run } from "../workspace";
import { type Client, NPM_11, YARN_4 } from "./clients";
import { serveFolder } from "./loopback";
import { fillIn, quoted, Section } from "./manual";
import type { Project } from "./project";

/** How the manual writes the folder of a clone. */
const CLONE = "/path/to/dist";

/** The row of a section for this version of a client, or for all its versions. */
const rowFor = (section: Section, { name }: Client): string[] => section.row(name, name.split(" ")[0]);

/** Runs a program of `consumer/` without a check of its types, which are the same for every client. */
async function runTranspiled({ client, folder, shell }: Project, name: string, scope: string): Promise<void> {
  const [esm, cjs] = await transpileProgram(name, folder, scope);
  // Yarn 4 cannot serve `require` of an ES module's imports, which the graphs need. The manual says so.
  const importsOnly = client === YARN_4 && name === "testing-example";
  for (const file of importsOnly ? [esm] : [esm, cjs]) await shell(`${client.runner} ${file}`);
}

/** Runs a user's program for the numeric packages, with its imports under `scope`. */
function useNumeric(project: Project, scope: string): Promise<void> {
  return project.client === NPM_11 ? runExample(project.folder, scope) : runTranspiled(project, "example", scope);
}

/** Does the same for the toolkit, and has its command tabulate a TypeScript module, which needs third-party code. */
async function useToolkit(project: Project, scope: string): Promise<void> {
  const { client, folder, shell } = project;
  await (client === NPM_11 ? runTestingExample(folder, scope) : runTranspiled(project, "testing-example", scope));
  writeFileSync(join(folder, "cube.ts"), "export const cube = (x: number): number => x * x * x;");
  const command = client === YARN_4 ? "yarn dist-testdata" : "node_modules/.bin/dist-testdata";
  assert.match(await shell(`${command} ./cube.ts cube -p x=values:2,3`), /^2,8\n3,27$/m);
}

/** The value of an expression in a project, as JSON carries it. */
async function evaluate({ folder, client, shell }: Project, expression: string) {
  writeFileSync(join(folder, "evaluate.cjs"), `console.log(JSON.stringify(${expression}));`);
  return JSON.parse(await shell(`${client.runner} evaluate.cjs`));
}

/** Uses `@dist/all`, whose root and subpaths must be one copy of the code. */
async function useUmbrella(project: Project, hasToolkit: boolean): Promise<void> {
  await useNumeric(project, "@dist/all");
  if (hasToolkit) await useToolkit(project, "@dist/all");
  assert.ok(await evaluate(project, "require('@dist/all').Gamma === require('@dist/all/continuous').Gamma"));
}

/** Installs one of the two tarballs of `@dist/all`. */
export async function fromOneFile(project: Project, tarball: string, hasToolkit: boolean): Promise<void> {
  const [command] = rowFor(new Section("One file"), project.client);
  await project.shell(fillIn(command, { FILE: quoted(tarball) }));
  await useUmbrella(project, hasToolkit);

  const manifest = await evaluate(project, "require('@dist/all/package.json')");
  assert.deepEqual([manifest.scripts, manifest.devDependencies], [undefined, undefined]);
  // The two tarballs share a name and a version, so a client's cache might take one for the other.
  assert.equal("dependencies" in manifest, hasToolkit);
}

/** Runs the command that the README and the manual open with, and gives the folder of the package. */
export async function fromFirstCommand(project: Project, clone: string): Promise<string> {
  const command = new Section("One file").block("sh");
  assert.ok(readFileSync(join(ROOT, "README.md"), "utf8").includes(command), `The README does not give: ${command}`);
  await project.shell(fillIn(command, { [CLONE]: quoted(clone) }));
  assert.deepEqual(installedPackages(project.folder), ["@dist/all"]);
  const installed = join(project.folder, "node_modules/@dist/all");
  for (const file of ["LICENSE", "README.md", ...Object.keys(BROWSER_FILES).map((name) => `browser/${name}`)]) {
    assert.ok(existsSync(join(installed, file)), `@dist/all has no ${file}`);
  }
  return installed;
}

/** Lists single packages in a project, repeats the list where the manual says, and installs. */
async function installListed({ folder, client, shell }: Project, dependencies: object): Promise<void> {
  const [key, file, command] = rowFor(new Section("Single packages"), client);
  // JSON is valid YAML too.
  const files: Record<string, object> = { "package.json": { private: true, dependencies } };
  files[file] = { ...files[file], [key]: dependencies };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), JSON.stringify(content));
  await shell(command);
}

/** Installs the single packages of the manual's example, which are `@dist/discrete` and what it needs. */
export async function fromListedPackages(project: Project, clone: string): Promise<void> {
  const { dependencies } = JSON.parse(fillIn(new Section("Single packages").block("json"), { [CLONE]: clone }));
  await installListed(project, dependencies);
  const poisson = "new (require('@dist/discrete').Poisson)({ mean: 3 })";
  assert.ok(await evaluate(project, `${poisson} instanceof require('@dist/core').Distribution`));
  if (project.client === NPM_11) assert.deepEqual(installedPackages(project.folder), Object.keys(dependencies).sort());
}

/** Installs all the single packages in the same way. */
export async function fromEveryPackage(project: Project, tarballs: Record<string, string>): Promise<void> {
  await installListed(project, Object.fromEntries(PACKAGES.map((name) => [`@dist/${name}`, `file:${tarballs[name]}`])));
  await useNumeric(project, "@dist");
  await useToolkit(project, "@dist");
  if (project.client !== NPM_11) return;
  for (const name of PACKAGES) {
    const folder = join(project.folder, "node_modules/@dist", name);
    assert.ok(existsSync(join(folder, "LICENSE")), `@dist/${name} has no licence`);
    assert.match(readFileSync(join(folder, "README.md"), "utf8"), /^```ts$/m, `@dist/${name} shows no example`);
  }
}

/** Shows that Bun or Yarn 4 still cannot build from git, even with every permission. */
async function checkGitIsRefused({ client, shell }: Project, repository: string): Promise<void> {
  if (client !== YARN_4) {
    const command = `bun add --trust git+${quoted(pathToFileURL(repository).href)}`;
    return assert.rejects(shell(command), /prepare script from "@dist\/all" exited/);
  }
  // Yarn 4 takes no `file:` URL, so it gets git's plain HTTP on loopback.
  await run(repository, ["git", "update-server-info"]);
  const url = `${await serveFolder(repository)}.git`;
  await shell(`yarn config set approvedGitRepositories --json '["${url}"]'`);
  return assert.rejects(shell(`yarn add @dist/all@git+${url}`), /Unsupported workflow/);
}

/** Installs from a git repository. */
export async function fromGit(project: Project, repository: string): Promise<string | undefined> {
  const [command] = rowFor(new Section("From git"), project.client);
  if (command === "none") {
    await checkGitIsRefused(project, repository);
    return "it cannot, as the manual says";
  }
  const commit = (await run(repository, ["git", "rev-parse", "HEAD"])).trim();
  await project.shell(fillIn(command, { URL: quoted(pathToFileURL(repository).href), COMMIT: commit }));
  await useUmbrella(project, true);
  return undefined;
}
