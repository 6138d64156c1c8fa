/** Builds the numeric packages into one minified file, for a page that has no bundler. */
import { join } from "node:path";
import { type OutputOptions, rolldown } from "rolldown";

/** The files, each in its format. The plain script defines the one global `dist`. */
export const BROWSER_FILES: Readonly<Record<string, OutputOptions>> = {
  "dist.min.js": { format: "iife", name: "dist" },
  "dist.module.min.js": { format: "es" },
};

const MINIFY: OutputOptions["minify"] = {
  // Only names and spaces shrink, so the arithmetic stays exactly as it was written and tested.
  compress: false,
  // A console shows the names of classes and functions, and `fromRecord` finds some of them by name.
  mangle: { keepNames: true },
  // A page that declares no encoding would otherwise garble the messages, and the bytes of WebAssembly in strings.
  codegen: { removeWhitespace: true, asciiOnly: true },
};

/** Bundles a built entry point into each of the `BROWSER_FILES`, in a folder. They open with `notice` as a comment. */
export async function buildBrowserFiles(entry: string, folder: string, notice: string): Promise<void> {
  const bundle = await rolldown({ input: entry, platform: "browser" });
  for (const [name, format] of Object.entries(BROWSER_FILES)) {
    await bundle.write({ ...format, file: join(folder, name), minify: MINIFY, postBanner: `/*! ${notice} */` });
  }
  await bundle.close();
}
