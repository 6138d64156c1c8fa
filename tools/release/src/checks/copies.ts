/** Projects that hold two copies of the built packages, as one does after an upgrade of some packages and not others. */
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderOf, PACKAGES, readManifest } from "../workspace";

/** Copies a built package into a folder's `node_modules`, with these fields of its manifest replaced, and gives its path. */
export function copyPackage(folder: string, name: string, fields: object): string {
  const target = join(folder, "node_modules/@dist", name);
  cpSync(join(folderOf(name), "dist"), join(target, "dist"), { recursive: true });
  writeFileSync(join(target, "package.json"), JSON.stringify({ ...readManifest(folderOf(name)), ...fields }));
  return target;
}

/** Copies the built packages into a folder's `node_modules`. TypeScript takes two copies of one `version` for the same. */
export function copyPackages(folder: string, version: string): void {
  for (const name of PACKAGES) {
    const target = copyPackage(folder, name, { version });
    const { dependencies = {} } = readManifest(folderOf(name));
    for (const other of Object.keys(dependencies).filter((each) => !each.startsWith("@dist/"))) {
      const link = join(target, "node_modules", other);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(folderOf(name), "node_modules", other), link, "junction");
    }
  }
}

/** Writes a file of `consumer/` into a project, under the same name or another. */
export function copySource(project: string, name: string, newName = name): void {
  writeFileSync(join(project, newName), readFileSync(new URL(`../consumer/${name}`, import.meta.url)));
}
