/**
 * Compiles one target. It traces the one-number call on many random rows, merges the traces into a graph without
 * branches, schedules that graph as short loops, and assembles them into a WebAssembly module.
 */
import { createRng } from "@dist/core";
import { assemble } from "./assemble";
import { Graph } from "./graph";
import { type Library, loadLibrary } from "./library";
import { merge } from "./merge";
import { answer, type Row, randomRow } from "./rows";
import { type Schedule, schedule } from "./schedule";
import { Steps } from "./steps";
import type { Formula, Target } from "./targets";
import { type Trace, Tracer } from "./tracer";

const TRACED_ROWS = 1000;

/** Rows that are traced first and thrown away, so that no scratch object still holds the values that it was made with. */
const DISCARDED_ROWS = 50;

/** A target's module. */
export interface Compiled {
  readonly code: Uint8Array;
  /** The number of operations in each formula. */
  readonly sizes: Readonly<Record<string, number>>;
}

/** The function that gives the tables of a target's formulas, and where its generated file finds that. */
export function tablesOf({ path }: Target): { name: string; from: string } {
  return path.startsWith("discrete")
    ? { name: "massTables", from: "../../shared/masses/log-factorials" }
    : { name: "elementaryTables", from: "@dist/special-functions/internal" };
}

/** Compiles targets, with one instrumented copy of the library. */
export class Compiler {
  private constructor(
    private readonly graph: Graph,
    private readonly steps: Steps,
    private readonly tracer: Tracer,
    private readonly library: Library,
  ) {}

  /** A compiler for the library's source as it is now. */
  static async load(): Promise<Compiler> {
    const [graph, steps] = [new Graph(), new Steps()];
    const tracer = new Tracer(graph, steps);
    return new Compiler(graph, steps, tracer, await loadLibrary(tracer));
  }

  /** The module of a target. */
  compile(target: Target): Compiled {
    const tables = this.library[tablesOf(target).name]() as Float64Array[];
    this.tracer.tables = tables;
    const schedules = new Map(target.formulas.map((formula) => [formula, this.scheduleOf(target, formula)]));
    const sizes = [...schedules].map(([formula, each]) => [
      formula,
      [...each.preparation, ...each.stages].flat().length,
    ]);
    const tableLength = tables.reduce((sum, { length }) => sum + length, 0);
    return { code: assemble(schedules, tableLength), sizes: Object.fromEntries(sizes) };
  }

  private scheduleOf(target: Target, formula: Formula): Schedule {
    const rng = createRng(`${target.stem} ${formula}`);
    const rows = Array.from({ length: DISCARDED_ROWS + TRACED_ROWS }, () =>
      randomRow(this.library, target, formula, rng),
    );
    const traces = rows.map((row) => this.trace(target, formula, row));
    return schedule(this.graph, merge(this.graph, this.steps, traces.slice(DISCARDED_ROWS)));
  }

  private trace(target: Target, formula: Formula, row: Row): Trace {
    const isTrue = (flag: boolean): unknown => this.tracer.decide(-1, flag);
    const call = (columns: unknown, flags: unknown): number =>
      answer(this.library, target, formula, { columns, flags } as Row, isTrue);
    return this.tracer.record(call, row.columns, row.flags);
  }
}
