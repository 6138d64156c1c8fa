/** Compiles targets: it follows each formula from the family's descriptor, and writes the graph as SIMD or as scalar code. */
import { createRng, type Family } from "@dist/core";
import { Node } from "./graph/graph";
import type { Interpreter } from "./interpreter/interpreter";
import { Source } from "./interpreter/source";
import { Choice } from "./interpreter/tracer";
import { type Bundle, bundleLibrary, type Copy, runLibrary } from "./library";
import { answer, type Row, randomRow } from "./rows";
import type { ScalarFamily } from "./scalar/module";
import { FORMULAS, type Formula, type Target } from "./targets";
import { type Job, type Traced, trace } from "./trace";
import { type Assembled, assemble } from "./wasm/assemble";
import { schedule } from "./wasm/schedule";

const SAMPLE_ROWS = 1000;

/** The function that gives the tables of a target's formulas, and where its generated file finds that. */
export function tablesOf({ path }: Target): { name: string; from: string } {
  return path.startsWith("discrete")
    ? { name: "massTables", from: "../../shared/masses/log-factorials" }
    : { name: "elementaryTables", from: "@dist/special-functions/internal" };
}

/** Compiles targets from the library's source. */
export class Compiler {
  /** The copy of the library that makes the sample rows and their true answers. */
  readonly running: Copy;
  /** The copy that the interpreter follows. Its scratch objects stay as they were made, so no target affects another. */
  private readonly followed: Copy;
  private readonly source: Source;
  private readonly tables = new Map<string, Float64Array[]>();

  private constructor(bundle: Bundle) {
    this.running = runLibrary(bundle);
    this.source = new Source(bundle.text, bundle.locate);
    this.followed = this.source.lookUp("COPY") as Copy;
  }

  /** A compiler for the library's source as it is now. */
  static async load(): Promise<Compiler> {
    return new Compiler(await bundleLibrary());
  }

  /** A target's formula for rows of a d, p or q function. */
  traceRows(target: Target, formula: Formula): Traced {
    const { followed, running } = this;
    const { entries, exports } = followed;
    const family = this.familyOf(target);
    const rows = this.rowsOf(target, formula);
    return this.trace(target, {
      rows,
      expected: rows.map((row) => answer(running.exports, target, formula, row)),
      run(interpreter, { columns: [x, ...values], flags }) {
        keepProductsWhole(interpreter, exports.productError);
        const isOptional = (k: number): boolean => target.forms !== undefined && k >= (target.required?.length ?? 0);
        const given = values.map((value, k) => (isOptional(k) ? new Choice(flags[k + 1], value, undefined) : value));
        const law = interpreter.call(entries.lawOfRow, undefined, [family, entries.boundsOfFamily(family), ...given]);
        return interpreter.call(entries.askRow, undefined, [law, family.isDiscrete, formula, x, flags[0]]);
      },
    });
  }

  /** The WebAssembly module of a target, and the programs in it. */
  simd(target: Target): Assembled & { formulas: Map<Formula, Traced> } {
    const formulas = new Map(target.formulas.map((formula) => [formula, this.traceRows(target, formula)]));
    const schedules = [...formulas].map(
      ([name, { graph, program, samples }]) => [name, schedule(graph, program, samples)] as const,
    );
    return { ...assemble(new Map(schedules), this.tablesOf(target)), formulas };
  }

  /** The scalar functions of a target that has them. They take what a law's methods take, and valid parameters. */
  scalar(target: Target): ScalarFamily {
    const { followed, running } = this;
    const { law: name, formulas: overridden = FORMULAS } = target.scalar as NonNullable<Target["scalar"]>;
    const [family, live] = [this.familyOf(target), running.families[target.path]];
    let fields: string[] = [];
    const traceLaw = (formula: Formula): Traced => {
      const rows = this.rowsOf(target, formula).map(({ columns: [x, ...values], flags }) => ({
        columns: [formula === "inverse" ? Math.min(x, 1 - x) : x, ...values],
        flags,
      }));
      return this.trace(target, {
        rows,
        expected: rows.map(({ columns: [x, ...values], flags }) =>
          running.entries.askLaw(live.law(...values) as never, false, formula, x, flags[0]),
        ),
        run(interpreter, { columns: [x, ...values], flags }) {
          const law = interpreter.call(family.law, family, values) as object;
          fields = values.map((value) => interpreter.heap.keyOf(law, value) as string);
          if (fields.some((field) => field === undefined))
            throw new Error(`${name} must keep each parameter in a field`);
          return interpreter.call(followed.entries.askLaw, undefined, [law, false, formula, x, flags[0]]);
        },
      });
    };
    const formulas = new Map(FORMULAS.map((formula) => [formula, traceLaw(formula)]));
    return { law: name, fields, formulas, overridden, tables: this.tablesOf(target) };
  }

  private familyOf({ path }: Target): Family {
    const family = this.followed.families[path];
    if (!family) throw new Error(`No family takes packages/${path}.generated.ts: give it one by simd.addTo(family)`);
    return family;
  }

  private tablesOf(target: Target): Float64Array[] {
    const { name } = tablesOf(target);
    if (!this.tables.has(name)) this.tables.set(name, this.followed.exports[name]() as Float64Array[]);
    return this.tables.get(name) as Float64Array[];
  }

  private rowsOf(target: Target, formula: Formula): Row[] {
    const rng = createRng(`${target.stem} ${formula}`);
    return Array.from({ length: SAMPLE_ROWS }, () => randomRow(this.running.exports, target, formula, rng));
  }

  private trace(target: Target, job: Omit<Job, "source" | "tables">): Traced {
    return trace({ ...job, source: this.source, tables: this.tablesOf(target) });
  }
}

/** Makes one node of each `productError(a, b, a * b)` of two unknown numbers, which a fused multiply-add can replace. */
export function keepProductsWhole({ intrinsics, tracer }: Interpreter, productError: unknown): void {
  intrinsics.set(productError, (args) => {
    const [a, b, product] = args.map((arg) => tracer.resolve(arg));
    if (!(a instanceof Node && b instanceof Node && product instanceof Node)) return undefined;
    const isProduct = product.op === "f64x2.mul" && product.args[0] === a && product.args[1] === b;
    return isProduct ? tracer.graph.node("product error", "double", [a, b, product]) : undefined;
  });
}
