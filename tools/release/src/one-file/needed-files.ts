import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";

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
