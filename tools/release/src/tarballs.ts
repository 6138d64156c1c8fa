/** Packs each package, and `@dist/all` with its files for a browser, into `tarballs/` or into the folder given. */
import { join, resolve } from "node:path";
import { BROWSER_FILES } from "./one-file/browser-files";
import { packOneFile } from "./one-file/pack";
import { packAll, ROOT } from "./workspace";

const destination = process.argv[2] === undefined ? join(ROOT, "tarballs") : resolve(ROOT, process.argv[2]);
const tarballs = [await packAll(destination), await packOneFile(destination)].flatMap(Object.values);
console.log([...tarballs, ...Object.keys(BROWSER_FILES).map((name) => join(destination, name))].join("\n"));
