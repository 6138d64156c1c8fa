/**
 * Gives the root, `@dist/all`, the version that the packages share, since Changesets leaves a workspace's root alone.
 * The tarballs' names hold that version too, so the pages whose commands name them follow.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderOf, ROOT, readManifest } from "./workspace";

const before = readManifest(ROOT).version;
const after = readManifest(folderOf("core")).version;

function replaceIn(path: string, from: string, to: string): void {
  const file = join(ROOT, path);
  writeFileSync(file, readFileSync(file, "utf8").replaceAll(from, to));
}

replaceIn("package.json", `"version": "${before}"`, `"version": "${after}"`);
for (const page of ["README.md", "docs/installing.md"]) replaceIn(page, `-${before}.tgz`, `-${after}.tgz`);
