/** Packs the six packages into `tarballs/`, or into the folder given. */
import { join, resolve } from "node:path";
import { packAll, ROOT } from "./workspace";

const destination = process.argv[2] === undefined ? join(ROOT, "tarballs") : resolve(ROOT, process.argv[2]);
console.log(Object.values(await packAll(destination)).join("\n"));
