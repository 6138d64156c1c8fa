/** Measures typical imports with each bundler, and rewrites the table of docs/bundles.md. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { programOf } from "./checks/bundle-size";
import { addStdlib, addUmbrella, BUNDLER_NAMES, bundle, projectWithPackages } from "./checks/bundlers";
import { ROOT } from "./workspace";

const PROGRAMS = {
  "`erf`": programOf({ erf: "special-functions" }),
  "`tTest`": programOf({ tTest: "inference" }),
  "`Gamma`": programOf({ Gamma: "continuous" }),
  "`Normal`": programOf({ Normal: "continuous" }),
  "`Binomial`": programOf({ Binomial: "discrete" }),
  "`pnorm`": programOf({ pnorm: "continuous" }),
  "`pnorm`, from `@dist/all`": programOf({ pnorm: "all" }),
  "`fit` and `Weibull`": programOf({ fit: "models", Weibull: "continuous" }),
  "`qbeta`": programOf({ qbeta: "continuous" }),
  "all the numeric packages": 'import * as all from "@dist/all"; console.log(all);',
  "stdlib's normal cdf, to compare": 'import cdf from "@stdlib/stats-base-dists-normal-cdf"; console.log(cdf);',
};

/** A Markdown table with its first column to the left, and its numbers to the right. */
function tableOf([head, ...rows]: string[][]): string {
  const widths = head.map((_, k) => Math.max(...[head, ...rows].map((row) => row[k].length)));
  const rule = widths.map((width, k) => (k === 0 ? ":".padEnd(width, "-") : ":".padStart(width, "-")));
  const pad = (cell: string, k: number): string => (k === 0 ? cell.padEnd(widths[k]) : cell.padStart(widths[k]));
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

const project = projectWithPackages();
await addUmbrella(project);
addStdlib(project);

const rows = [["Import", ...BUNDLER_NAMES]];
for (const [label, program] of Object.entries(PROGRAMS)) {
  const row = [label];
  for (const bundler of BUNDLER_NAMES) {
    row.push((gzipSync(await bundle(bundler, project, program)).length / 1000).toFixed(1));
  }
  rows.push(row);
}

const file = join(ROOT, "docs/bundles.md");
const place = /(?<=<!-- sizes:start -->).*(?=<!-- sizes:end -->)/s;
const page = readFileSync(file, "utf8");
if (!place.test(page)) throw new Error("docs/bundles.md needs the comments sizes:start and sizes:end");
const table = tableOf(rows);
writeFileSync(file, page.replace(place, `\n\n${table}\n\n`));
console.log(table);
