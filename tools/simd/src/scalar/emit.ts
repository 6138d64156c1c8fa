/** Writes a program as straight JavaScript for one row, with real branches and no objects. */
import { Node, type Program, type Side, takes } from "../graph/graph";
import { asNumber, conjunction, type Expression, meaningOf, negation, primary } from "../graph/meaning";
import { type Branch, type Item, nest, nodesOf } from "../graph/nest";
import type { Traced } from "../trace";
import { straighten } from "./straighten";

/** An expression that is used once is written where it is used, unless it is longer than this. */
const MAX_INLINED = 60;

/** How the code names what lies outside it. */
export interface Names {
  /** A "column" or a "flag". */
  input(node: Node): string;
  table(table: ArrayLike<number>): string;
}

/** The statements of one function. */
class ScalarWriter {
  private readonly expressions = new Map<Node, Expression>();
  /** For each node: the list of items in which it is made, and those in which it is used. */
  private readonly homes = new Map<Node, readonly Item[]>();
  private readonly users = new Map<Node, (readonly Item[])[]>();
  private readonly parents = new Map<readonly Item[], readonly Item[]>();
  /** The variables that are used outside the branch that sets them. */
  private readonly hoisted: string[] = [];
  /** The double whose words are in `BITS`. */
  private inBits: Node | undefined = undefined;
  /** The sides of the branches around the statement that is being written. */
  private path: readonly Side[] = [];
  private count = 0;

  constructor(private readonly names: Names) {}

  write(program: Program, items: readonly Item[]): string[] {
    this.survey(items);
    this.use(program.result, items);
    const lines = this.block(items);
    return [...this.hoisted, ...lines, `CELLS[0] = ${this.of(program.result).text};`, "return true;"];
  }

  private use(node: Node, items: readonly Item[]): void {
    this.users.set(node, [...(this.users.get(node) ?? []), items]);
  }

  private survey(items: readonly Item[]): void {
    for (const item of items) {
      if (item instanceof Node) {
        this.homes.set(item, items);
        for (const arg of item.args) this.use(arg, items);
        // Without its branch, a guard reads the conditions of its path, and a select of truths reads its own twice.
        if (item.op === "guard") for (const { truth } of item.path) this.use(truth, items);
        if (item.op === "select" && item.type === "truth") this.use(item.args[2], items);
        continue;
      }
      this.use(item.truth, items);
      for (const select of item.selects) this.homes.set(select, items);
      for (const [k, side] of [item.yes, item.no].entries()) {
        this.parents.set(side, items);
        this.survey(side);
        for (const { args } of item.selects) this.use(args[k], side);
      }
    }
  }

  private of(node: Node): Expression {
    if (node.op === "constant") return meaningOf(node, [], "");
    return this.expressions.get(node) ?? primary(this.names.input(node));
  }

  /** Names a variable for a node, and tells whether it has been declared at the top of the function. */
  private variable(node: Node): { name: string; isHoisted: boolean } {
    const name = `v${this.count++}`;
    const isInside = (items?: readonly Item[]): boolean =>
      items !== undefined && (items === this.homes.get(node) || isInside(this.parents.get(items)));
    const isHoisted = !this.users.get(node)?.every(isInside);
    if (isHoisted) this.hoisted.push(`let ${name} = ${node.type === "truth" ? "false" : "0"};`);
    this.expressions.set(node, primary(name));
    return { name, isHoisted };
  }

  private define(node: Node, value: Expression): string[] {
    const [user, ...others] = this.users.get(node) ?? [];
    // The words of a double must be read before `BITS` takes another.
    const isMovable = value.text.length <= MAX_INLINED && !node.op.endsWith(" word");
    if (isMovable && others.length === 0 && user === this.homes.get(node)) {
      this.expressions.set(node, value);
      return [];
    }
    const { name, isHoisted } = this.variable(node);
    return [`${isHoisted ? "" : "const "}${name} = ${value.text};`];
  }

  private block(items: readonly Item[], ...sides: Side[]): string[] {
    const { path } = this;
    this.path = [...path, ...sides];
    this.inBits = undefined;
    const lines = items.flatMap((item) => (item instanceof Node ? this.statement(item) : this.branch(item)));
    this.inBits = undefined;
    this.path = path;
    return lines;
  }

  private statement(node: Node): string[] {
    const { op, args, table } = node;
    if (op === "guard") {
      const sides = [{ truth: args[0], outcome: false }, ...node.path.filter((side) => !takes(this.path, side))];
      const tests = sides.map(({ truth, outcome }) => (outcome ? this.of(truth) : negation(this.of(truth))));
      return [`if (${conjunction(tests)}) return false;`];
    }
    if (op === "select") return this.pick(node);
    const value = meaningOf(
      node,
      args.map((arg) => this.of(arg)),
      table ? this.names.table(table) : "BITS",
    );
    if (!op.endsWith(" word") || this.inBits === args[0]) return this.define(node, value);
    this.inBits = args[0];
    return [`BITS.setFloat64(0, ${this.of(args[0]).text}, true);`, ...this.define(node, value)];
  }

  /** A select without a branch, which V8 has no other way to make. */
  private pick(node: Node): string[] {
    const [yes, no, truth] = node.args.map((arg) => this.of(arg));
    const [ifYes, ifNo, condition] = [yes, no, truth].map((each) => asNumber(each).text);
    const isTruth = node.type === "truth";
    const stores = isTruth ? [] : [`PICK[0] = ${no.text};`, `PICK[1] = ${yes.text};`];
    const value = isTruth ? `((${condition} & ${ifYes}) | (~${condition} & ${ifNo})) === 1` : `PICK[${condition}]`;
    const { name, isHoisted } = this.variable(node);
    return [...stores, `${isHoisted ? "" : "const "}${name} = ${value};`];
  }

  private branch({ truth, yes, no, selects }: Branch): string[] {
    const sides = [this.block(yes, { truth, outcome: true }), this.block(no, { truth, outcome: false })];
    if (sides.flat().length === 0 && selects.length === 1) {
      return this.define(
        selects[0],
        meaningOf(
          selects[0],
          selects[0].args.map((arg) => this.of(arg)),
          "",
        ),
      );
    }
    const declarations = selects.flatMap((select) => {
      const { name, isHoisted } = this.variable(select);
      for (const [k, lines] of sides.entries()) lines.push(`${name} = ${this.of(select.args[k]).text};`);
      return isHoisted ? [] : `let ${name}: ${select.type === "truth" ? "boolean" : "number"};`;
    });
    const [first, second] = sides.map((lines) => lines.map((line) => `  ${line}`));
    if (first.length === 0) return [`if (${negation(this.of(truth)).text}) {`, ...second, "}"];
    return [
      ...declarations,
      `if (${this.of(truth).text}) {`,
      ...first,
      ...(second.length > 0 ? ["} else {", ...second] : []),
      "}",
    ];
  }
}

/**
 * The body of a function that gives false if a guard fails. Otherwise it leaves the result in `CELLS[0]`, and gives
 * true. It reads the words of a double through a `DataView` named `BITS`, and selects through an array named `PICK`.
 */
export function emitScalar({ program, samples }: Traced, names: Names): string[] {
  const items = nest(program);
  if (nodesOf(items).some(({ type }) => type === "effect")) throw new Error("a scalar function cannot have a loop");
  return new ScalarWriter(names).write(program, straighten(items, samples));
}
