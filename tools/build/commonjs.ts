import ts from "typescript";

/** The CommonJS form of an import or export statement, or undefined for any other statement. */
function convert(statement: ts.Statement, reassignable: Set<string>): string | undefined {
  if (ts.isImportDeclaration(statement) && !statement.importClause?.name) {
    const load = `require(${statement.moduleSpecifier.getText()});`;
    const bindings = statement.importClause?.namedBindings;
    if (!bindings) return load;
    if (ts.isNamespaceImport(bindings)) return `const ${bindings.name.text} = ${load}`;
    const names = bindings.elements.map((element) => element.getText().replace(" as ", ": "));
    return `const { ${names.join(", ")} } = ${load}`;
  }
  if (ts.isExportDeclaration(statement) && !statement.moduleSpecifier) {
    const lines = (statement.exportClause as ts.NamedExports).elements.map(({ name, propertyName = name }) => {
      if (reassignable.has(propertyName.text)) throw new Error(`${name.text} is exported, so it must be a constant`);
      return `exports.${name.text} = ${propertyName.text};`;
    });
    return lines.join("\n");
  }
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
    throw new Error(`The CommonJS build takes only named and namespace imports, not: ${statement.getText()}`);
  }
  return undefined;
}

/**
 * Turns one of esbuild's ES chunks into CommonJS, binding each import to a constant. esbuild cannot share chunks in
 * CommonJS and reaches imports through getters, and tsup's own conversion turns every `??` into a closure.
 */
export function toCommonJs(code: string): string {
  const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.ES2022, true);
  const reassignable = new Set(Array.from(code.matchAll(/^(?:var|let) (\w+)/gm), (match) => match[1]));
  const statements = file.statements.map((statement) => {
    const converted = convert(statement, reassignable);
    return converted === undefined ? statement.getFullText() : `\n${converted}`;
  });
  return `"use strict";\nObject.defineProperty(exports, "__esModule", { value: true });\n${statements.join("")}\n`;
}
