import ts from "typescript";

/** The name and value of a statement such as `const Gamma = class extends Base {}`, or undefined for any other. */
function declaredClass(statement: ts.Statement): { name: string; value: ts.ClassExpression } | undefined {
  if (!ts.isVariableStatement(statement)) return undefined;
  const [{ name, initializer }] = statement.declarationList.declarations;
  return initializer && ts.isClassExpression(initializer) ? { name: name.getText(), value: initializer } : undefined;
}

/**
 * The text of a class under the name of its variable. esbuild leaves a class without a name, or calls it `_Name` if it
 * refers to itself. Users would see that in a console and in the class's `name`.
 */
function namedClass(name: string, value: ts.ClassExpression): string {
  const text = value.getText();
  if (!value.name) return text.replace("class", `class ${name}`);
  return value.name.text === `_${name}` ? text.replace(new RegExp(`\\b_${name}\\b`, "g"), name) : text;
}

/**
 * Wraps each top-level class in a call that is marked as pure. A class's `extends` clause or computed key could have an
 * effect, so webpack and its minifier keep it though nothing uses it, and with it every function and table that it names.
 */
export function markClassesPure(code: string): string {
  const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.ES2022, true);
  const statements = file.statements.map((statement) => {
    const declared = declaredClass(statement);
    if (!declared) return statement.getFullText();
    const { name, value } = declared;
    // Inside the call, a class no longer takes its name from its variable.
    return `${code.slice(statement.pos, value.getStart())}/* @__PURE__ */ (() => ${namedClass(name, value)})();`;
  });
  return statements.join("") + file.endOfFileToken.getFullText();
}
