import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { run, scratchFolder } from "../workspace";

const TSC = [
  process.execPath,
  createRequire(import.meta.url).resolve("typescript/bin/tsc"),
  "--strict",
  "--target",
  "es2022",
];

/** A new project outside the workspace, after `npm install` with these arguments. */
export async function installInEmptyFolder(args: string[]): Promise<string> {
  const project = scratchFolder();
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  await run(project, ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...args]);
  return project;
}

/** The names of all the packages that npm put in a project. */
export function installedPackages(project: string): string[] {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  return Object.keys(packages)
    .filter((path) => path !== "")
    .map((path) => path.replace("node_modules/", ""))
    .sort();
}

/** Writes a program of `consumer/` into a project, with its imports under `scope`, once for each extension. */
function copyProgram(name: string, project: string, scope: string, extensions: string[]): string[] {
  const source = readFileSync(new URL(`../consumer/${name}.ts`, import.meta.url), "utf8");
  const files = extensions.map((extension) => `${name}.${extension}`);
  for (const file of files) writeFileSync(join(project, file), source.replaceAll('"@dist/', `"${scope}/`));
  return files;
}

/** Writes a program of `consumer/` into a project as an ES module and as CommonJS, with no check of its types. */
export async function transpileProgram(name: string, project: string, scope: string): Promise<string[]> {
  const entryPoints = copyProgram(name, project, scope, ["ts"]);
  const [esm, cjs] = [`${name}.mjs`, `${name}.cjs`];
  await build({ absWorkingDir: project, entryPoints, format: "esm", outfile: esm });
  await build({ absWorkingDir: project, entryPoints, format: "cjs", outfile: cjs });
  return [esm, cjs];
}

/** Checks and runs the example from ESM, CommonJS and a bundle. Our declarations are checked too, without Node's or the DOM's. */
export async function runExample(project: string, scope: string): Promise<void> {
  const [esm, cjs, bundled] = copyProgram("example", project, scope, ["mts", "cts", "ts"]);
  await run(project, [...TSC, "--lib", "es2022", "--module", "nodenext", esm, cjs]);
  await run(project, [
    ...TSC,
    "--lib",
    "es2022",
    "--module",
    "esnext",
    "--moduleResolution",
    "bundler",
    "--noEmit",
    bundled,
  ]);
  await build({ absWorkingDir: project, entryPoints: [bundled], bundle: true, minify: true, outfile: "bundle.js" });
  for (const file of ["example.mjs", "example.cjs", "bundle.js"]) await run(project, [process.execPath, file]);
}

/** Checks and runs the testing toolkit from ESM and CommonJS. */
export async function runTestingExample(project: string, scope: string): Promise<void> {
  const files = copyProgram("testing-example", project, scope, ["mts", "cts"]);
  await run(project, [...TSC, "--module", "nodenext", ...files]);
  for (const file of files) await run(project, [process.execPath, file.replace(/ts$/, "js")]);
}
