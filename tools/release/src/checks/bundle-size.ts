/** Checks that a bundle holds what its program imports, and little else. */
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { check, entriesOf, NUMERIC_PACKAGES } from "../workspace";
import { addUmbrella, BUNDLER_NAMES, type Bundler, bundle, projectWithPackages } from "./bundlers";

/** The most that a bundle of one export may weigh, in bytes, minified and gzipped. webpack is slow, so it has few rows. */
const SIZE_LIMITS: readonly { name: string; from: string; bundler: Bundler; limit: number }[] = [
  { name: "Gamma", from: "continuous", bundler: "esbuild", limit: 20_000 },
  { name: "Beta", from: "continuous", bundler: "esbuild", limit: 26_000 },
  { name: "Normal", from: "continuous", bundler: "esbuild", limit: 21_000 },
  { name: "Binomial", from: "discrete", bundler: "esbuild", limit: 26_000 },
  { name: "tTest", from: "inference", bundler: "esbuild", limit: 12_000 },
  { name: "erfc", from: "special-functions", bundler: "esbuild", limit: 3_000 },
  { name: "pnorm", from: "all/continuous", bundler: "esbuild", limit: 26_000 },
  { name: "pnorm", from: "continuous", bundler: "Vite", limit: 26_000 },
  { name: "erf", from: "special-functions", bundler: "webpack", limit: 1_600 },
  { name: "pnorm", from: "continuous", bundler: "webpack", limit: 26_000 },
  { name: "tTest", from: "all", bundler: "webpack", limit: 12_000 },
];

/** The most bytes that may be left of packages that are imported and not used. esbuild keeps constants such as 1 / 8. */
const UNUSED_LIMIT = 1_500;

/** A program that imports each name from its entry below `@dist/`, and uses it. */
export function programOf(imports: Readonly<Record<string, string>>): string {
  const lines = Object.entries(imports).map(([name, from]) => `import { ${name} } from "@dist/${from}";`);
  return `${lines.join("\n")}\nconsole.log(${Object.keys(imports)});`;
}

async function checkNoRankTests(project: string): Promise<void> {
  const bundleOf = (name: string): Promise<string> => bundle("esbuild", project, programOf({ [name]: "inference" }));
  const tTest = await bundleOf("tTest");
  // Minifying leaves the names that tests give themselves in their results, and each is sought in its own bundle too.
  const rankTests = {
    mannWhitneyTest: "Whitney",
    signedRankTest: "Wilcoxon",
    kruskalWallisTest: "Kruskal",
    friedmanTest: "Friedman",
    correlationTest: "Kendall",
  };
  for (const [name, mark] of Object.entries(rankTests)) {
    assert.ok((await bundleOf(name)).includes(mark), `A bundle of ${name} no longer holds "${mark}".`);
    assert.ok(!tTest.includes(mark), `It holds ${name}.`);
  }
}

/**
 * `sideEffects: false` lets a bundler skip a package unread. Without it, the bundler keeps every statement that it cannot
 * prove harmless, and it keeps the same ones for anyone who imports a single name.
 */
async function checkUnusedImports(): Promise<void> {
  const project = projectWithPackages({ sideEffects: true });
  const program = NUMERIC_PACKAGES.flatMap(entriesOf).map(({ path }) => `import "@dist/${path}";`);
  for (const bundler of BUNDLER_NAMES) {
    await check(`${bundler} keeps at most ${UNUSED_LIMIT} bytes of packages that are imported but unused`, async () => {
      const left = await bundle(bundler, project, program.join("\n"));
      assert.ok(left.length <= UNUSED_LIMIT, `It keeps ${left.length} bytes, which end:\n${left.slice(-2000)}`);
      return `${left.length}`;
    });
  }
}

/** Runs every check of bundles on the built packages. */
export async function checkBundles(): Promise<void> {
  const project = projectWithPackages();
  await addUmbrella(project);
  for (const { name, from, bundler, limit } of SIZE_LIMITS) {
    await check(`${bundler}'s bundle of ${name} from @dist/${from} is at most ${limit} bytes`, async () => {
      const size = gzipSync(await bundle(bundler, project, programOf({ [name]: from }))).length;
      assert.ok(size <= limit, `It is ${size} bytes, minified and gzipped.`);
      return `${size}`;
    });
  }
  await check("a bundle of tTest holds no rank test", () => checkNoRankTests(project));
  await checkUnusedImports();
}
