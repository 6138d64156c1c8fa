/** Writes docs/distributions.md, and the generated tables of the README, docs/accuracy.md and docs/coming-from.md. */
import { readFileSync, writeFileSync } from "node:fs";
import { loadFamilies } from "@dist/catalogue";
import { nativeTable } from "./beside-natives";
import { rewriteBlocks } from "./blocks";
import { comingFromTables } from "./coming-from";
import { comparisonTable, summaryTable } from "./comparison";
import { compareDistributions } from "./distributions";
import { hardCaseTable } from "./hard-cases";
import { indexPage } from "./index-page";
import { measure, methodTable } from "./methods";
import { R, SCIPY } from "./natives";
import { compareSpecialFunctions } from "./special-functions";

const INDEX = new URL("../../../docs/distributions.md", import.meta.url);
const PEERS = ["jstat", "@stdlib/math-base-special-gamma", "lib-r-math.js"];

const versionOf = (name: string): string =>
  JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), "utf8")).version;

const families = await loadFamilies();
const measured = families.map(measure);
const [special, distributions] = [compareSpecialFunctions(), compareDistributions()];
const summary = summaryTable([...special, ...distributions]);
const readme: Record<string, string> = { summary };
const accuracy: Record<string, string> = {
  summary,
  methods: methodTable(measured),
  distributions: comparisonTable(distributions),
  special: comparisonTable(special),
  versions: `Measured on Node ${process.versions.node} with ${PEERS.map((name) => `${name} ${versionOf(name)}`).join(", ")}.`,
};

if (R.version && SCIPY.version) {
  readme.cases = await hardCaseTable();
  accuracy.cases = readme.cases;
  accuracy.natives = `${nativeTable(families)}\n\nMeasured with R ${R.version} and SciPy ${SCIPY.version}.`;
} else {
  console.warn("The tables with R and SciPy are left as they were: they need Rscript, and python3 with SciPy.");
}

writeFileSync(INDEX, indexPage(measured));
console.log("wrote docs/distributions.md");
rewriteBlocks("docs/accuracy.md", accuracy);
rewriteBlocks("docs/coming-from.md", await comingFromTables());
rewriteBlocks("README.md", readme);
