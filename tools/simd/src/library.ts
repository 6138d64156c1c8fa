/** Bundles the library's source, instruments it, and runs it, so that its formulas can be traced. */
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { instrument } from "./instrument";
import type { Tracer } from "./tracer";

/** The root of the repository, with a slash at its end. */
export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

/** The library's exports by name. */
export type Library = Record<string, (...args: unknown[]) => unknown>;

const ENTRY = `
export * from "@dist/continuous";
export * from "@dist/discrete";
export { elementaryTables } from "@dist/special-functions/internal";
export { massTables } from "./packages/discrete/src/shared/masses/log-factorials";`;

/** Stands in for the generated files, which may be out of date or not yet there. */
const withoutModules: Plugin = {
  name: "without-modules",
  setup(bundler) {
    bundler.onResolve({ filter: /simd\.generated$/ }, () => ({ path: "simd", namespace: "absent" }));
    bundler.onLoad({ filter: /^/, namespace: "absent" }, () => ({
      contents: "export const simd = { addTo: (family) => family };",
    }));
  },
};

/** What the body of a function returns, when all its arithmetic goes through `tracer`. */
export function runTraced(body: string, tracer: Tracer): unknown {
  const globals = tracer.globals();
  return new Function(...Object.keys(globals), instrument(body))(...Object.values(globals));
}

/** A new copy of the library, whose arithmetic goes through `tracer`. */
export async function loadLibrary(tracer: Tracer): Promise<Library> {
  const { outputFiles } = await build({
    plugins: [withoutModules],
    stdin: { contents: ENTRY, resolveDir: ROOT },
    tsconfig: `${ROOT}tsconfig.json`,
    bundle: true,
    target: "es2022",
    format: "iife",
    globalName: "library",
    write: false,
  });
  return runTraced(`${outputFiles[0].text}\nreturn library;`, tracer) as Library;
}
