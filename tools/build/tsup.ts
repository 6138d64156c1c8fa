import type { Options } from "tsup";
import { toCommonJs } from "./commonjs";

/**
 * esbuild turns every top-level `const` into `var`, which stops V8 from folding tables and constants into the
 * kernels. This turns them back, wherever the name is assigned only once.
 */
function restoreConstants(code: string): string {
  return code.replace(/^var (\w+) =/gm, (declaration: string, name: string) => {
    const writes = new RegExp(
      `(?<![.\\w])${name}\\s*([-+*/%|&^?<>]{0,3}=(?![=>])|\\+\\+|--)|(\\+\\+|--)${name}\\b`,
      "g",
    );
    return code.match(writes)?.length === 1 ? `const ${name} =` : declaration;
  });
}

/** The build of a published package: ESM, CommonJS and types for each entry. Entries share their common code. */
export function packageBuild(entry: Options["entry"] = ["src/index.ts"], overrides: Options = {}): Options {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    dts: true,
    clean: true,
    // Both formats start as the same ES chunks, so both run at the same speed.
    esbuildOptions(options) {
      options.format = "esm";
      options.splitting = true;
    },
    ...overrides,
    plugins: [
      { name: "restore-constants", renderChunk: (code) => ({ code: restoreConstants(code) }) },
      {
        name: "commonjs",
        renderChunk: (code, { path }) => (path.endsWith(".cjs") ? { code: toCommonJs(code) } : undefined),
      },
      ...(overrides.plugins ?? []),
    ],
  };
}
