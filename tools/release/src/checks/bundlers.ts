/** Bundles a program as a user would, with each bundler's own settings for production. */
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
import webpack from "webpack";
import { NUMERIC_PACKAGES, PNPM, ROOT, run, scratchFolder } from "../workspace";
import { copyPackage } from "./copies";

/** Each takes a project's folder and the path of a program in it, and gives the minified bundle. */
const BUNDLERS = {
  async webpack(project: string, entry: string): Promise<string> {
    const output = { path: project, filename: "bundle.js" };
    const compiler = webpack({ mode: "production", context: project, entry, output });
    const stats = await promisify(compiler.run.bind(compiler))();
    await promisify(compiler.close.bind(compiler))();
    if (stats?.hasErrors()) throw new Error(stats.toString("errors-only"));
    return readFileSync(join(output.path, output.filename), "utf8");
  },

  async Vite(project: string, entry: string): Promise<string> {
    const build = { write: false, rolldownOptions: { input: entry } };
    const result = await vite.build({ root: project, configFile: false, logLevel: "silent", build });
    return (result as vite.Rolldown.RolldownOutput).output[0].code;
  },

  async esbuild(_project: string, entry: string): Promise<string> {
    const result = await esbuild.build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return result.outputFiles[0].text;
  },
};

/** The name of a bundler. */
export type Bundler = keyof typeof BUNDLERS;

/** Every bundler that is measured. */
export const BUNDLER_NAMES = Object.keys(BUNDLERS) as Bundler[];

/** The minified bundle of a program's text. */
export function bundle(bundler: Bundler, project: string, program: string): Promise<string> {
  const entry = join(project, "program.mjs");
  writeFileSync(entry, program);
  return BUNDLERS[bundler](project, entry);
}

/** A new project that has the built numeric packages installed, with these fields of their manifests replaced. */
export function projectWithPackages(fields: object = {}): string {
  const project = scratchFolder();
  for (const name of NUMERIC_PACKAGES) copyPackage(project, name, fields);
  return project;
}

/** Installs `@dist/all` in a project. It builds only the ES modules, since the types take most of the time. */
export async function addUmbrella(project: string): Promise<void> {
  const target = join(project, "node_modules/@dist/all");
  const flags = ["--no-dts", "--format=esm", "--silent", `--out-dir=${join(target, "dist")}`];
  await run(ROOT, [...PNPM, "exec", "tsup", "--config=tools/build/umbrella.ts", ...flags]);
  cpSync(join(ROOT, "package.json"), join(target, "package.json"));
}

/** Lets a project import the packages of stdlib that this tool depends on. */
export function addStdlib(project: string): void {
  symlinkSync(join(ROOT, "tools/release/node_modules/@stdlib"), join(project, "node_modules/@stdlib"), "junction");
}
