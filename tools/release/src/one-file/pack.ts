/**
 * Packs `@dist/all` from its build in the root's `dist/`, with and without the testing toolkit. The root's package.json
 * serves installs from git, so each tarball gets its own, which has no script and no tools to build with.
 */
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { needsOf, targetsOf } from "../needed-files";
import { folderOf, PNPM, ROOT, run, scratchFolder } from "../workspace";
import { buildBrowserFiles } from "./browser-files";

/** The paths of the two tarballs. Both install under the name `@dist/all`. */
export interface OneFileTarballs {
  readonly whole: string;
  readonly numeric: string;
}

const readJson = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** A map of entry points, without those of the testing toolkit. */
const withoutTesting = (entries: object): object =>
  Object.fromEntries(Object.entries(entries).filter(([path]) => !/^(\.\/)?testing\b/.test(path)));

function manifests() {
  const root = readJson(ROOT);
  const { name, version, description, license, type, main, types, typesVersions, exports } = root;
  // `private` guards against publishing, and does not hinder an install.
  const common = { name, version, private: true, description, license, type, main, types };
  const { sideEffects, bin, dependencies } = root;
  const { engines, peerDependencies, peerDependenciesMeta } = readJson(folderOf("testing"));
  const toolkit = { engines, sideEffects, bin, dependencies, peerDependencies, peerDependenciesMeta };
  return {
    whole: { ...common, typesVersions, exports, ...toolkit },
    numeric: {
      ...common,
      typesVersions: { "*": withoutTesting(typesVersions["*"]) },
      exports: withoutTesting(exports),
      engines: readJson(folderOf("core")).engines,
      sideEffects: false,
    },
  };
}

/** Packs a manifest with these built files, the browser's files, the licence and the README. */
async function pack(manifest: object, files: string[], browser: string, tarball: string): Promise<void> {
  const folder = scratchFolder();
  for (const file of [...files, "LICENSE"]) cpSync(join(ROOT, file), join(folder, file));
  cpSync(browser, join(folder, "browser"), { recursive: true });
  cpSync(new URL("README.md", import.meta.url), join(folder, "README.md"));
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  await run(folder, [...PNPM, "pack", "--out", tarball]);
}

/** Writes both tarballs into a folder, and beside them the files for a browser that each of them holds. */
export async function packOneFile(destination: string): Promise<OneFileTarballs> {
  const { whole, numeric } = manifests();
  const browser = scratchFolder();
  const copyright = /^Copyright.*/m.exec(readFileSync(join(ROOT, "LICENSE"), "utf8"))?.[0];
  await buildBrowserFiles(join(ROOT, "dist/index.js"), browser, `dist ${whole.version}. ${copyright}. MIT License.`);
  mkdirSync(destination, { recursive: true });
  cpSync(browser, destination, { recursive: true });

  const numericNeeds = needsOf(ROOT, targetsOf(numeric.exports));
  assert.deepEqual(numericNeeds.outside, [], "The numeric packages must import nothing from outside.");
  const wholeNeeds = needsOf(ROOT, targetsOf([whole.exports, whole.bin]));

  const tarballs = {
    whole: join(destination, `dist-all-${whole.version}.tgz`),
    numeric: join(destination, `dist-all-numeric-${numeric.version}.tgz`),
  };
  await pack(whole, wholeNeeds.files, browser, tarballs.whole);
  await pack(numeric, numericNeeds.files, browser, tarballs.numeric);
  return tarballs;
}
