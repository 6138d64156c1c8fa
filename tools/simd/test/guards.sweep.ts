/**
 * Both sides of the guards, against the law. For each guard, this changes one number of a row until the guard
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

/** Changes of one number in a row, which is a usual one, or one that has itself been changed or rescaled. */
function changesOf(rows, rng) {
  const pick = (list) => list[Math.floor(rng() * list.length)];
  const factor = () => 10 ** (pick([2, 10, 40, 640]) * (rng() - 0.5));
  const change = (row) => {
    const k = pick([...row.columns.keys()]);
    const value = row.columns[k];
    const near = pick(row.columns) * (1 + pick([0, factor()]));
    const to = pick([pick(SPECIAL), near, value * factor(), value * factor(), -value * factor()]);
    return { row, k, meets: rankOf(value), fails: rankOf(Number.isNaN(to) ? 0 : to) };
  };
  const changed = rows.map(change).map((first) => moved(first, first.fails));
  const rescaled = rows.slice(0, 300).map(({ columns, flags }) => {
    const by = factor();
    return { columns: columns.map((value) => value * by || 0), flags };
  });
  return [...rows, ...rows, ...changed, ...rescaled].map(change);
}

/** For each guard that some change makes fail: that change, narrowed to neighbouring doubles. */
function edgesOf({ program, rows }, rng) {
  const changes = changesOf(rows, rng);
  const [before, after] = ["meets", "fails"].map((end) => new Samples(changes.map((each) => moved(each, each[end]))));
  const edges = program.guards.flatMap((guard) => {
    const failedBefore = new Set(before.failing(guard));
    const found = after.failing(guard).find((i) => !failedBefore.has(i));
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

/** Whether a guard is `exp` asking if its table has been filled, which it always has been. */
function asksIfFilled({ place, args: [truth] }) {
  return place.includes("arithmetic/exp.ts") && truth.op === "v128.not" && truth.args[0].args[0].op === "lookup";
}

const found = { guards: 0, edges: 0 };

test.each(TARGETS.flatMap((target) => target.formulas.map((formula) => [target.path, formula, target])))(
  "%s, %s",
  (path, formula, target) => {
    const traced = compiler.traceRows(target, formula);
    const edges = edgesOf(traced, createRng(path + formula));
    found.guards += traced.program.guards.filter((guard) => !asksIfFilled(guard)).length;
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
  300_000,
);

test("most guards were made to fail; the search misses some, and others follow from earlier ones", () => {
  expect(found.edges).toBeGreaterThan(0.75 * found.guards);
});
