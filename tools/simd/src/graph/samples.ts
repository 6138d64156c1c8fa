/** Runs the graph on sample rows. That shows how often each side of a branch is taken, and checks the finished program. */
import { productError } from "../../../../packages/special-functions/src/arithmetic/double-double";
import { type Loop, MAX_PASSES, type Node, type Program, type Side } from "./graph";
import { meaningOf, primary } from "./meaning";

/** A node's value in each row. */
type Column = unknown[];

/** The numbers of some rows. */
export type Rows = readonly number[];

type Kernel = (out: Column, rows: Rows, args: Column[], source: unknown) => void;

/** What one row has stored in a scratch array, latest first. */
interface Stored {
  readonly index: number;
  readonly value: number;
  readonly earlier?: Stored;
}

/** The operations that no scalar function has. `a`, `b`, `c` and `d` are the arguments. */
const EXTRA: Record<string, string> = {
  store: "d[i] ? { index: b[i], value: c[i], earlier: a[i] } : a[i]",
  load: "source.find(a[i], b[i])",
  after: "a[i]",
  guard: "a[i]",
  "product error": "source.productError(a[i], b[i], c[i])",
};

/**
 * Stands for an element of a scratch array that its row has not written, where a module would find what an earlier row
 * left. An answer that uses it is wrong, and so is caught. NaN would pass for a row that is left to the law.
 */
const LEFT_OVER = 12345.6789;

const HELPERS = {
  productError,
  find(latest: Stored | undefined, index: number): number {
    let stored = latest;
    while (stored && stored.index !== index) stored = stored.earlier;
    return stored?.value ?? LEFT_OVER;
  },
};

const BITS = new DataView(new ArrayBuffer(8));
const ARGUMENTS = ["a", "b", "c", "d"].map((name) => primary(`${name}[i]`));
const kernels = new Map<string, Kernel>();
const kernelsOfNodes = new WeakMap<Node, Kernel>();

function kernelOf(node: Node): Kernel {
  const known = kernelsOfNodes.get(node);
  if (known) return known;
  const value = EXTRA[node.op] ?? meaningOf(node, ARGUMENTS.slice(0, node.args.length), "source").text;
  const step = `${node.op.endsWith(" word") ? "source.setFloat64(0, a[i], true);" : ""} out[i] = ${value};`;
  if (!kernels.has(step)) {
    kernels.set(
      step,
      new Function(
        "out",
        "rows",
        "{ 0: a, 1: b, 2: c, 3: d }",
        "source",
        `for (const i of rows) { ${step} }`,
      ) as Kernel,
    );
  }
  kernelsOfNodes.set(node, kernels.get(step) as Kernel);
  return kernels.get(step) as Kernel;
}

/** The values of nodes in a fixed set of rows, computed when they are first asked for. */
export class Samples {
  readonly all: Rows;
  private readonly columns = new Map<Node, Column>();

  /** For rows of numbers and of booleans, which the "column" and "flag" nodes read. */
  constructor(private readonly inputs: readonly { columns: readonly number[]; flags: readonly boolean[] }[]) {
    this.all = inputs.map((_, i) => i);
  }

  /** Those of the rows that take every one of the sides. */
  taking(sides: readonly Side[], rows = this.all): Rows {
    return sides.reduce((left, { truth, outcome }) => {
      const values = this.of(truth);
      return left.filter((i) => values[i] === outcome);
    }, rows);
  }

  /** The rows that reach a guard and fail it. */
  failing(guard: Node): Rows {
    return this.taking([...guard.path, { truth: guard.args[0], outcome: false }]);
  }

  /** A program's answer in each row, or NaN where a guard fails. */
  answers({ result, guards }: Program): number[] {
    const answers = [...this.of(result)] as number[];
    for (const guard of guards) for (const i of this.failing(guard)) answers[i] = NaN;
    return answers;
  }

  private of(node: Node): Column {
    // Only a loop is confined to its path, since other rows might keep it going for long.
    if (!this.columns.has(node)) this.compute(node, node.loop ? this.taking(node.path) : this.all);
    return this.columns.get(node) as Column;
  }

  private compute(node: Node, rows: Rows): void {
    const { op, args, detail, loop } = node;
    const out = this.columns.get(node) ?? new Array(this.all.length);
    if (loop) this.run(loop, rows);
    else if (op === "constant") out.fill(node.type === "truth" ? detail === 1 : detail);
    else if (op === "column" || op === "flag") for (const i of rows) out[i] = this.inputs[i][`${op}s`][detail];
    else if (op === "exit") {
      this.of(args[0]);
      const final = this.of((args[0].loop as Loop).variables[detail]);
      for (const i of rows) out[i] = final[i];
    } else if (args.length > 0) {
      const source = node.table ?? (op in EXTRA ? HELPERS : BITS);
      kernelOf(node)(
        out,
        rows,
        args.map((arg) => this.of(arg)),
        source,
      );
    }
    this.columns.set(node, out);
  }

  /** Leaves each variable of a loop with its last value. */
  private run({ variables, initial, next, entry, condition, body }: Loop, rows: Rows): void {
    const assign = (sources: readonly Node[], to: Rows): void => {
      const values = sources.map((source) => this.of(source)).map((column) => to.map((i) => column[i]));
      for (const [k, variable] of variables.entries()) {
        const column = this.of(variable);
        for (const [j, i] of to.entries()) column[i] = values[k][j];
      }
    };
    assign(initial, rows);
    let active = this.taking([{ truth: entry, outcome: true }], rows);
    for (let pass = 0; pass < MAX_PASSES && active.length > 0; pass++) {
      for (const node of body) this.compute(node, active);
      // A row that has failed a guard of the loop has no answer, however it would go on.
      active = this.taking(
        [condition, variables[0]].map((truth) => ({ truth, outcome: true })),
        active,
      );
      assign(next, active);
    }
    for (const i of active) this.of(variables[0])[i] = false;
  }
}
