/** Compiles a user's program under `strict`. The packages are read from their sources. */
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

test("fits are typed by their parameters' names", { timeout: 60_000 }, () => {
  const packages = fileURLToPath(new URL("../../../", import.meta.url));
  const file = `${packages}models/test/fitting/usage.types.ts`;
  const program = ts.createProgram([file], {
    strict: true,
    types: [],
    lib: ["lib.es2022.d.ts"],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    paths: {
      "@dist/*": [`${packages}*/src/index.ts`],
      "@dist/core/*": [`${packages}core/src/*.ts`],
      "@dist/special-functions/*": [`${packages}special-functions/src/*.ts`],
    },
  });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "))).toEqual([]);
});
