/**
 * Cuts a program into stages, each of which becomes a short loop over many rows. A formula is a long chain of dependent
 * operations, and only in a short loop does the processor overlap many rows: 32 ns a row for a log beta density, not 53.
 * Both sides of a cheap branch run on every row. A costly side runs only on its own rows, packed together.
 */
import { type Graph, inOrder, Node, type Program, type Side } from "../graph/graph";
import { type Branch, type Item, nest, nodesOf } from "../graph/nest";
import type { Samples } from "../graph/samples";

/**
 * About this many operations make a stage. Stages twice as long take a tenth more time on AMD's Zen 3. Shorter ones make
 * more code, and gain nothing.
 */
const STAGE_LENGTH = 24;

/** A side is packed if that saves more operations a row than listing, gathering and scattering its rows would cost. */
const PACKING_COST = 45;

/** The rows of a parent region that take one side of a branch. The outermost region has no side, and every row. */
export interface Region {
  readonly depth: number;
  readonly side?: Side;
}

/** One loop over the rows of a region. It either computes some nodes, or lists the rows of a region inside it. */
export interface Stage {
  readonly region: Region;
  readonly nodes: readonly Node[];
  readonly packs?: Region;
}

/** The operations of a program, in the order in which they run. */
export interface Schedule {
  /** The stages that do not depend on the point, and so need not run again while the parameters stay the same. */
  readonly preparation: readonly Stage[];
  /** The others. The very last operation is the answer: the result, or NaN where a guard fails. */
  readonly stages: readonly Stage[];
}

/** The nodes whose values a stage reads, once for each use. */
export function inputsOf({ nodes, packs }: Stage): Node[] {
  return packs?.side ? [packs.side.truth] : nodes.flatMap(({ args }) => args);
}

/** Roughly how many operations the nodes take. The exact rounding error of a product takes many, and the rest one each. */
function costOf(nodes: readonly Node[]): number {
  return nodes.reduce((sum, { op }) => sum + (op === "product error" ? 12 : 1), 0);
}

/** Lays nested items out in a line of one-node stages, and turns their guards into masks. */
class Layout {
  readonly line: Stage[] = [];
  private readonly fixed = new Map<Node, boolean>();

  constructor(
    private readonly graph: Graph,
    private readonly samples: Samples,
  ) {}

  /** Whether a node depends on the parameters alone. */
  isFixed(node: Node): boolean {
    if (!this.fixed.has(node)) {
      const varies = node.type === "effect" || (node.op === "column" && node.detail === 0);
      this.fixed.set(node, !varies && node.args.every((arg) => this.isFixed(arg)));
    }
    return this.fixed.get(node) as boolean;
  }

  /** Adds items, which the rows of `path` run. It gives the mask of the rows that meet their guards, if there are any. */
  add(items: readonly Item[], region: Region, path: readonly Side[]): Node | undefined {
    // The guards on the parameters alone are gathered apart, so that they can be prepared.
    let fixedMask: Node | undefined;
    let varyingMask: Node | undefined;
    for (const item of items) {
      let guard: Node | undefined;
      if (!(item instanceof Node)) guard = this.addBranch(item, region, path);
      else if (item.op === "guard") guard = item.args[0];
      else this.push(item, region);
      if (guard === undefined) continue;
      if (this.isFixed(guard)) fixedMask = this.both(fixedMask, guard, region);
      else varyingMask = this.both(varyingMask, guard, region);
    }
    return varyingMask ? this.both(fixedMask, varyingMask, region) : fixedMask;
  }

  push(node: Node, region: Region): Node {
    this.line.push({ region, nodes: [node] });
    return node;
  }

  /** Adds both sides of a branch. In the mask that it gives, each row answers to the guards of its own side alone. */
  private addBranch({ truth, yes, no, selects }: Branch, region: Region, path: readonly Side[]): Node | undefined {
    const yesMask = this.addSide(yes, region, path, { truth, outcome: true });
    const noMask = this.addSide(no, region, path, { truth, outcome: false });
    for (const select of selects) this.push(select, region);
    const always = this.graph.constant(1, "truth");
    return yesMask || noMask ? this.make("select", [yesMask ?? always, noMask ?? always, truth], region) : undefined;
  }

  private addSide(items: readonly Item[], region: Region, path: readonly Side[], side: Side): Node | undefined {
    const [nodes, inner] = [nodesOf(items), [...path, side]];
    // This is the share of rows that packing would spare. It is NaN if no sample comes this way, and then saves nothing.
    const spared = 1 - this.samples.taking(inner).length / this.samples.taking(path).length;
    // A loop or a store must not run on the rows of the other side.
    const isPacked = nodes.some(({ loop, op }) => loop || op === "store") || spared * costOf(nodes) > PACKING_COST;
    if (!isPacked) return this.add(items, region, inner);
    const packs = { depth: region.depth + 1, side };
    this.line.push({ region, nodes: [], packs });
    return this.add(items, packs, inner);
  }

  private both(all: Node | undefined, truth: Node, region: Region): Node {
    if (all === undefined) return truth;
    if (truth.op === "v128.not") return this.make("v128.andnot", [all, truth.args[0]], region);
    return this.make("v128.and", [all, truth], region);
  }

  private make(op: string, args: readonly Node[], region: Region): Node {
    return this.push(this.graph.unique(op, "truth", args), region);
  }
}

/** Joins neighbours of one region into stages of about equal length. A loop and its exits are a stage of their own. */
function inStages(line: readonly Stage[]): Stage[] {
  const exits = line.flatMap(({ nodes }) => nodes).filter(({ op }) => op === "exit");
  const runs: { region: Region; nodes: Node[]; packs?: Region }[] = [];
  for (const { region, nodes, packs } of line) {
    const [node] = nodes;
    const last = runs.at(-1);
    if (packs) runs.push({ region, nodes: [], packs });
    else if (node.loop) runs.push({ region, nodes: [node, ...exits.filter(({ args }) => args[0] === node)] });
    else if (node.op === "exit") continue;
    else if (last?.region === region && !last.packs && !last.nodes[0].loop) last.nodes.push(node);
    else runs.push({ region, nodes: [node] });
  }
  return runs.flatMap(({ region, nodes, packs }): Stage[] => {
    if (packs || nodes[0].loop) return [{ region, nodes, packs }];
    const total = costOf(nodes);
    const parts = Array.from({ length: Math.ceil(total / STAGE_LENGTH) }, (): Node[] => []);
    let done = 0;
    for (const node of nodes) {
      parts[Math.floor((done * parts.length) / total)].push(node);
      done += costOf([node]);
    }
    return parts.filter(({ length }) => length > 0).map((part) => ({ region, nodes: part }));
  });
}

/** The nodes that can run ahead of the rest: those that every row runs, and that need only parameters and each other. */
function preparedIn(line: readonly Stage[], layout: Layout): Set<Node> {
  const prepared = new Set<Node>();
  for (const node of line.flatMap(({ region, nodes }) => (region.depth === 0 ? nodes : []))) {
    if (node.op === "answer" || !layout.isFixed(node)) continue;
    if (node.args.every((arg) => arg.args.length === 0 || prepared.has(arg))) prepared.add(node);
  }
  return prepared;
}

/** The schedule of a program. The samples say how many rows each side has. */
export function schedule(graph: Graph, program: Program, samples: Samples): Schedule {
  const layout = new Layout(graph, samples);
  const region = { depth: 0 };
  const isSound = layout.add(nest(program), region, []) ?? graph.constant(1, "truth");
  const answer = layout.push(graph.unique("answer", "double", [program.result, isSound]), region);
  const needed = new Set(inOrder([answer, ...layout.line.flatMap(({ packs }) => packs?.side?.truth ?? [])]));
  const line = layout.line.filter(({ nodes, packs }) => packs || needed.has(nodes[0]));
  const prepared = preparedIn(line, layout);
  return {
    preparation: inStages(line.filter(({ nodes }) => prepared.has(nodes[0]))),
    stages: inStages(line.filter(({ nodes }) => !prepared.has(nodes[0]))),
  };
}
