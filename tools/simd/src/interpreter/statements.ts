/** The statements that the interpreter knows. */
import ts from "typescript";
import { Unsupported } from "../graph/operations";
import { evaluate } from "./expressions";
import type { Interpreter } from "./interpreter";
import { dependsOnRow, traceLoop } from "./loops";
import type { Scope } from "./scope";
import type { Cell, Truth } from "./tracer";

/** A loop whose passes are the same for every row is written out, up to this many passes. */
const MAX_UNROLLED = 64;

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

const nothing = (): undefined => undefined;

/** Declares a variable or a parameter, or those of a pattern such as `{ a, b }`. */
export function bind(interpreter: Interpreter, declaration: Declaration, given: unknown, scope: Scope): void {
  const { tracer } = interpreter;
  const { name, initializer } = declaration;
  if ("dotDotDotToken" in declaration && declaration.dotDotDotToken) throw new Unsupported("a rest parameter");
  const orDefault = (value: unknown): unknown =>
    value === undefined && initializer ? evaluate(interpreter, initializer, scope) : value;
  const value = initializer ? tracer.each(given, orDefault) : given;
  if (ts.isIdentifier(name)) scope.variables.set(name.text, tracer.cell(value));
  else if (ts.isArrayBindingPattern(name)) throw new Unsupported("an array pattern");
  else {
    for (const element of name.elements) {
      const key = element.propertyName ?? element.name;
      if (!ts.isIdentifier(key)) throw new Unsupported("a computed key");
      bind(interpreter, element, interpreter.get(value, key.text), scope);
    }
  }
}

function declare(interpreter: Interpreter, { declarations, flags }: ts.VariableDeclarationList, scope: Scope): void {
  if (!(flags & ts.NodeFlags.BlockScoped)) throw new Unsupported("var");
  for (const declaration of declarations) bind(interpreter, declaration, undefined, scope);
}

/** Runs `rest` for the rows in which none of these cells is true. */
function unless(interpreter: Interpreter, [cell, ...others]: readonly Cell[], rest: () => void): void {
  const { tracer } = interpreter;
  if (cell) tracer.branch(tracer.read(cell) as Truth, nothing, () => unless(interpreter, others, rest));
  else rest();
}

/** Runs statements in turn, each for the rows that have not left by `return`, `break` or `continue`. */
export function executeAll(interpreter: Interpreter, statements: readonly ts.Statement[], scope: Scope): void {
  if (statements.length === 0) return;
  const [first, ...rest] = statements;
  interpreter.at(first, () => execute(interpreter, first, scope));
  const exits = [scope.frame.hasReturned, ...Object.values(scope.exits ?? {})];
  if (rest.length > 0) unless(interpreter, exits, () => executeAll(interpreter, rest, scope));
}

function execute(interpreter: Interpreter, statement: ts.Statement, scope: Scope): void {
  const { tracer, operators } = interpreter;
  const run = (inner?: ts.Statement) => (): void => inner && executeAll(interpreter, [inner], scope);
  if (ts.isExpressionStatement(statement)) evaluate(interpreter, statement.expression, scope);
  else if (ts.isVariableStatement(statement)) declare(interpreter, statement.declarationList, scope);
  else if (ts.isBlock(statement)) executeAll(interpreter, statement.statements, scope.inner());
  else if (ts.isIfStatement(statement)) {
    const truth = operators.truth(evaluate(interpreter, statement.expression, scope));
    tracer.branch(truth, run(statement.thenStatement), run(statement.elseStatement));
  } else if (ts.isReturnStatement(statement)) {
    tracer.write(scope.frame.result, statement.expression && evaluate(interpreter, statement.expression, scope));
    tracer.write(scope.frame.hasReturned, true);
  } else if (ts.isBreakOrContinueStatement(statement) && scope.exits && !statement.label) {
    tracer.write(ts.isBreakStatement(statement) ? scope.exits.hasBroken : scope.exits.hasContinued, true);
  } else if (ts.isForStatement(statement) || ts.isWhileStatement(statement))
    loop(interpreter, statement, scope.inner());
  else throw new Unsupported("this statement");
}

/** Whether some syntax has a `break` that leaves the loop around it. */
function breaks(syntax: ts.Node): boolean {
  return (
    ts.isBreakStatement(syntax) || (!ts.isIterationStatement(syntax, false) && syntax.forEachChild(breaks) === true)
  );
}

/**
 * A loop stays one if it has a `break`, or once its condition depends on the row. Until then it is written out pass by
 * pass. So is a solver's, which leaves by `return` and rarely needs a second pass.
 */
function loop(interpreter: Interpreter, syntax: ts.ForStatement | ts.WhileStatement, scope: Scope): void {
  const { tracer, operators } = interpreter;
  const { initializer, condition, incrementor } = ts.isForStatement(syntax)
    ? syntax
    : { initializer: undefined, condition: syntax.expression, incrementor: undefined };
  if (initializer && ts.isVariableDeclarationList(initializer)) declare(interpreter, initializer, scope);
  else if (initializer) evaluate(interpreter, initializer, scope);
  const hasBroken = tracer.cell(false);
  const { hasReturned } = scope.frame;
  const holds = (): Truth => !condition || operators.truth(evaluate(interpreter, condition, scope));
  const test = (): Truth => tracer.fork(tracer.read(hasBroken) as Truth, () => false, holds) as Truth;
  const pass = (): void => {
    executeAll(interpreter, [syntax.statement], scope.inner({ hasBroken, hasContinued: tracer.cell(false) }));
    if (incrementor)
      unless(interpreter, [hasReturned, hasBroken], () => void evaluate(interpreter, incrementor, scope));
  };
  const passWithoutReturn = (): void => {
    // A row that has broken makes no more passes.
    if (tracer.read(hasBroken) !== false) tracer.write(hasBroken, false);
    pass();
    if (tracer.read(hasReturned) !== false) throw new Unsupported("`return` in a loop whose length depends on the row");
  };
  const passesFrom = (count: number): void => {
    if (breaks(syntax.statement) || dependsOnRow(tracer, test)) traceLoop(tracer, test, passWithoutReturn, hasBroken);
    else if (test()) {
      if (count === MAX_UNROLLED) throw new Unsupported("so long a loop without a `break`");
      pass();
      unless(interpreter, [hasReturned], () => passesFrom(count + 1));
    }
  };
  passesFrom(0);
}
