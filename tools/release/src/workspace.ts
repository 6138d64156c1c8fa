import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The parts of a package.json that the release tools read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Record<string, string | { import: { types: string } }>;
  readonly bin?: Record<string, string>;
  readonly dependencies?: Record<string, string>;
}

/** The root of the repository. */
export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

/** The folder names of the published packages. */
export const PACKAGES = readdirSync(join(ROOT, "packages")).filter((name) =>
  existsSync(join(ROOT, "packages", name, "package.json")),
);

/** Those that promise no third-party code, and the same bits in every engine. */
export const NUMERIC_PACKAGES = PACKAGES.filter((name) => name !== "testing");

/** The folder of a published package. */
export const folderOf = (name: string): string => join(ROOT, "packages", name);

/** The package.json in a folder. */
export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Every public entry point of a package: its path below the scope, such as `testing/plot`, and its declaration file. */
export function entriesOf(name: string): { path: string; types: string }[] {
  return Object.entries(readManifest(folderOf(name)).exports).flatMap(([subpath, target]) =>
    typeof target === "string" || subpath === "./internal"
      ? []
      : { path: name + subpath.slice(1), types: join(folderOf(name), target.import.types) },
  );
}

/** What `npm run` and pnpm export about this workspace, which must not reach an install elsewhere. */
const WORKSPACE_VARIABLES = [
  /^npm_(package|lifecycle)_/,
  /^npm_config_(local_prefix|loglevel|reporter|recursive|filter|catalog|engine_strict)/,
  /^p?npm_config_verify_deps_before_run$/,
  /^NODE_PATH$/,
];

const starter = process.env.npm_execpath ?? "";

/** The command for pnpm: the script that started this process, if it can be had. Windows finds `pnpm` only in a shell. */
export const PNPM = /pnpm\.c?js$/.test(starter) ? [process.execPath, starter] : ["pnpm"];

/** Runs a program and gives its output. If it fails, the error holds everything that it printed. */
export function run(cwd: string, [program, ...args]: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  const inherited = Object.entries(process.env).filter(([key]) => !WORKSPACE_VARIABLES.some((name) => name.test(key)));
  const options = { cwd, env: { ...Object.fromEntries(inherited), ...env }, maxBuffer: 2 ** 26, timeout: 600_000 };
  return new Promise((resolve, reject) => {
    execFile(program, args, options, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

let scratchRoot: string | undefined;

/** An empty folder outside the workspace, which is removed when the process ends. */
export function scratchFolder(): string {
  if (scratchRoot === undefined) {
    const root = realpathSync(mkdtempSync(join(tmpdir(), "dist-")));
    process.on("exit", () => rmSync(root, { recursive: true, force: true }));
    scratchRoot = root;
  }
  return mkdtempSync(join(scratchRoot, "folder-"));
}

/** A new git repository that holds the working tree as it stands, uncommitted changes included. */
export async function scratchRepository(): Promise<string> {
  const copy = scratchFolder();
  const files = await run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0")) {
    if (file !== "" && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  }
  await run(copy, ["git", "init", "--initial-branch=main"]);
  await run(copy, ["git", "config", "user.name", "dist"]);
  await run(copy, ["git", "config", "user.email", "dist@example.invalid"]);
  await run(copy, ["git", "add", "--all"]);
  await run(copy, ["git", "commit", "--no-gpg-sign", "--message=Copy the working tree"]);
  return copy;
}

/** Packs the built packages into a folder, and gives each one's tarball. pnpm turns `workspace:*` into exact versions. */
export async function packAll(destination: string): Promise<Record<string, string>> {
  await run(ROOT, [...PNPM, "--filter=./packages/*", "pack", "--pack-destination", destination]);
  const tarball = (name: string): string =>
    join(destination, `dist-${name}-${readManifest(folderOf(name)).version}.tgz`);
  return Object.fromEntries(PACKAGES.map((name) => [name, tarball(name)]));
}

/**
 * Runs one check, prints its verdict with what it returns, and gives whether it passed. A failure sets the exit code,
 * and later checks go on.
 */
export async function check(title: string, body: () => unknown): Promise<boolean> {
  try {
    const detail = await body();
    console.log(`ok      ${title}${typeof detail === "string" ? `: ${detail}` : ""}`);
    return true;
  } catch (error) {
    console.log(`FAILED  ${title}\n${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
    return false;
  }
}
