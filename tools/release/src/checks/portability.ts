import ts from "typescript";

/** What ECMAScript fixes to the last bit, and `random`, which only seeds the generator of those who give no seed. */
const EXACT_MATH = new Set(
  "abs ceil clz32 floor fround imul max min round sign sqrt trunc E LN2 LN10 LOG2E LOG10E PI SQRT1_2 SQRT2 random".split(
    " ",
  ),
);

/** The module that a node loads, if it is an import, a re-export, `require(…)` or `import(…)`. */
function loadedModule(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isCallExpression(node) && /^(require|import)$/.test(node.expression.getText())) return node.arguments[0];
  return undefined;
}

function offence(node: ts.Node): string | undefined {
  const loaded = loadedModule(node)?.getText();
  if (loaded !== undefined && !/^["'](\.\/|@dist\/(?!testing))/.test(loaded)) return `loads ${loaded}`;
  if (ts.isBinaryExpression(node) && node.operatorToken.getText().startsWith("**")) return "uses **";
  if (ts.isIdentifier(node) && node.text === "Math") {
    const isExact = ts.isPropertyAccessExpression(node.parent) && EXACT_MATH.has(node.parent.name.text);
    if (!isExact) return `uses ${node.parent.getText()}`;
  }
  return undefined;
}

/** Everything in built code that ties it to Node or to third parties, or whose result differs between engines. */
export function unportableUses(code: string): string[] {
  const file = ts.createSourceFile("built.js", code, ts.ScriptTarget.ES2022, true);
  const found: string[] = [];
  const visit = (node: ts.Node): void => {
    const problem = offence(node);
    if (problem) found.push(`${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${problem}`);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}
