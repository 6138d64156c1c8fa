/** Rewrites the tables of docs/accuracy.md, each between its two comments. */
import { readFileSync, writeFileSync } from "node:fs";
import { comparisonTable, summaryTable } from "./comparison";
import { compareDistributions } from "./distributions";
import { methodTable } from "./methods";
import { compareSpecialFunctions } from "./special-functions";

const PAGE = new URL("../../../docs/accuracy.md", import.meta.url);
const PEERS = ["jstat", "@stdlib/math-base-special-gamma", "lib-r-math.js"];

const versionOf = (name: string): string =>
  JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), "utf8")).version;

const [special, distributions] = [compareSpecialFunctions(), compareDistributions()];
const parts = {
  summary: summaryTable([...special, ...distributions]),
  methods: methodTable(),
  distributions: comparisonTable(distributions),
  special: comparisonTable(special),
  versions: `Measured on Node ${process.versions.node} with ${PEERS.map((name) => `${name} ${versionOf(name)}`).join(", ")}.`,
};

let page = readFileSync(PAGE, "utf8");
for (const [name, text] of Object.entries(parts)) {
  const place = new RegExp(`(<!-- ${name}:start -->).*(<!-- ${name}:end -->)`, "s");
  if (!place.test(page)) throw new Error(`docs/accuracy.md needs the comments ${name}:start and ${name}:end`);
  page = page.replace(place, (_, start, end) => [start, text, end].join("\n\n"));
}
writeFileSync(PAGE, page);
console.log("wrote docs/accuracy.md");
