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

/** Whether a node gives an iterator or a collection, as far as its form shows: `map.keys()` or `new Set(…)`. */
function isIterableOnly(node: ts.Expression): boolean {
  if (ts.isNewExpression(node)) return /^(Set|Map)$/.test(node.expression.getText());
  return ts.isCallExpression(node) && /\.(keys|values|entries)\(\)$/.test(node.getText());
}

/** Whether a node holds a BigInt literal or names `BigInt`. */
function holdsBigInt(node: ts.Node): boolean {
  if (ts.isBigIntLiteral(node) || (ts.isIdentifier(node) && node.text === "BigInt")) return true;
  return ts.forEachChild(node, holdsBigInt) === true;
}

/** Whether a node is in a function that works with BigInts, other than the one that converts them safely. */
function isAmongBigInts(node: ts.Node): boolean {
  const owner = ts.findAncestor(node, (each) => ts.isFunctionDeclaration(each) || ts.isMethodDeclaration(each));
  return owner !== undefined && owner.name?.getText() !== "nearestDouble" && holdsBigInt(owner);
}

/** What React Native's Babel preset rejects, and what its engine, Hermes, lacked or got wrong in version 0.12. */
function reactNativeOffence(node: ts.Node): string | undefined {
  if (ts.isClassStaticBlockDeclaration(node)) return "has a static block, which React Native rejects";
  if (ts.isClassElement(node) && node.name && ts.isPrivateIdentifier(node.name)) {
    return `declares ${node.name.text}, where older React Native needs TypeScript's \`private\``;
  }
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return undefined;
  const callee = node.expression.getText();
  const first = node.arguments?.[0];
  if (callee === "Number" && isAmongBigInts(node))
    return "calls Number among BigInts, where Hermes needs nearestDouble";
  if (callee.endsWith(".at") && /^-\d+$/.test(first?.getText() ?? "")) return "uses an array's at, which Hermes lacks";
  if (/^\w+\d+Array(\.from)?$/.test(callee) && first && isIterableOnly(first)) {
    return `makes a typed array of ${first.getText()}, which Hermes leaves empty`;
  }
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
  return reactNativeOffence(node);
}

/** Everything in built code that ties it to Node or to third parties, or that some engine rejects or computes differently. */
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
