/**
 * A partial evaluator for the JavaScript in which laws are written. It computes what is the same in every row, such as
 * objects and calls, and records the rest as a graph. It runs only the syntax that it knows, and refuses all else.
 * This file has its calls and objects; `statements.ts` and `expressions.ts` have the syntax.
 */
import ts from "typescript";
import { Node } from "../graph/graph";
import { Unsupported } from "../graph/operations";
import { evaluate } from "./expressions";
import { Heap } from "./heap";
import { Operators } from "./operators";
import { Closure, type Frame, Scope } from "./scope";
import type { Source } from "./source";
import { bind, executeAll } from "./statements";
import { Choice, NOTHING, type Tracer } from "./tracer";

/** Deeper calls than this are taken for a recursion that depends on the row. */
const MAX_DEPTH = 60;

/** Stands in for one of the library's functions, or gives nothing to let it run. */
export type Intrinsic = (args: unknown[]) => Node | undefined;

/** The prototype, or the object itself, that holds a property. */
function holderOf(owner: object | null, key: PropertyKey): object | undefined {
  return owner === null ? undefined : Object.hasOwn(owner, key) ? owner : holderOf(Object.getPrototypeOf(owner), key);
}

/** Runs the functions of one script on a tracer. */
export class Interpreter {
  readonly heap: Heap;
  readonly operators: Operators;
  readonly intrinsics = new Map<unknown, Intrinsic>();
  /** The syntax that is running, innermost last. */
  private readonly running: ts.Node[] = [];
  /** The prototype in which each method was found. */
  private readonly homes = new Map<unknown, object>();
  private depth = 0;

  constructor(
    readonly source: Source,
    readonly tracer: Tracer,
    tables: readonly Float64Array[],
  ) {
    this.heap = new Heap(tracer, tables);
    this.operators = new Operators(tracer, this.heap);
    tracer.place = () => (this.running.length > 0 ? source.placeOf(this.running[this.running.length - 1]) : "");
  }

  /** Runs some syntax. If that is refused, the error names its file and line. */
  at<Result>(syntax: ts.Node, run: () => Result): Result {
    this.running.push(syntax);
    try {
      return run();
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      const [code] = syntax.getText().split("\n");
      throw new Error(`${this.source.placeOf(syntax)}: the compiler cannot follow ${error.message}: ${code}`);
    } finally {
      this.running.pop();
    }
  }

  /** `owner[key]`. For `super`, the search starts at the prototype `from`. */
  get(given: unknown, key: unknown, from?: object): unknown {
    const { tracer, heap } = this;
    if (tracer.resolve(key) instanceof Choice) return tracer.each(key, (each) => this.get(given, each, from));
    return this.eachObject(given, (owner) => {
      if (key instanceof Node || (owner instanceof Float64Array && typeof key === "number"))
        return heap.element(owner, key);
      const name = this.nameOf(key);
      const holder = holderOf(from ?? owner, name);
      const { get, value } = (holder && Object.getOwnPropertyDescriptor(holder, name)) ?? {};
      if (holder && (get || typeof value === "function")) this.homes.set(get ?? value, holder);
      if (get) return ArrayBuffer.isView(owner) ? get.call(owner) : this.call(get, owner, []);
      return from ? value : tracer.read(heap.cellOf(owner, name));
    });
  }

  /** `owner[key] = value`. */
  set(given: unknown, key: unknown, value: unknown): void {
    const { tracer, heap } = this;
    this.eachObject(given, (owner) => {
      if (owner instanceof Float64Array) return heap.store(owner, tracer.nodeOf(key), tracer.nodeOf(value));
      const name = this.nameOf(key);
      const { writable = false } = Object.getOwnPropertyDescriptor(holderOf(owner, name) ?? {}, name) ?? {
        writable: true,
      };
      const isResized = Array.isArray(owner) && (name === "length" || !(name in owner));
      if (!writable || isResized || ArrayBuffer.isView(owner)) throw new Unsupported("a write to this property");
      return tracer.write(heap.cellOf(owner, name), value);
    });
  }

  /** Calls a function of the script, or a built-in one. */
  call(given: unknown, self: unknown, args: unknown[]): unknown {
    return this.tracer.each(given, (callee) => {
      if (callee instanceof Closure) return this.invoke(callee.definition, callee.scope.frame, args, callee.scope);
      if (typeof callee !== "function") throw new Unsupported("a call of what is no function");
      const builtIn = this.operators.builtIn(callee, self);
      if (builtIn) return builtIn(args);
      const definition = this.source.definitionOf(callee) as ts.FunctionLikeDeclaration;
      const context = { self: ts.isArrowFunction(definition) ? undefined : self, home: this.homes.get(callee) };
      return this.intrinsics.get(callee)?.(args) ?? this.invoke(definition, context, args);
    });
  }

  /** Calls a private method, which only the class of the running method can have. */
  callPrivate(name: string, { home }: Frame, self: unknown, args: unknown[]): unknown {
    const { members } = this.source.definitionOf(home?.constructor ?? Object) as ts.ClassLikeDeclaration;
    const method = members.filter(ts.isMethodDeclaration).find((member) => member.name.getText() === name);
    if (!method) throw new Unsupported("a private field");
    return this.invoke(method, { self, home }, args);
  }

  /** `new Class(...args)`. */
  construct(given: unknown, args: unknown[]): unknown {
    return this.eachObject(given, (Class) => {
      if (Class === Float64Array && typeof args[0] === "number") {
        // Each trace of a pass would find one more scratch array, so the loop's variables would never settle.
        if (this.tracer.loop) throw new Unsupported("a new array in a loop whose length depends on the row");
        return this.heap.adopt(new Float64Array(args[0]));
      }
      const made = this.heap.adopt(Object.create(Reflect.get(Class, "prototype") ?? null));
      this.initialize(Class, made, args);
      return made;
    });
  }

  private initialize(Class: object, self: object, args: unknown[]): void {
    const definition = this.source.definitionOf(Class);
    if (!ts.isClassLike(definition)) throw new Unsupported("`new` on what is no class");
    const home: object = Reflect.get(Class, "prototype");
    const isDerived = definition.heritageClauses !== undefined;
    const initialize = (passed = args): void => {
      if (isDerived) this.initialize(Object.getPrototypeOf(Class), self, passed);
      const scope = this.scopeOf({ self, home });
      for (const { name, initializer, modifiers } of definition.members.filter(ts.isPropertyDeclaration)) {
        if (modifiers) continue;
        if (!ts.isIdentifier(name)) throw new Unsupported("a private or computed field");
        this.set(self, name.text, initializer && evaluate(this, initializer, scope));
      }
    };
    const body = definition.members.find(ts.isConstructorDeclaration);
    if (!body || !isDerived) initialize();
    if (body && this.invoke(body, { self, home, initialize }, args) !== undefined) {
      throw new Unsupported("a constructor that returns a value");
    }
  }

  private scopeOf(context: Omit<Frame, "hasReturned" | "result">, outer?: Scope): Scope {
    return new Scope({ ...context, hasReturned: this.tracer.cell(false), result: this.tracer.cell(NOTHING) }, outer);
  }

  private invoke(
    { parameters, body, asteriskToken, modifiers }: ts.FunctionLikeDeclaration,
    context: Omit<Frame, "hasReturned" | "result">,
    args: unknown[],
    outer?: Scope,
  ): unknown {
    const { tracer } = this;
    if (!body || asteriskToken || modifiers) throw new Unsupported("a generator or an async function");
    if (++this.depth > MAX_DEPTH) throw new Unsupported("so deep a recursion");
    const scope = this.scopeOf(context, outer);
    for (const [i, parameter] of parameters.entries()) bind(this, parameter, args[i], scope);
    const { hasReturned, result } = scope.frame;
    if (ts.isBlock(body)) {
      executeAll(this, body.statements, scope);
      tracer.fork(
        this.operators.truth(tracer.read(hasReturned)),
        () => undefined,
        () => tracer.write(result, undefined),
      );
    } else tracer.write(result, evaluate(this, body, scope));
    this.depth--;
    return tracer.read(result);
  }

  /** Applies `use` to each object that a value may be. Where it may also be missing, that becomes a guard. */
  private eachObject(given: unknown, use: (owner: object) => unknown): unknown {
    const { tracer } = this;
    const isChoice = tracer.resolve(given) instanceof Choice;
    return tracer.each(given, (owner) => {
      if (Object(owner) === owner && !(owner instanceof Node || owner instanceof Closure)) return use(owner as object);
      if (!isChoice) throw new Unsupported("a property of what is no object");
      tracer.assume(false);
      return NOTHING;
    });
  }

  private nameOf(key: unknown): string {
    if (typeof key === "string" || typeof key === "number") return `${key}`;
    throw new Unsupported("this key");
  }
}
