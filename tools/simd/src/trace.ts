/** Turns a run of some code into a program, and checks that against the code's true answers. */
import type { Graph, Node, Program } from "./graph/graph";
import { fewerGuards } from "./graph/guards";
import { Samples } from "./graph/samples";
import { Interpreter } from "./interpreter/interpreter";
import type { Source } from "./interpreter/source";
import { Tracer } from "./interpreter/tracer";
import type { Row } from "./rows";

/** What is to be compiled. */
export interface Job {
  readonly source: Source;
  /** The filled parts of the arrays that the source fills at first use. */
  readonly tables: readonly Float64Array[];
  /** Rows that show the usual paths, and the answer of the running code for each. */
  readonly rows: readonly Row[];
  readonly expected: readonly number[];
  /** Runs the code on a row's unknown numbers and booleans. */
  run(interpreter: Interpreter, row: { columns: Node[]; flags: Node[] }): unknown;
}

/** A program, and what is known of it. */
export interface Traced {
  readonly graph: Graph;
  readonly program: Program;
  readonly rows: readonly Row[];
  readonly samples: Samples;
  /** The share of the sample rows that it answers. */
  readonly answered: number;
}

/** The program of a job. It throws for code that it cannot follow, and if any sample row would get other bits. */
export function trace({ source, tables, rows, expected, run }: Job): Traced {
  const samples = new Samples(rows);
  const tracer = new Tracer(samples);
  const { graph, operations } = tracer;
  const value = run(new Interpreter(source, tracer, tables), {
    columns: rows[0].columns.map((_, k) => graph.node("column", "double", [], k)),
    flags: rows[0].flags.map((_, k) => graph.node("flag", "truth", [], k)),
  });
  const program = { result: operations.double(tracer.nodeOf(value)), guards: fewerGuards(tracer.guards) };
  const answers = samples.answers(program);
  const wrong = answers.findIndex((answer, i) => !Number.isNaN(answer) && !Object.is(answer, expected[i]));
  if (wrong >= 0) {
    const values = `${answers[wrong]} for ${expected[wrong]} at ${rows[wrong].columns.join(", ")}`;
    throw new Error(`the compiled formula gives ${values}. Does the code use a value from an earlier row?`);
  }
  const answered = answers.filter((answer) => !Number.isNaN(answer)).length / rows.length;
  if (answered === 0) throw new Error("the compiled formula answers none of the sample rows");
  return { graph, program, rows, samples, answered };
}
