/** Rewrites the API reports from the built packages. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { apiReports } from "./checks/api-report";
import { ROOT } from "./workspace";

for (const { file, text } of apiReports()) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  console.log(`wrote ${relative(ROOT, file)}`);
}
