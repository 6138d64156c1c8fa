/**
 * Both sides of every guard, against the law. For each guard, this changes one number of a usual row until the guard
 * fails, and bisects down to two neighbouring doubles. The built packages must have the law's bits on and around both.
 */
import * as continuous from "@dist/continuous";
import { createRng, setWarningHandler } from "@dist/core";
import * as discrete from "@dist/discrete";
import { expect, test } from "vitest";
import { Compiler } from "../src/compile";
import { Samples } from "../src/graph/samples";
import { answer } from "../src/rows";
import { TARGETS } from "../src/targets";

const library = { ...continuous, ...discrete };
const compiler = await Compiler.load();
const laws = compiler.running.exports;
for (const each of [setWarningHandler, laws.setWarningHandler]) each(() => {});

const SPECIAL = [0, 0.5, 1, 2, 1 - 2 ** -53, 5e-324, Number.MAX_VALUE, Infinity, -Infinity];
const bits = new DataView(new ArrayBuffer(8));

/** The place of a double among all doubles, and back. */
function rankOf(x) {
  bits.setFloat64(0, Math.abs(x));
  return x < 0 ? -bits.getBigInt64(0) : bits.getBigInt64(0);
}

function doubleAt(rank) {
  bits.setBigInt64(0, rank < 0n ? -rank : rank);
  return rank < 0n ? -bits.getFloat64(0) : bits.getFloat64(0);
}

const moved = ({ row, k }, rank) => ({ ...row, columns: row.columns.with(k, doubleAt(rank)) });

/** Changes of one number in a row: to a special value, to another of the row's numbers, or by any factor. */
function changesOf(rows, rng) {
  const pick = (list) => list[Math.floor(rng() * list.length)];
  return [...rows, ...rows].map((row) => {
    const k = pick([...row.columns.keys()]);
    const value = row.columns[k];
    const factor = 10 ** (pick([2, 10, 40, 640]) * (rng() - 0.5));
    const to = pick([pick(SPECIAL), pick(row.columns), value * factor, value * factor, -value * factor]);
    return { row, k, meets: rankOf(value), fails: rankOf(Number.isNaN(to) ? 0 : to) };
  });
}

/** For each guard that some change makes fail: that change, narrowed to neighbouring doubles. */
function edgesOf({ program, rows, samples }, rng) {
  const changes = changesOf(rows, rng);
  const after = new Samples(changes.map((change) => moved(change, change.fails)));
  const edges = program.guards.flatMap((guard) => {
    const failedBefore = samples.failing(guard);
    const found = after.failing(guard).find((i) => !failedBefore.includes(i % rows.length));
    return found === undefined ? [] : { ...changes[found], guard };
  });
  for (let step = 0; step < 64; step++) {
    const middles = edges.map(({ meets, fails }) => (meets + fails) / 2n);
    const tried = new Samples(edges.map((edge, i) => moved(edge, middles[i])));
    for (const [i, edge] of edges.entries())
      edge[tried.failing(edge.guard).includes(i) ? "fails" : "meets"] = middles[i];
  }
  return edges;
}

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error.name;
  }
}

const found = { guards: 0, edges: 0 };

test.each(TARGETS.flatMap((target) => target.formulas.map((formula) => [target.path, formula, target])))(
  "%s, %s",
  (path, formula, target) => {
    const traced = compiler.traceRows(target, formula);
    const edges = edgesOf(traced, createRng(path + formula));
    found.guards += traced.program.guards.length;
    found.edges += edges.length;
    expect(edges.length).toBeGreaterThan(0);
    for (const edge of edges) {
      const { flags, columns: usual } = edge.row;
      const rows = [edge.meets, edge.fails].flatMap((rank) =>
        [-1n, 0n, 1n].map((by) => moved(edge, rank + by).columns),
      );
      for (const row of rows) {
        const call = (each, columns) => outcomeOf(() => answer(each, target, formula, { columns, flags }));
        // A module serves only long columns, so usual rows follow this one.
        const inColumn = call(
          library,
          row.map((value, k) => new Float64Array(64).fill(usual[k]).fill(value, 0, 1)),
        );
        const got = [call(library, row), typeof inColumn === "string" ? inColumn : inColumn[0]];
        const expected = call(laws, row);
        if (!got.every((value) => Object.is(value, expected)))
          expect({ row, got }).toEqual({ row, got: [expected, expected] });
      }
    }
  },
  60_000,
);

test("most guards were made to fail; the others need two odd numbers at once, or cannot fail", () => {
  console.log(found);
  expect(found.edges).toBeGreaterThan(0.75 * found.guards);
});
