/** The compiler on small formulas. What a module answers must be what plain JavaScript computes. */
import { createRng, SimdFormulas } from "@dist/core";
import { expect, test } from "vitest";
import { assemble } from "../src/assemble";
import { Graph } from "../src/graph";
import { runTraced } from "../src/library";
import { merge } from "../src/merge";
import { schedule } from "../src/schedule";
import { Steps } from "../src/steps";
import { Tracer } from "../src/tracer";

const rng = createRng("compiler");
const TABLE = Float64Array.from({ length: 16 }, (_, i) => Math.sqrt(i));
const usual = () => 20 * rng() - 10;
const ODD = [0, -0, 1, -1, 0.5, 3, 16, -17, 2 ** 31, -(2 ** 31) - 1, 2 ** 53, 1e300, 5e-324, Infinity, -Infinity, NaN];

/** Traces `f(x, a, table)`, which the source defines, on usual rows. */
function compile(source) {
  const [graph, steps] = [new Graph(), new Steps()];
  const tracer = new Tracer(graph, steps);
  tracer.tables = [TABLE];
  const f = runTraced(`${source}; return f;`, tracer);
  const traces = Array.from({ length: 400 }, () => tracer.record(([x, a]) => f(x, a, TABLE), [usual(), usual()], []));
  const plan = schedule(graph, merge(graph, steps, traces.slice(10)));
  const code = Buffer.from(assemble(new Map([["f", plan]]), TABLE.length)).toString("base64");
  const simd = new SimdFormulas(["f"], () => [TABLE], code);
  expect(simd.serves("f", 512)).toBe(true);
  return {
    operations: [...plan.preparation, ...plan.stages].flat().map(({ op }) => op),
    run(xs, as) {
      const run = simd.start("f", false, [xs, as]);
      run.fill(new Float64Array(xs.length), 0, xs.length);
      return Array.from(run.answers.subarray(0, xs.length));
    },
  };
}

test.each([
  ["arithmetic", "const f = (x, a) => Math.sqrt(Math.abs(x)) / 4 - (a * 1) / 3 + -x * (a + 0) - 0"],
  ["rounding", "const f = (x, a) => Math.floor(x) * Math.ceil(a) + Math.trunc(x * a) + +Number.isInteger(x)"],
  ["min and max", "const f = (x, a) => 1 / Math.min(x, a) + Math.max(x, 2) + Math.atan(1) / Math.max(a, 0)"],
  ["truths as numbers", "const f = (x, a) => x * +(x < 0 === a > 1) + +!(a <= x)"],
  [
    "nested branches",
    "function f(x, a) { if (x > 0 && a < 3) return x > 5 ? a : -a; return x < -4 || a > 6 ? 1 : x; }",
  ],
  ["a loop", "function f(x, a) { let sum = 0; for (let k = x; k < 0; k += 3) sum = sum * a + k; return sum; }"],
  ["whole numbers", "const f = (x, a) => ((x * 1e8) >> 3) * 5 + ((a << 28) >>> 4) - ((x & 6) ^ (a | 1)) * -2"],
  ["a table", "const f = (x, a, table) => table[(x & 7) + 8] + table[Math.floor(Math.abs(a))]"],
  [
    "the words of a double",
    `const bits = new DataView(new ArrayBuffer(8));
    function f(x, a) { bits.setFloat64(0, x * a, true); return bits.getInt32(4, true) / 3 + bits.getInt32(0, true); }`,
  ],
  [
    "objects, and what they remember",
    `class Kept { a = 2; half = 1; at(a) { if (a !== this.a) { this.a = a; this.half = a / 2 + 1; } return this; } }
    const kept = new Kept();
    const f = (x, a) => ({ value: x, ...kept.at(a) }).half * x`,
  ],
])("%s", (_, source) => {
  const plain = new Function(`${source}; return f;`)();
  const { run } = compile(source);
  const [xs, as] = [0, 1].map(() => Array.from({ length: 500 }, usual));
  expect(run(xs, as)).toEqual(xs.map((x, i) => plain(x, as[i], TABLE)));

  const pairs = ODD.flatMap((x) => ODD.map((a) => [x, a]));
  const answers = run(
    pairs.map(([x]) => x),
    pairs.map(([, a]) => a),
  );
  const answered = pairs.map((pair, i) => [...pair, answers[i]]).filter(([, , value]) => !Number.isNaN(value));
  expect(answered.length).toBeGreaterThan(20);
  expect(answered).toEqual(answered.map(([x, a]) => [x, a, plain(x, a, TABLE)]));
});

test("a way that no traced row took, or that cannot be compiled, gives NaN", () => {
  const { run } = compile("const f = (x, a) => (x > 100 ? 7 : x < -5 ? Math.round(a) : x < -3 ? a ** 2 : x + a)");
  expect(run([1, 101, -6, -4, 2], [1, 1, 1, 1, 1])).toEqual([2, NaN, NaN, NaN, 3]);
});

test("what follows a branch is computed once", () => {
  const { operations } = compile("const f = (x, a) => Math.sqrt(Math.abs(x > 0 ? x + a : x * a) + (a > 0 ? x : 20))");
  expect(operations.filter((op) => op === "f64x2.sqrt")).toHaveLength(1);
});

test("a bound that another implies is not tested", () => {
  const { operations, run } = compile("const f = (x, a) => (x < 50 && x <= 20 && x < 20 && x < 30 ? x * a : NaN)");
  expect(operations.filter((op) => /\.l[te]$/.test(op))).toEqual(["f64x2.lt"]);
  expect(run([19, 20, 25], [2, 2, 2])).toEqual([38, NaN, NaN]);
});

test("a formula that uses an earlier row is refused", () => {
  const source = "let last = 0; function f(x) { const sum = x + last; last = x; return sum; }";
  expect(() => compile(source)).toThrow("a formula uses a value from an earlier row");
});
