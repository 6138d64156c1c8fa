/** Bundles the library's source, and runs it, so that its formulas can be followed. */
import { SourceMap } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Family } from "@dist/core";
import { build, type Plugin } from "esbuild";
import type * as Entries from "./entries";
import type { Locator } from "./interpreter/source";
import { TARGETS } from "./targets";

/** The root of the repository, with a slash at its end. */
export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

/** The library's exports by name. */
export type Library = Record<string, (...args: unknown[]) => unknown>;

/** One copy of the library. */
export interface Copy {
  readonly exports: Library;
  readonly entries: typeof Entries;
  /** By a target's path, the family that its module is added to. */
  readonly families: Readonly<Record<string, Family>>;
}

const ENTRY = `
import { setWarningHandler } from "@dist/core";
import * as continuous from "@dist/continuous";
import * as discrete from "@dist/discrete";
import { elementaryTables, productError } from "@dist/special-functions/internal";
import { massTables } from "./packages/discrete/src/shared/masses/log-factorials";
import * as entries from "./tools/simd/src/entries";
Object.assign(COPY, { entries, exports: { ...continuous, ...discrete, elementaryTables, massTables, productError, setWarningHandler } });`;

/** Stands in for the generated files, which may be out of date or not yet there. */
const withoutGenerated: Plugin = {
  name: "without-generated",
  setup(bundler) {
    bundler.onResolve({ filter: /(simd|scalar)\.generated$/ }, ({ path, resolveDir }) => ({
      path: relative(`${ROOT}packages`, resolve(resolveDir, path))
        .replaceAll("\\", "/")
        .replace(/\.generated$/, ""),
      namespace: "absent",
    }));
    bundler.onLoad({ filter: /simd$/, namespace: "absent" }, ({ path }) => ({
      contents: `import { SimdFormulas } from "./packages/core/src/index.ts";
        export const simd = new SimdFormulas([], () => [], "");
        simd.addTo = (family) => (COPY.families["${path}"] = family);`,
      resolveDir: ROOT,
    }));
    bundler.onLoad({ filter: /scalar$/, namespace: "absent" }, ({ path }) => {
      const { scalar } = TARGETS.find((target) => target.scalar && dirname(target.path) === dirname(path)) ?? {};
      return {
        contents: `export { ${scalar?.law} as CompiledLaw } from "./law"; export const scalar = undefined;`,
        resolveDir: `${ROOT}packages/${dirname(path)}`,
      };
    });
  },
};

/** The library's source as it is now, without its compiled formulas, as one script that leaves its exports in `COPY`. */
export interface Bundle {
  readonly text: string;
  readonly locate: Locator;
}

/** Bundles the library. */
export async function bundleLibrary(): Promise<Bundle> {
  const { outputFiles } = await build({
    plugins: [withoutGenerated],
    stdin: { contents: ENTRY, resolveDir: ROOT },
    tsconfig: `${ROOT}tsconfig.json`,
    bundle: true,
    target: "es2022",
    format: "esm",
    banner: { js: "const COPY = { families: {} };" },
    outfile: `${ROOT}library.js`,
    sourcemap: "external",
    sourcesContent: false,
    write: false,
  });
  const [map, { text }] = [new SourceMap(JSON.parse(outputFiles[0].text)), outputFiles[1]];
  const locate: Locator = (line, column) => {
    const entry = map.findEntry(line, column);
    return "originalSource" in entry ? `${entry.originalSource}:${entry.originalLine + 1}` : "the bundle";
  };
  return { text, locate };
}

/** A new copy of the library, in which every answer comes from a law. */
export function runLibrary({ text }: Bundle): Copy {
  return new Function(`"use strict"; ${text}\nreturn COPY;`)();
}
