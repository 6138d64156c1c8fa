/** The expressions that the interpreter knows. */
import ts from "typescript";
import { Unsupported } from "../graph/operations";
import type { Interpreter } from "./interpreter";
import { Closure, type Scope } from "./scope";

const { SyntaxKind } = ts;

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

/** A variable or a property, whose object and key have been evaluated. */
interface Reference {
  readonly owner?: unknown;
  read(): unknown;
  write(value: unknown): void;
}

const KEYWORDS = new Map<ts.SyntaxKind, unknown>([
  [SyntaxKind.TrueKeyword, true],
  [SyntaxKind.FalseKeyword, false],
  [SyntaxKind.NullKeyword, null],
]);

function isAccess(syntax: ts.Node): syntax is Access {
  return ts.isPropertyAccessExpression(syntax) || ts.isElementAccessExpression(syntax);
}

/** The bundler writes a class that names itself as `var Wide = class _Wide {}`. */
function topLevelName(name: ts.Identifier): string {
  const owner = ts.findAncestor(name, (each) => ts.isClassExpression(each) && each.name?.text === name.text)?.parent;
  return owner && ts.isVariableDeclaration(owner) ? owner.name.getText() : name.text;
}

/** The value of an expression: a JavaScript value, a `Node`, a `Choice` or a `Closure`. */
export function evaluate(interpreter: Interpreter, syntax: ts.Expression, scope: Scope): unknown {
  return interpreter.at(syntax, () => interpreter.tracer.resolve(new Evaluation(interpreter, scope).of(syntax)));
}

/** The kinds of expression, in one scope. */
class Evaluation {
  constructor(
    private readonly interpreter: Interpreter,
    private readonly scope: Scope,
  ) {}

  of(syntax: ts.Expression): unknown {
    const { interpreter, scope } = this;
    const { tracer, operators } = interpreter;
    if (ts.isOptionalChain(syntax)) throw new Unsupported("an optional chain");
    if (ts.isNumericLiteral(syntax)) return Number(syntax.text);
    if (ts.isStringLiteralLike(syntax)) return syntax.text;
    if (KEYWORDS.has(syntax.kind)) return KEYWORDS.get(syntax.kind);
    if (syntax.kind === SyntaxKind.ThisKeyword) return scope.frame.self;
    if (ts.isIdentifier(syntax) || isAccess(syntax)) return this.reference(syntax).read();
    if (ts.isParenthesizedExpression(syntax)) return this.value(syntax.expression);
    if (ts.isBinaryExpression(syntax)) return this.binary(syntax);
    if (ts.isPrefixUnaryExpression(syntax) || ts.isPostfixUnaryExpression(syntax)) return this.unary(syntax);
    if (ts.isTypeOfExpression(syntax)) {
      return tracer.each(this.value(syntax.expression), (of) =>
        of instanceof Closure ? "function" : operators.typeOf(of),
      );
    }
    if (ts.isVoidExpression(syntax)) return void this.value(syntax.expression);
    if (ts.isConditionalExpression(syntax)) {
      const truth = operators.truth(this.value(syntax.condition));
      return tracer.branch(
        truth,
        () => this.value(syntax.whenTrue),
        () => this.value(syntax.whenFalse),
      );
    }
    if (ts.isCallExpression(syntax)) return this.call(syntax);
    if (ts.isNewExpression(syntax))
      return interpreter.construct(this.value(syntax.expression), this.values(syntax.arguments));
    if (ts.isArrowFunction(syntax)) return new Closure(syntax, scope);
    if (ts.isArrayLiteralExpression(syntax)) return interpreter.heap.adopt(this.values(syntax.elements));
    if (ts.isObjectLiteralExpression(syntax)) return this.object(syntax);
    throw new Unsupported("this expression");
  }

  private value(syntax: ts.Expression): unknown {
    return evaluate(this.interpreter, syntax, this.scope);
  }

  private values(list: readonly ts.Expression[] = []): unknown[] {
    return list.map((syntax) => this.value(syntax));
  }

  private reference(syntax: ts.Expression): Reference {
    const { interpreter, scope } = this;
    const { tracer, source } = interpreter;
    if (ts.isIdentifier(syntax)) {
      const cell = scope.find(syntax.text);
      if (syntax.text === "arguments") throw new Unsupported("`arguments`");
      return {
        read: () => (cell ? tracer.read(cell) : source.lookUp(topLevelName(syntax))),
        write(value) {
          if (!cell) throw new Unsupported("a write to a top-level variable, which a later row would see");
          tracer.write(cell, value);
        },
      };
    }
    if (!isAccess(syntax) || ts.isOptionalChain(syntax)) throw new Unsupported("this target");
    const isSuper = syntax.expression.kind === SyntaxKind.SuperKeyword;
    const owner = isSuper ? scope.frame.self : this.value(syntax.expression);
    if (ts.isPropertyAccessExpression(syntax) && ts.isPrivateIdentifier(syntax.name))
      throw new Unsupported("a private field");
    const key = ts.isPropertyAccessExpression(syntax) ? syntax.name.text : this.value(syntax.argumentExpression);
    const from = isSuper ? Object.getPrototypeOf(scope.frame.home) : undefined;
    return {
      owner,
      read: () => interpreter.get(owner, key, from),
      write: (value) => interpreter.set(owner, key, value),
    };
  }

  private unary(syntax: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): unknown {
    const { operators } = this.interpreter;
    const operator = ts.tokenToString(syntax.operator) as string;
    if (operator.length === 1) return operators.unary(operator, this.value(syntax.operand));
    const target = this.reference(syntax.operand);
    const before = operators.unary("+", target.read());
    const after = operators.binary(operator[0], before, 1);
    target.write(after);
    return ts.isPrefixUnaryExpression(syntax) ? after : before;
  }

  private binary({ left, right, operatorToken }: ts.BinaryExpression): unknown {
    const { kind } = operatorToken;
    const operator = ts.tokenToString(kind) as string;
    if (kind < SyntaxKind.FirstAssignment || kind > SyntaxKind.LastAssignment) {
      return this.combine(operator, this.value(left), () => this.value(right));
    }
    if (ts.isObjectLiteralExpression(left)) return this.destructure(left, this.value(right));
    const target = this.reference(left);
    const assign = (value: unknown): unknown => {
      target.write(value);
      return value;
    };
    if (operator === "=") return assign(this.value(right));
    return assign(this.combine(operator.slice(0, -1), target.read(), () => this.value(right)));
  }

  /** `left operator right`, where `right` is evaluated only if the operator needs it. */
  private combine(operator: string, left: unknown, right: () => unknown): unknown {
    const { tracer, operators } = this.interpreter;
    if (operator === "&&") return tracer.branch(operators.truth(left), right, () => left);
    if (operator === "||") return tracer.branch(operators.truth(left), () => left, right);
    if (operator !== "??") return operators.binary(operator, left, right());
    const isMissing = operators.truth(tracer.each(left, (value) => value === undefined || value === null));
    return tracer.branch(isMissing, right, () => left);
  }

  /** The names and the expressions of an object literal or pattern. */
  private entries({ properties }: ts.ObjectLiteralExpression): [string, ts.Expression][] {
    return properties.map((property) => {
      const isShort = ts.isShorthandPropertyAssignment(property) && !property.objectAssignmentInitializer;
      if (isShort) return [property.name.text, property.name];
      if (ts.isPropertyAssignment(property) && ts.isIdentifier(property.name))
        return [property.name.text, property.initializer];
      throw new Unsupported("this kind of property");
    });
  }

  private object(syntax: ts.ObjectLiteralExpression): object {
    return this.interpreter.heap.adopt(
      Object.fromEntries(this.entries(syntax).map(([key, value]) => [key, this.value(value)])),
    );
  }

  private destructure(pattern: ts.ObjectLiteralExpression, value: unknown): unknown {
    for (const [key, target] of this.entries(pattern)) this.reference(target).write(this.interpreter.get(value, key));
    return value;
  }

  private call({ expression, arguments: list }: ts.CallExpression): unknown {
    const { interpreter } = this;
    const { frame } = this.scope;
    if (expression.kind === SyntaxKind.SuperKeyword) {
      // The bundler writes `super(...arguments)` for a class that has fields and no constructor.
      return frame.initialize?.(list[0]?.getText() === "...arguments" ? undefined : this.values(list));
    }
    if (ts.isPropertyAccessExpression(expression) && ts.isPrivateIdentifier(expression.name)) {
      return interpreter.callPrivate(expression.name.text, frame, this.value(expression.expression), this.values(list));
    }
    if (ts.isParenthesizedExpression(expression) && isAccess(expression.expression))
      throw new Unsupported("a method in brackets");
    if (!isAccess(expression)) return interpreter.call(this.value(expression), undefined, this.values(list));
    const { owner, read } = this.reference(expression);
    return interpreter.call(read(), owner, this.values(list));
  }
}
