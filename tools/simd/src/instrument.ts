/** JavaScript cannot overload operators, so this rewrites them as calls of a `Tracer`, which is named `$`. */
import ts from "typescript";

const { factory, SyntaxKind } = ts;

const OPERATORS = new Set("+ - * / % < <= > >= === !== & | ^ << >> >>>".split(" "));

/** Whether a value is read from the node, rather than written to it or called on it. */
function isRead(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && parent.left === node) {
    const { kind } = parent.operatorToken;
    return kind < SyntaxKind.FirstAssignment || kind > SyntaxKind.LastAssignment;
  }
  return !(isStep(parent) || (ts.isCallExpression(parent) && parent.expression === node));
}

/** Whether the node is `++` or `--`. */
function isStep(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && (node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken);
}

/** Whether the node is the condition of a branch, a loop or a short-circuit operator. */
function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent))
    return parent.expression === node;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return false;
  return ["&&", "||"].includes(parent.operatorToken.getText());
}

/** Whether the expression can be evaluated twice without side effects. */
function isPlainTarget(node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return isPlainTarget(node.expression);
  return ts.isIdentifier(node) || node.kind === SyntaxKind.ThisKeyword;
}

function rewriter(context: ts.TransformationContext): ts.Transformer<ts.SourceFile> {
  let places = 0;
  const text = factory.createStringLiteral;
  const call = (method: string, ...args: ts.Expression[]): ts.Expression =>
    factory.createCallExpression(factory.createIdentifier(`$.${method}`), undefined, args);
  const callAt = (method: string, ...args: ts.Expression[]): ts.Expression =>
    call(method, factory.createNumericLiteral(places++), ...args);

  /** `node` is `original` with its children already rewritten. What is left alone throws if it meets a traced value. */
  function rewrite(original: ts.Node, node: ts.Node): ts.Node {
    if (ts.isBinaryExpression(node)) {
      const operator = ts.tokenToString(node.operatorToken.kind) as string;
      if (OPERATORS.has(operator)) return callAt("binary", text(operator), node.left, node.right);
      const isUpdate = operator.endsWith("=") && OPERATORS.has(operator.slice(0, -1)) && isPlainTarget(node.left);
      if (!isUpdate) return node;
      return factory.createAssignment(node.left, callAt("binary", text(operator.slice(0, -1)), node.left, node.right));
    }
    if (isStep(node)) {
      const isUnread = ts.isExpressionStatement(original.parent) || ts.isForStatement(original.parent);
      const next = callAt("unary", text(ts.tokenToString(node.operator) as string), node.operand);
      return isUnread && isPlainTarget(node.operand) ? factory.createAssignment(node.operand, next) : node;
    }
    if (ts.isPrefixUnaryExpression(node) && !ts.isLiteralExpression(node.operand)) {
      return callAt("unary", text(ts.tokenToString(node.operator) as string), node.operand);
    }
    if (ts.isTypeOfExpression(node)) return call("typeOf", node.expression);
    if (ts.isOptionalChain(original)) return node;
    if (ts.isElementAccessExpression(node) && isRead(original)) {
      return callAt("element", node.expression, node.argumentExpression);
    }
    return ts.isCallExpression(node) || ts.isNewExpression(node) ? call("leave", callAt("enter"), node) : node;
  }

  function visit(original: ts.Node): ts.Node {
    const node = rewrite(original, ts.visitEachChild(original, visit, context));
    return isCondition(original) ? callAt("decide", node as ts.Expression) : node;
  }

  return (file) => ts.visitEachChild(file, visit, context);
}

/** A script that does the same as `code`, but through `$`, which is told the place of each operation and call. */
export function instrument(code: string): string {
  const file = ts.createSourceFile("traced.js", code, ts.ScriptTarget.ES2022, true);
  return ts.createPrinter({ removeComments: true }).printFile(ts.transform(file, [rewriter]).transformed[0]);
}
