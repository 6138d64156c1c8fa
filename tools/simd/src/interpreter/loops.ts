/** Traces a loop whose number of passes depends on the row, as one node that holds the graph of a pass. */
import { inOrder, type Loop, Node } from "../graph/graph";
import { Unsupported } from "../graph/operations";
import type { Cell, Tracer, Truth } from "./tracer";

/** A variable of a loop holds a number as a double, since nothing is known of its range. */
function heldAs(tracer: Tracer, value: unknown): Node {
  const node = tracer.nodeOf(value);
  return node.type === "int" ? tracer.operations.double(node) : node;
}

/** Runs one pass on unknown values of these cells. It tells which cells the pass wrote, which may be more. */
function tracePass(tracer: Tracer, cells: readonly Cell[], test: () => Truth, pass: () => void) {
  const outer = tracer.loop;
  const depth = (outer?.depth ?? 0) + 1;
  const variables = cells.map((cell) => {
    const { type } = heldAs(tracer, tracer.read(cell));
    return Object.assign(tracer.graph.unique("variable", type, []), { depth });
  });
  tracer.loop = { isSound: cells[0], depth, sides: [] };
  const { value: condition, writes } = tracer.tryOut(() => {
    for (const [k, cell] of cells.entries()) tracer.write(cell, variables[k]);
    const tested = tracer.tryOut(test);
    if (tested.writes.size > 0) throw new Unsupported("a loop whose condition writes something or needs a guard");
    pass();
    return tested.value;
  });
  tracer.loop = outer;
  return { depth, variables, condition: tracer.nodeOf(condition), writes };
}

/**
 * Makes passes for as long as `test` holds, which it must not once `hasBroken` does. Each cell that a pass writes becomes
 * a variable of the loop.
 */
export function traceLoop(tracer: Tracer, test: () => Truth, pass: () => void, hasBroken: Cell): void {
  let cells = [tracer.cell(true)];
  let traced = tracePass(tracer, cells, test, pass);
  while (traced.writes.size > cells.length) {
    cells = [...traced.writes.keys()];
    traced = tracePass(tracer, cells, test, pass);
  }
  const { depth, variables, condition, writes } = traced;
  const initial = cells.map((cell) => heldAs(tracer, tracer.read(cell)));
  const next = cells.map((cell) => heldAs(tracer, writes.get(cell)));
  if (next.some(({ type }, k) => type !== variables[k].type)) throw new Unsupported("a variable that changes its type");
  const breaks = tracer.nodeOf(writes.get(hasBroken) ?? false);
  const unbroken = new Map([breaks.op === "v128.not" ? [breaks.args[0], true] : [breaks, false]]);
  const onward = next.map((value, k) =>
    cells[k] === hasBroken ? value : heldAs(tracer, tracer.resolve(value, unbroken)),
  );
  const entry = tracer.pathInLoop();
  const reached = inOrder([condition, ...next, ...onward], (node) => (node.depth < depth ? [] : node.args));
  const body = reached.filter((node) => node.depth >= depth && node.op !== "variable");
  const inputs = new Set([entry, ...initial, ...reached.filter((node) => node.depth < depth)]);
  const loop: Loop = { variables, initial, next, onward, entry, condition, body };
  const node = Object.assign(tracer.graph.unique("loop", "effect", [...inputs]), { loop });
  const [isSound, ...finals] = variables.map(({ type }, k) => tracer.graph.unique("exit", type, [node], k));
  for (const [k, final] of finals.entries()) tracer.write(cells[k + 1], final);
  tracer.assume(isSound);
}

/** Whether a condition depends on the row. Testing it leaves no trace. */
export function dependsOnRow(tracer: Tracer, test: () => Truth): boolean {
  const outer = tracer.loop;
  tracer.loop = { isSound: tracer.cell(true), depth: outer?.depth ?? 0, sides: [] };
  const { value } = tracer.tryOut(test);
  tracer.loop = outer;
  return value instanceof Node;
}
