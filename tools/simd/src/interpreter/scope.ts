/** The variables of a running function. */
import type ts from "typescript";
import type { Cell } from "./tracer";

/** One call of a function. */
export interface Frame {
  /** Its `this`. */
  readonly self: unknown;
  /** For a method: the prototype that holds it, from which `super` and private methods are found. */
  readonly home?: object;
  /** For a constructor: runs `super(...)`, by default on its own arguments, and then the field initialisers. */
  readonly initialize?: (args?: unknown[]) => void;
  readonly hasReturned: Cell;
  readonly result: Cell;
}

/** The innermost loop: whether the row has left it by `break`, and whether it has left the present pass. */
export interface Exits {
  readonly hasBroken: Cell;
  readonly hasContinued: Cell;
}

/** The variables of one block. */
export class Scope {
  readonly variables = new Map<string, Cell>();

  constructor(
    readonly frame: Frame,
    private readonly parent?: Scope,
    readonly exits?: Exits,
  ) {}

  /** The scope of a block inside this one. */
  inner(exits = this.exits): Scope {
    return new Scope(this.frame, this, exits);
  }

  /** The cell of a local variable. */
  find(name: string): Cell | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }
}

/** An arrow function that the run has made, with the variables around it. */
export class Closure {
  constructor(
    readonly definition: ts.ArrowFunction,
    readonly scope: Scope,
  ) {}
}
