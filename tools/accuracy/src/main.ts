/** Rewrites the tables of docs/accuracy.md and docs/coming-from.md, each between its two comments. */
import { readFileSync } from "node:fs";
import { rewriteBlocks } from "./blocks";
import { comingFromTables } from "./coming-from";
import { comparisonTable, summaryTable } from "./comparison";
import { compareDistributions } from "./distributions";
import { methodTable } from "./methods";
import { compareSpecialFunctions } from "./special-functions";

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

rewriteBlocks("accuracy.md", parts);
rewriteBlocks("coming-from.md", await comingFromTables());
