/**
 * Cuts a program into stages, each of which becomes a short loop over many rows. A formula is a long chain of dependent
 * operations, and only in a short loop does the processor overlap many rows: 32 ns a row for a log beta density, not 53.
 */
import { type Graph, inOrder, type Node } from "./graph";
import { allOf } from "./guards";
import type { Program } from "./merge";

/** Stages twice as long take a tenth more time on AMD's Zen 3. Shorter ones make more code, and gain nothing. */
const STAGE_LENGTH = 24;

/** The operations of a program, in the order in which they run. */
export interface Schedule {
  /** The stages that do not depend on the point, and so need not run again while the parameters stay the same. */
  readonly preparation: readonly Node[][];
  /** The others. The very last operation is the answer: the result, or NaN where a guard fails. */
  readonly stages: readonly Node[][];
}

function inStages(nodes: readonly Node[]): Node[][] {
  const count = Math.ceil(nodes.length / STAGE_LENGTH);
  const start = (stage: number): number => Math.round((stage * nodes.length) / count);
  return Array.from({ length: count }, (_, stage) => nodes.slice(start(stage), start(stage + 1)));
}

/** The schedule of a program. */
export function schedule(graph: Graph, { result, guards }: Program): Schedule {
  // Nodes run in order of rank. One that does not depend on the point has rank 0, and goes into the preparation. One
  // that only a guard needs takes the rank of its last argument, so it runs as soon as it can.
  const places = new Map(inOrder(result).map((node, i) => [node, i + 1]));
  const ranks = new Map([[graph.node("column", "double", [], 0), 1]]);
  const rankOf = (node: Node): number => {
    if (!ranks.has(node)) {
      const latest = Math.max(0, ...node.args.map(rankOf));
      ranks.set(node, latest && (places.get(node) ?? latest));
    }
    return ranks.get(node) as number;
  };
  const byRank = (a: Node, b: Node): number => rankOf(a) - rankOf(b);
  // A double with every bit set is a NaN.
  const answer = graph.node("v128.or", "double", [result, graph.not(allOf(graph, [...guards].sort(byRank)))]);
  const nodes = inOrder(answer)
    .filter(({ args }) => args.length > 0)
    .sort(byRank);
  return {
    preparation: inStages(nodes.filter((node) => rankOf(node) === 0)),
    stages: inStages(nodes.filter((node) => rankOf(node) > 0)),
  };
}
