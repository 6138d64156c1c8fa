/** Packs each package, and `@dist/all` with its files for a browser, into `tarballs/` or into the folder given. */
import { join, resolve } from "node:path";
import { removeLeftovers } from "./needed-files";
import { BROWSER_FILES } from "./one-file/browser-files";
import { packOneFile } from "./one-file/pack";
import { folderOf, PACKAGES, packAll, ROOT } from "./workspace";

for (const name of PACKAGES) removeLeftovers(folderOf(name));

const destination = process.argv[2] === undefined ? join(ROOT, "tarballs") : resolve(ROOT, process.argv[2]);
const tarballs = [await packAll(destination), await packOneFile(destination)].flatMap(Object.values);
console.log([...tarballs, ...Object.keys(BROWSER_FILES).map((name) => join(destination, name))].join("\n"));
