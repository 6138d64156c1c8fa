/** The compiler on small formulas. What its code answers must be what plain JavaScript computes. */
import { createRng, SimdFormulas } from "@dist/core";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { keepProductsWhole } from "../src/compile";
import { guardLines } from "../src/explain";
import { Source } from "../src/interpreter/source";
import { emitScalar } from "../src/scalar/emit";
import { trace } from "../src/trace";
import { assemble } from "../src/wasm/assemble";
import { schedule } from "../src/wasm/schedule";

const rng = createRng("compiler");
const TABLE = Float64Array.from({ length: 16 }, (_, i) => Math.sqrt(i));
const usual = () => 20 * rng() - 10;
const ODD = [0, -0, 1, -1, 0.5, 3, 16, -17, 2 ** 31, -(2 ** 31) - 1, 2 ** 53, 1e300, 5e-324, Infinity, -Infinity, NaN];

/** The source's own `f(x, a, table)`. */
function plainOf(source) {
  const f = new Function(`${source}; return f;`)();
  return (x, a) => f(x, a, TABLE);
}

function scalarOf(traced) {
  const names = { input: ({ detail }) => "xa"[detail], table: () => "TABLE" };
  const { code } = transformSync(`function f(x, a) { const PICK = []; ${emitScalar(traced, names).join("\n")} }`, {
    loader: "ts",
  });
  const cells = [0];
  const f = new Function("CELLS", "BITS", "TABLE", `${code}; return f;`)(
    cells,
    new DataView(new ArrayBuffer(8)),
    TABLE,
  );
  return (xs, as) => xs.map((x, i) => (f(x, as[i]) ? cells[0] : NaN));
}

/** Compiles `f(x, a, table)`, which the source defines, for usual rows. */
function compile(text, prepare = () => {}) {
  const source = new Source(text, (line) => `formula.js:${line + 1}`);
  const rows = Array.from({ length: 400 }, () => ({ columns: [usual(), usual()], flags: [] }));
  const plain = plainOf(text);
  const traced = trace({
    source,
    tables: [TABLE],
    rows,
    expected: rows.map(({ columns }) => plain(...columns)),
    run(interpreter, { columns }) {
      prepare(interpreter);
      return interpreter.call(source.lookUp("f"), undefined, [...columns, TABLE]);
    },
  });
  const plan = schedule(traced.graph, traced.program, traced.samples);
  const module = assemble(new Map([["f", plan]]), [TABLE]);
  const simd = new SimdFormulas(["f"], () => [TABLE], Buffer.from(module.code).toString("base64"));
  expect(simd.serves("f", 512)).toBe(true);
  return {
    traced,
    module,
    operations: [...plan.preparation, ...plan.stages].flatMap(({ nodes, packs }) =>
      packs ? "pack" : nodes.map(({ op }) => op),
    ),
    run(xs, as) {
      const run = simd.start("f", false, [xs, as]);
      run.fill(new Float64Array(xs.length), 0, xs.length);
      return Array.from(run.answers.subarray(0, xs.length));
    },
  };
}

/** Compiled code must answer every usual row, and be right about each odd one that it answers. */
function expectSameAnswers(source, run) {
  const plain = plainOf(source);
  const [xs, as] = [0, 1].map(() => Array.from({ length: 499 }, usual));
  expect(run(xs, as)).toEqual(xs.map((x, i) => plain(x, as[i])));

  const pairs = ODD.flatMap((x) => ODD.map((a) => [x, a]));
  const answers = run(
    pairs.map(([x]) => x),
    pairs.map(([, a]) => a),
  );
  const answered = pairs.map((pair, i) => [...pair, answers[i]]).filter(([, , value]) => !Number.isNaN(value));
  expect(answered.length).toBeGreaterThan(20);
  expect(answered).toEqual(answered.map(([x, a]) => [x, a, plain(x, a)]));
}

/** A function `long(x)` of about 200 operations, which is worth packing rows for. */
const LONG = "function long(x) { let y = x; for (let k = 0; k < 60; k++) y = y * 0.5 + Math.abs(y - k); return y; }";

test.each([
  ["arithmetic", "const f = (x, a) => Math.sqrt(Math.abs(x)) / 4 - (a * 1) / 3 + -x * (a + 0) - 0"],
  ["rounding", "const f = (x, a) => Math.floor(x) * Math.ceil(a) + Math.trunc(x * a) + +Number.isInteger(x)"],
  ["min and max", "const f = (x, a) => 1 / Math.min(x, a) + Math.max(x, 2) + Math.atan(1) / Math.max(a, 0)"],
  ["truths as numbers", "const f = (x, a) => x * +(x < 0 === a > 1) + +!(a <= x)"],
  [
    "nested branches",
    "function f(x, a) { if (x > 0 && a < 3) return x > 5 ? a : -a; return x < -4 || a > 6 ? 1 : x; }",
  ],
  ["whole numbers", "const f = (x, a) => ((x * 1e8) >> 3) * 5 + ((a << 28) >>> 4) - ((x & 6) ^ (a | 1)) * -2"],
  ["a table", "const f = (x, a, table) => table[(x & 7) + 8] + table[Math.floor(Math.abs(a))]"],
  [
    "the words of a double",
    `const bits = new DataView(new ArrayBuffer(8));
    function f(x, a) { bits.setFloat64(0, x * a, true); return bits.getInt32(4, true) / 3 + bits.getInt32(0, true); }`,
  ],
  [
    "objects, and what they remember",
    `class Kept { a = 2; half = 2; at(a) { if (a !== this.a) { this.a = a; this.half = a / 2 + 1; } return this; } }
    const kept = new Kept();
    const f = (x, a) => ({ value: x, kept: kept.at(a) }).kept.half * x`,
  ],
  ["Boolean", "const f = (x, a) => (Boolean(x > 0) ? x + a : x * a) + (Math.floor(a / 5) ? 1 : 2)"],
  ["missing values", "const f = (x, a) => ((x > 0 ? a : undefined) ?? x) + ((a > 0 ? null : x) ?? 2)"],
  ["signs of zero", "const f = (x, a) => 1 / (a > 0 ? Math.max(x * 0, -0) : x * 0 === -0 ? (x | 0) * -1 : 0)"],
  ["comparisons with NaN", "const f = (x, a) => (Math.sqrt(x) < 1 ? a : Math.sqrt(x) >= 1 ? x : Math.sqrt(a) || 7)"],
  [
    "logical assignments",
    "function f(x, a) { let t = x > 0; t &&= a > 0; let u; u ??= a < -3; u ||= t; return u ? x : a; }",
  ],
  [
    "classes",
    `class Base { constructor(a) { this.a = a; } get twice() { return 2 * this.a; } at(x) { return x + this.twice; } }
    class Other extends Base { extra = 3; at(x) { return super.at(x) * this.#more(); } #more() { return this.extra; } }
    const f = (x, a) => (x > a ? new Base(a) : new Other(x)).at(x)`,
  ],
  [
    "a write to one of two objects",
    "function f(x, a) { const p = { v: x }, q = { v: a }; (x > 0 ? p : q).v *= 3; return p.v - q.v / 2; }",
  ],
  [
    "a value that may be missing",
    "function f(x, a) { const b = a > 0 ? a : undefined; return b === undefined ? x : x / b; }",
  ],
  [
    "costly branches",
    `${LONG}; const f = (x, a) => (x > 0 ? (a > 0 ? long(x) : long(a * x) + 1) : a > 5 ? long(a) : x)`,
  ],
  [
    "a solver that leaves by return",
    "function f(x, a) { for (let k = 0; k < 3; k++) { if (x > 4 * k - 4) return x + k; if (a > 0) continue; a *= x; } return a; }",
  ],
])("%s, as SIMD and as scalar code", (_, source) => {
  const { run, traced } = compile(source);
  expectSameAnswers(source, run);
  expectSameAnswers(source, scalarOf(traced));
});

test.each([
  [
    "a length that depends on the row",
    "function f(x, a) { let s = 0; for (let k = x; k < 0; k += 3) s = s * a + k; return s; }",
  ],
  [
    "break and continue",
    `function f(x, a) {
      let s = 1, k = 0;
      for (; k < 40; k++) { if (k > a) s += 1; if (s > x + 12) break; if (k < 2) continue; s *= 1.25; }
      return s + k / 64;
    }`,
  ],
  [
    "a loop in a loop, in a branch",
    `function f(x, a) {
      let s = 0;
      if (a > -5) for (let i = 0; i < x; i++) if (i > a) for (let j = i; j > 0; j--) s = s / 2 + j * a;
      return s;
    }`,
  ],
  [
    "a scratch array and a table",
    `const terms = new Float64Array(24), weights = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5];
    function f(x, a) {
      let n = 0, s = 0;
      for (; n < Math.abs(x); n++) { terms[n] = a * weights[n]; if (n > a) terms[n] += 1; }
      while (n > 0) s = s / 3 + terms[--n];
      return s;
    }`,
  ],
])("a loop with %s", (_, source) => {
  const { run, operations, traced } = compile(source);
  expect(operations).toContain("loop");
  expectSameAnswers(source, run);
  expect(() => scalarOf(traced)).toThrow("a scalar function cannot have a loop");
});

test("a row is left to JavaScript if its loop is too long, or reads or writes past an array", () => {
  const count = compile("function f(x) { let n = 0; while (n < x) n++; return n; }");
  expect(count.run([255, 257, 3, Infinity], [0])).toEqual([255, NaN, 3, NaN]);
  const read = compile("function f(x, a, table) { let s = 0; for (let n = 0; n < x; n++) s = table[n]; return s; }");
  expect(read.run([16, 17], [0])).toEqual([TABLE[15], NaN]);
  const write = compile(
    "const t = new Float64Array(512); function f(x) { t[0] = 0; for (let n = 0; n < x; n++) t[n] = x; return t[0]; }",
  );
  expect(write.run([128, 129, 5], [0])).toEqual([128, NaN, 5]);
});

test("only a costly side is packed", () => {
  expect(compile(`${LONG}; const f = (x, a) => (x > 0 ? long(x) : a)`).operations).toContain("pack");
  expect(compile("const f = (x, a) => (x > 0 ? x * a : a)").operations).not.toContain("pack");
});

test("a side that no sample row takes is a guard, whatever it holds, and is explained by its line", () => {
  const { run, traced, module } = compile("const f = (x, a) =>\n x > 100 ? Math.round(a) ** 2 : x + a");
  expect(run([1, 101, 100], [1, 1, 1])).toEqual([2, NaN, 101]);
  expect(guardLines(traced)).toEqual(["  0.0% fail  formula.js:2"]);
  expect(module.text()).toContain("f64x2.gt");
});

test.each([
  ["[x, a].some((v) => v > 0) ? x + a : x * a", "a call of some"],
  ["[x, a].every((v) => v > 0) ? x + a : x * a", "a call of every"],
  ["[1, 2].includes(x) ? x : a", "a call of includes"],
  ["[x, a].sort((p, q) => p - q)[0]", "a call of sort"],
  [`+\`\${x}\``, "this expression"],
  ["Object.is(x, a) ? x : a", "a call of is"],
  ["Math.sign(x)", "the function sign"],
  ["x < -5 ? Math.round(a) : x", "the function round"],
  ["Math.max(x, a, 1)", "the function max"],
  ["x + 0 * Math.random()", "a call of random"],
  ["x ** 2", "the operator **"],
  ["x % 2", "this use of %"],
  ["x == a ? x : a", "the operator =="],
  ["Math.max(...[x, a])", "this expression"],
  ["x + { valueOf: () => a }", "arithmetic on an object"],
  ["(() => { switch (x > 0) { case true: return x; default: return a; } })()", "this statement"],
  ["(() => { try { return x; } finally { a = 0; } })()", "this statement"],
  ["(() => { while (x < 20) { if (x++ > a) return x; } return a; })()", "`return` in a loop"],
  ["(() => { while (x < 0) { const t = new Float64Array(1); x += t[0] = 3; } return x; })()", "a new array in a loop"],
  ["(() => { return later(x); function later(v) { return v; } })()", "a name that has not yet been declared"],
  ["(last = x)", "a write to a top-level variable"],
  ["closed(x)", "a call of a closure"],
])("%s is refused, with its file and line", (expression, what) => {
  const source = `let last = 0; const closed = ((k) => (v) => v * k)(2);\nconst f = (x, a) =>\n${expression}`;
  expect(() => compile(source)).toThrow(`formula.js:3: the compiler cannot follow ${what}`);
});

test("a formula that uses an earlier row is refused", () => {
  const source = "const kept = { last: 0 }; function f(x) { const sum = x + kept.last; kept.last = x; return sum; }";
  expect(() => compile(source)).toThrow("a value from an earlier row");
});

test("a formula that reads scratch space before it writes there is refused", () => {
  const source = "function f(x, a) { const t = new Float64Array(2); if (x > 0) t[1] = a; return t[1] + x; }";
  expect(() => compile(source)).toThrow("a value from an earlier row");
});

test("a product's error has Dekker's bits at every size, whether or not the engine can fuse it", () => {
  const source = `const high = (x) => x * 134217729 - (x * 134217729 - x);
    function error(a, b, p) { const c = high(a), d = high(b); return c * d - p + c * (b - d) + (a - c) * d + (a - c) * (b - d); }
    const f = (x, a) => error(x, a, x * a)`;
  const { run, operations } = compile(source, (interpreter) =>
    keepProductsWhole(interpreter, interpreter.source.lookUp("error")),
  );
  expect(operations).toContain("product error");
  expectSameAnswers(source, run);
  const plain = plainOf(source);
  for (const power of [-160, -150, -140, 0, 150, 154]) {
    const [xs, as] = [0, 1].map(() => Array.from({ length: 500 }, () => usual() * 10 ** power));
    expect(run(xs, as)).toEqual(xs.map((x, i) => plain(x, as[i])));
  }
});

test("a value is not tested as finite if a later test would show that it is not", () => {
  const source = "function f(x, a) { const s = x + a, t = s * a; return s - s === 0 && t - t === 0 ? 1 / t : 7; }";
  const { run, traced } = compile(source);
  expect(traced.program.guards).toHaveLength(1);
  expectSameAnswers(source, run);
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
