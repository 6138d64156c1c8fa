/** Finds the built files that a package needs, so that no others are packed. */
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { readManifest } from "./workspace";

/** Every file that a map of exports names, under any condition. */
export const targetsOf = (exports: string | object): string[] =>
  typeof exports === "string" ? [exports] : Object.values(exports).flatMap(targetsOf);

/** What some built files import, directly or not. */
export interface Needs {
  /** The files themselves and the chunks that they share, as paths from the same folder. */
  readonly files: string[];
  /** Everything that is imported by name, such as `commander` or `fs`. */
  readonly outside: string[];
}

/** Follows the imports of JavaScript and declaration files, whose paths start from `folder`. */
export function needsOf(folder: string, entries: readonly string[]): Needs {
  const files = new Set(entries.map((entry) => posix.normalize(entry)));
  const outside = new Set<string>();
  // A loop over a Set also visits what is added on the way.
  for (const file of files) {
    const isDeclaration = /\.d\.c?ts$/.test(file);
    const { importedFiles } = ts.preProcessFile(readFileSync(join(folder, file), "utf8"), true, true);
    for (const { fileName } of importedFiles) {
      const path = posix.join(posix.dirname(file), fileName);
      if (!fileName.startsWith(".")) outside.add(fileName);
      // A declaration file imports another by the name of the JavaScript that it describes.
      else files.add(isDeclaration ? path.replace(/\.(c?)js$/, ".d.$1ts") : path);
    }
  }
  return { files: [...files], outside: [...outside] };
}

/**
 * Deletes the files in a package's `dist/` that none of its entry points reaches. Turborepo restores a cached build
 * over whatever is there, so the chunks of another commit would otherwise stay, and be packed.
 */
export function removeLeftovers(folder: string): void {
  const { exports, bin = {} } = readManifest(folder);
  const needed = new Set(needsOf(folder, targetsOf([exports, bin])).files);
  for (const entry of readdirSync(join(folder, "dist"), { withFileTypes: true })) {
    if (entry.isFile() && !needed.has(`dist/${entry.name}`)) rmSync(join(folder, "dist", entry.name));
  }
}
