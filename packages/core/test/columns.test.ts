import {
  ContinuousEvaluator,
  createRng,
  defineFamily,
  densityFunction,
  densityOf,
  probabilityOf,
  quantileOf,
  randomOf,
  setWarningHandler,
} from "@dist/core";
import { describe, expect, test } from "vitest";
import { dshifted, pshifted, rshifted, shiftedLaw } from "./fixtures";

const rate = { domain: "positive" };
const narrow = defineFamily({ name: "Narrow", params: { rate }, law: (r) => shiftedLaw(r) });
const wide = defineFamily({
  name: "Wide",
  r: "narrow",
  params: { rate, ncp: { domain: "real", default: 0 } },
  law: (r, ncp) => shiftedLaw(r, ncp),
});
const dwide = densityOf(wide);
const range = (length, from = 1) => Float64Array.from({ length }, (_, i) => from + i / 64);

test("columns of any kind and length are recycled across blocks", () => {
  const xs = range(1300, 4);
  const rates = Int32Array.of(1, 2, 2, 3, 1, 5, 7);
  const ncp = Array.from(range(513, -9));
  const want = xs.map((x, i) => Math.log(rates[i % 7]) - rates[i % 7] * (x - ncp[i % 513]));
  expect(dwide(xs, rates, { ncp, log: true })).toEqual(want);
});

test("a run of rows with the same parameters makes one law", () => {
  let made = 0;
  const law = (r) => {
    made++;
    return shiftedLaw(r);
  };
  const rates = Array.from({ length: 2000 }, (_, i) => 1 + Math.floor(i / 700));
  densityOf(defineFamily({ name: "Counted", params: { rate }, law }))(1, rates);
  expect(made).toBe(3);
});

test("a formula may itself call with columns, or throw, in the middle of other rows", () => {
  const pdf = (x) => {
    if (x === 99) throw new RangeError("refused");
    return dwide(x, range(40))[0];
  };
  const nested = densityOf(defineFamily({ name: "N", params: { rate }, law: (r) => ({ ...shiftedLaw(r), pdf }) }));
  expect(() => nested(99, range(40))).toThrow("refused");
  expect(nested(range(40), range(40, 2))).toEqual(range(40).map((x) => Math.exp(-x)));
});

test("bad rows give NaN and one warning, and leave their neighbours alone", () => {
  const warnings = [];
  setWarningHandler((message) => warnings.push(message));
  const isBad = (i) => i % 97 === 5 || i === 511 || i === 512;
  const rates = range(1100).map((r, i) => (isBad(i) ? -i : r));
  expect(dwide(2, rates, { log: true })).toEqual(rates.map((r) => Math.log(r) - 2 * r));
  expect(warnings).toEqual(["dnarrow: rate must be positive and finite, but is -5"]);
  setWarningHandler(undefined);
});

describe("a family's own loops", () => {
  const marking = (mark) => (x, columns, from, to, extra) => {
    for (let i = from; i < to; i++) x[i] = mark(x[i], columns[0][i], extra);
  };
  const looped = defineFamily({
    name: "Looped",
    params: { rate },
    law: (r) => shiftedLaw(r),
    loops: {
      logpdf: marking((x, r) => 100 * x + r),
      tail: marking((_, r, upper) => (upper ? r : -r)),
      sample: marking((_, r) => -r),
    },
  });
  const rates = range(1100);

  test("answer the rows inside the support and the domains, and leave the others to the law", () => {
    setWarningHandler(() => {});
    const xs = range(1100).map((x, i) => (i % 73 === 0 ? -x : x));
    const some = rates.map((r, i) => (i % 511 === 1 ? -r : r));
    const want = xs.map((x, i) => (some[i] < 0 ? NaN : x < 0 ? -Infinity : 100 * x + some[i]));
    expect(densityOf(looped)(xs, some, { log: true })).toEqual(want);
    expect(randomOf(looped)(1100, some)).toEqual(some.map((r) => (r < 0 ? NaN : -r)));
    setWarningHandler(undefined);
  });

  test("are asked only their own questions", () => {
    expect(probabilityOf(looped)(2, rates, { lowerTail: false })).toEqual(rates);
    expect(probabilityOf(looped)(2, rates, { logP: true })).toEqual(probabilityOf(narrow)(2, rates, { logP: true }));
    expect(densityOf(looped)(2, rates)).toEqual(densityOf(narrow)(2, rates));
  });
});

describe("out", () => {
  test.each([3, 1500])("receives the result of %i rows, and may be any argument", (length) => {
    for (const f of [dwide, pshifted]) {
      const want = f(range(length), range(length, 2));
      for (const which of [0, 1, 2]) {
        const arrays = [range(length), range(length, 2), new Float64Array(length)];
        expect(f(arrays[0], arrays[1], { out: arrays[which] })).toBe(arrays[which]);
        expect(arrays[which]).toEqual(want);
      }
      const xs = range(length);
      expect(f(xs, 2, { out: xs })).toEqual(f(range(length), 2));
    }
  });

  test("may overlap an argument", () => {
    const space = () => range(1501);
    const cases = [
      (all) => [all.subarray(0, 1500), range(1500)],
      (all) => [all.subarray(0, 1500), 2],
      (all) => [range(1500), all.subarray(1, 8)],
      (all) => [all.subarray(1, 3), all.subarray(0, 1500)],
    ];
    for (const argsIn of cases) {
      const all = space();
      expect(dwide(...argsIn(all), { out: all.subarray(1) })).toEqual(dwide(...argsIn(space())));
    }
  });

  test("may overlap an argument through another handle on shared memory", () => {
    const all = new Float64Array(new SharedArrayBuffer(8 * 1501));
    all.set(range(1501));
    const out = structuredClone(all).subarray(1);
    expect([...dwide(all.subarray(0, 1500), 2, { out })]).toEqual([...dwide(range(1500), 2)]);
  });

  test("receives draws", () => {
    for (const rates of [2, range(50)]) {
      const out = new Float64Array(50);
      expect(rshifted(50, rates, { rng: createRng(1), out })).toBe(out);
      expect(out).toEqual(rshifted(50, rates, { rng: createRng(1) }));
    }
  });

  test("is untouched if the call is refused", () => {
    const out = Float64Array.of(7, 7);
    expect(() => dshifted([1, 2, 3], 1, { out })).toThrow("dshifted: the length of out must be 3, but is 2");
    expect(() => rshifted(1, 1, { out })).toThrow(RangeError);
    expect(() => dshifted([1, 2], [1, "2"], { out })).toThrow(TypeError);
    expect(() => dshifted([1, 2], 1, { out: [0, 0] })).toThrow("out must be a Float64Array");
    expect(() => dshifted(1, 1, { out })).toThrow("out must be absent unless an argument is an array");
    expect([...out]).toEqual([7, 7]);
  });

  test("stays a parameter in a user's family that has one of that name", () => {
    const family = { name: "o", evaluator: ContinuousEvaluator, required: [], optional: ["out"], law: shiftedLaw };
    expect([...densityFunction(family)(0, { out: Float64Array.of(2, 3) })]).toEqual([2, 3]);
  });
});

describe("a wider family", () => {
  const hidden = Object.defineProperty({}, "ncp", { value: 1 });
  const inherited = new (class {
    get ncp() {
      return 1;
    }
  })();

  test.each([[{ ncp: 1 }], [{ ncp: [1] }], [hidden], [inherited]])(
    "gets its option, however it is given",
    (options) => {
      for (const rates of [2, range(40)]) {
        expect(densityOf(narrow, wide)(3, rates, options)).toEqual(dwide(3, rates, options));
        expect(quantileOf(narrow, wide)(0.3, rates, options)).toEqual(quantileOf(wide)(0.3, rates, options));
        expect(Math.min(...randomOf(narrow, wide)(40, rates, options))).toBeGreaterThan(1);
      }
      expect(dwide([3], 2, options)[0]).toBe(2 * Math.exp(-4));
    },
  );

  test("is named when an option is unknown", () => {
    expect(() => densityOf(narrow, wide)(1, 1, { npc: 1 })).toThrow("the names are ncp, log, out");
  });
});

test("a user's shortcut answers calls on plain numbers, unless it gives NaN", () => {
  const shortcuts = { density: (x, _upper, _log, r, shift) => (x > 0 && shift === undefined ? 100 + r : NaN) };
  const family = { name: "s", evaluator: ContinuousEvaluator, required: ["rate"], optional: ["shift"], shortcuts };
  const d = densityFunction({ ...family, law: shiftedLaw });
  expect([d(1, 2), d(0, 2), d(1, 2, { shift: 1 })]).toEqual([102, 2, 2]);
});
