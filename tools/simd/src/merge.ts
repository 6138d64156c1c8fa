/**
 * If-conversion: joins the traces of many rows into one graph without branches, which computes both sides of each
 * branch and selects between them. A side that few rows take is not compiled, and its condition becomes a guard.
 */
import type { Graph, Node } from "./graph";
import { fewerGuards } from "./guards";
import type { Steps } from "./steps";
import type { Decision, Trace } from "./tracer";

/** A side of a branch that fewer than this share of the rows take is left to JavaScript. */
const RARE = 0.01;

/** A result, which holds in the rows where every guard is true. Guards are listed by their step. */
interface Guarded {
  readonly result: Node;
  readonly guards: ReadonlyMap<number, Node>;
}

/** Joins the two sides of one branch. */
class Fork {
  private readonly joined = new Map<string, Node>();

  constructor(
    private readonly graph: Graph,
    private readonly steps: Steps,
    private readonly condition: Node,
    private readonly step: number,
  ) {}

  /** Selects between the two results. The guards of each side apply only to the rows that take it. */
  joinGuarded(yes: Guarded, no: Guarded): Guarded {
    const always = this.graph.constant(1, "truth");
    const steps = new Set([...yes.guards.keys(), ...no.guards.keys()]);
    const guard = (step: number): Node => this.join(yes.guards.get(step) ?? always, no.guards.get(step) ?? always);
    return { result: this.join(yes.result, no.result), guards: new Map([...steps].map((step) => [step, guard(step)])) };
  }

  /**
   * Where both sides reach the same step, it is computed once, on selected arguments. So the code after a branch is
   * shared.
   */
  private join(yes: Node, no: Node): Node {
    if (yes === no) return yes;
    const key = `${yes.id} ${no.id}`;
    if (!this.joined.has(key))
      this.joined.set(key, isSameStep(yes, no) ? this.joinArguments(yes, no) : this.select(yes, no));
    return this.joined.get(key) as Node;
  }

  private joinArguments(yes: Node, no: Node): Node {
    const args = yes.args.map((arg, i) => this.join(arg, no.args[i]));
    return this.graph.node(yes.op, yes.type, args, yes.detail, yes.step);
  }

  private select(yes: Node, no: Node): Node {
    return this.graph.select(this.condition, yes, no, this.steps.named(`${this.step} between ${yes.step} ${no.step}`));
  }
}

function isSameStep(a: Node, b: Node): boolean {
  const isAlike = a.step !== 0 && a.step === b.step && a.op === b.op && a.type === b.type && a.detail === b.detail;
  return isAlike && a.args.every((arg, i) => arg.type === b.args[i].type);
}

/** Merges traces that agree on their first `depth` decisions. A side that none of them takes becomes a guard. */
function mergeFrom(graph: Graph, steps: Steps, traces: readonly Trace[], depth: number): Guarded {
  const next = traces[0].decisions[depth];
  if (traces.some(({ decisions }) => decisions[depth]?.truth !== next?.truth)) {
    throw new Error("rows that went the same way met different branches: the formula depends on earlier rows");
  }
  if (next === undefined) return { result: traces[0].result as Node, guards: new Map() };
  const branches = [true, false]
    .map((outcome) => traces.filter(({ decisions }) => decisions[depth].outcome === outcome))
    .filter((branch) => branch.length > 0)
    .map((branch) => mergeFrom(graph, steps, branch, depth + 1));
  if (branches.length === 2) return new Fork(graph, steps, next.truth, next.step).joinGuarded(branches[0], branches[1]);
  const guard = next.outcome ? next.truth : graph.not(next.truth, next.step);
  return { result: branches[0].result, guards: new Map([[next.step, guard], ...branches[0].guards]) };
}

/** Eliminates common subexpressions. Without their step numbers, two steps that compute the same become one node. */
function withoutSteps(graph: Graph, nodes: readonly Node[]): Node[] {
  const known = new Map<Node, Node>();
  const plain = (node: Node): Node => {
    if (!known.has(node)) known.set(node, simplified(graph, node, node.args.map(plain)));
    return known.get(node) as Node;
  };
  return nodes.map(plain);
}

function simplified(graph: Graph, { op, type, detail }: Node, args: readonly Node[]): Node {
  if (op !== "v128.bitselect") return graph.node(op, type, args, detail);
  const [yes, no, condition] = args;
  const isTrue = (node: Node): boolean => node === graph.constant(1, "truth");
  if (isTrue(no)) return graph.node("v128.or", type, [graph.not(condition), yes]);
  return isTrue(yes) ? graph.node("v128.or", type, [condition, no]) : graph.select(condition, yes, no);
}

/** A formula for two rows at once. */
export interface Program {
  readonly result: Node;
  /** The result is right in the rows where all of these are true. */
  readonly guards: readonly Node[];
}

/** Drops the traces that have no result, and those that take a rare branch, which every row would otherwise pay for. */
function usualTraces(traces: readonly Trace[]): Trace[] {
  const answered = traces.filter(({ result }) => result);
  const branchOf = ({ step, outcome }: Decision): number => (outcome ? step : -step);
  const counts = new Map<number, number>();
  for (const branch of answered.flatMap(({ decisions }) => decisions.map(branchOf)))
    counts.set(branch, (counts.get(branch) ?? 0) + 1);
  const isUsual = (decision: Decision): boolean => (counts.get(branchOf(decision)) as number) >= RARE * traces.length;
  return answered.filter(({ decisions }) => decisions.every(isUsual));
}

/** One program for the usual traces. A row that takes a branch which none of them took fails a guard. */
export function merge(graph: Graph, steps: Steps, traces: readonly Trace[]): Program {
  const merged = mergeFrom(graph, steps, usualTraces(traces), 0);
  const [result, ...guards] = withoutSteps(graph, [merged.result, ...merged.guards.values()]);
  // A result that is NaN needs no guard to say so.
  const isNumber = graph.not(graph.node("f64x2.ne", "truth", [result, result]));
  return {
    result,
    guards: fewerGuards(
      graph,
      guards.filter((guard) => guard !== isNumber),
    ),
  };
}
