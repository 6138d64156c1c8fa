/** Recovers branches from the graph: it puts each node inside the sides of its path, and all of them in a valid order. */
import { inOrder, Node, type Program, type Side, takes } from "./graph";

/** The code on the two sides of a condition, and the selects that join their values. */
export interface Branch {
  readonly truth: Node;
  readonly yes: Item[];
  readonly no: Item[];
  readonly selects: Node[];
}

/** One step of a nested program. */
export type Item = Node | Branch;

/** A node can run once its arguments and the conditions of its path have. */
function needsOf({ args, path }: Node): Node[] {
  return [...args, ...path.map(({ truth }) => truth)];
}

/**
 * A branch stays open, and gathers nodes, until something outside it needs one of them. Until then other nodes go before
 * it, so that a value which a later branch shares does not cut this one in two.
 */
function nestWithin(nodes: readonly Node[], outer: readonly Side[]): Item[] {
  const items: Item[] = [];
  const open = new Map<Node, { yes: Node[]; no: Node[]; selects: Node[] }>();
  const branchOf = new Map<Node, Node>();
  const close = (truth: Node): void => {
    const { yes = [], no = [], selects = [] } = open.get(truth) ?? {};
    for (const node of [...yes, ...no, ...selects]) branchOf.delete(node);
    open.delete(truth);
    const inside = (own: Node[], outcome: boolean): Item[] => nestWithin(own, [...outer, { truth, outcome }]);
    items.push({ truth, yes: inside(yes, true), no: inside(no, false), selects });
  };
  for (const node of nodes) {
    const side = node.path.find((each) => !takes(outer, each));
    const truth = side?.truth ?? (node.op === "select" ? node.args[2] : undefined);
    for (const need of needsOf(node)) {
      const holder = branchOf.get(need);
      if (holder && (holder !== truth || open.get(holder)?.selects.includes(need))) close(holder);
    }
    if (truth === undefined) {
      items.push(node);
      continue;
    }
    const branch = open.get(truth) ?? { yes: [], no: [], selects: [] };
    open.set(truth, branch);
    branch[side ? (side.outcome ? "yes" : "no") : "selects"].push(node);
    branchOf.set(node, truth);
  }
  for (const truth of [...open.keys()]) close(truth);
  return items;
}

/** The operations and guards of a program, nested. Constants and inputs are left out. */
export function nest({ result, guards }: Program): Item[] {
  const nodes = inOrder([result, ...guards], needsOf).filter(({ args }) => args.length > 0);
  return nestWithin(nodes, []);
}

/** Every node among some items, at any depth. */
export function nodesOf(items: readonly Item[]): Node[] {
  return items.flatMap((item) =>
    item instanceof Node ? item : [...nodesOf([...item.yes, ...item.no]), ...item.selects],
  );
}
