import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { folderOf } from "../workspace";

/** The most that a bundle of one export may weigh, in bytes, minified and gzipped. */
export const SIZE_LIMITS = [
  { name: "Gamma", from: "continuous", limit: 20_000 },
  { name: "Beta", from: "continuous", limit: 26_000 },
  { name: "Binomial", from: "discrete", limit: 26_000 },
  { name: "tTest", from: "inference", limit: 12_000 },
  { name: "erfc", from: "special-functions", limit: 3_000 },
];

/** A minified browser bundle that imports one name from a built package. */
export async function bundleOf(name: string, from: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from "@dist/${from}";`, resolveDir: folderOf(from) },
    // The root's `paths` would lead to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

/** The bytes of that bundle, gzipped. */
export async function bundleSize(name: string, from: string): Promise<number> {
  return gzipSync(await bundleOf(name, from)).length;
}
