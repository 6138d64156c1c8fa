import type { Options } from "tsup";
import { toCommonJs } from "./commonjs";
import { markClassesPure } from "./pure-classes";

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

/**
 * V8 reads an imported or exported binding anew at each use, though it is `const`. The kernels use `carry` at every
 * wide step, so each chunk gets it as a local constant, which V8 folds. That makes most formulas 2 to 5% faster.
 */
function localizeCarry(code: string): string {
  const specifier = /(?<=[{,]\s*)carry(?: as (\w+))?(?=\s*[,}])/g;
  return code
    .replace(/^import \{[^}]*\} from "[^"]+";/gm, (statement: string) => {
      let constants = "";
      const renamed = statement.replace(specifier, (_, local = "carry") => {
        constants += `\nconst ${local} = imported_${local};`;
        return `carry as imported_${local}`;
      });
      return renamed + constants;
    })
    .replace(/^export \{[^}]*\};/gm, (statement: string) => {
      const renamed = statement.replace(specifier, (_, exported = "carry") => `exported_carry as ${exported}`);
      return renamed === statement ? statement : `const exported_carry = carry;\n${renamed}`;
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
      { name: "localize-carry", renderChunk: (code) => ({ code: localizeCarry(code) }) },
      { name: "pure-classes", renderChunk: (code) => ({ code: markClassesPure(code) }) },
      {
        name: "commonjs",
        renderChunk: (code, { path }) => (path.endsWith(".cjs") ? { code: toCommonJs(code) } : undefined),
      },
      ...(overrides.plugins ?? []),
    ],
  };
}
