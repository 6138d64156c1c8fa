import {
  DomainError,
  dummyParam,
  highPrecision,
  periodicParam,
  powerParam,
  promptParameter,
  randomParam,
  TestData,
} from "@dist/testing";
import { describe, expect, test } from "vitest";

const hp = await highPrecision();

describe("parameters", () => {
  test("periodic values leave out the end, at any magnitude", () => {
    expect([...periodicParam(1, 2, 4)]).toEqual([1, 1.25, 1.5, 1.75]);
    expect([...periodicParam(-(2 ** 1023), 2 ** 1023, 4)]).toEqual([-(2 ** 1023), -(2 ** 1022), 0, 2 ** 1022]);
    expect([...periodicParam(0.1, 1, 1, { float32: true })]).toEqual([Math.fround(0.1)]);
  });

  test("random values are SplitMix64's, whose first output from seed 0 is published", () => {
    const parameter = randomParam(0, 1, 3);
    expect([...parameter][0]).toBe(Number(0xe220a8397b1dcdafn >> 11n) / 2 ** 53);
    expect([...parameter]).toEqual([...parameter]);
    expect([...randomParam(0, 1, 3, { seed: 1 })]).not.toEqual([...parameter]);
  });

  test("rounding keeps random values in their range", () => {
    const values = new Set(randomParam(1 + 1e-9, 1 + 3e-7, 200, { float32: true }));
    expect([...values].sort()).toEqual([1 + 2 ** -23, 1 + 2 ** -22]);
  });

  test("powers cover the closed range of exponents", () => {
    const factors = [...powerParam(1, -20, 5, { seed: 3 })].map((x, i) => (x - 1) / 2 ** (i - 20));
    expect(new Set(factors).size).toBe(26);
    expect(factors.filter((r) => r < 0.5 || r > 1)).toEqual([]);
  });

  test.each([
    [() => periodicParam(1, 0, 5), /end must be finite and above start/],
    [() => periodicParam(0, 1, 2.5), /n must be a whole number/],
    [() => periodicParam("0", 1, 2), /start must be a number/],
    [() => periodicParam(0, 1e300, 2, { float32: true }), /too large for a float32/],
    [() => randomParam(0, 1, 2, { seed: 0.5 }), /seed/],
    [() => randomParam(0, 1, 2, { sead: 1 }), /Unknown option "sead"/],
    [() => powerParam(0, 3, 2), /endExponent/],
  ])("bad ranges are refused: %#", (make, message) => expect(make).toThrow(message));

  test("asking needs a terminal", () => expect(promptParameter("x")).rejects.toThrow(/no terminal/));
});

describe("TestData", () => {
  test("rows are the inputs and then the results, sorted and unique across inserts", () => {
    const fn = (a, b) => [a + b, a * b];
    const data = new TestData().insert(fn, [10, 9], [2]).insert(fn, [9, -1], 2);
    expect([...data]).toEqual([
      [-1, 2, 1, -2],
      [9, 2, 11, 18],
      [10, 2, 12, 20],
    ]);
    expect(data.size).toBe(3);
    data.clear();
    expect(data.size).toBe(0);
  });

  test("a dummy reaches the function and not the rows", () => {
    const data = new TestData().insert((a, b, c) => a + b + c, [1], dummyParam([10, 20]), [2]);
    expect(data.rows).toEqual([
      [1, 2, 13],
      [1, 2, 23],
    ]);
  });

  test("a DomainError skips its point, and another error leaves the table as it was", () => {
    const failAbove = (limit, error) => (x) => {
      if (x > limit) throw error;
      return x;
    };
    const data = new TestData().insert(failAbove(1, new DomainError("no")), [1, 2]);
    expect(() => data.insert(failAbove(5, new RangeError("broken")), [5, 6])).toThrow("broken");
    expect(() => data.insert((x) => [x, x], [7])).toThrow(/3 columns, but the others have 2/);
    expect(() => data.insert(() => undefined, [7])).toThrow(/at \(7\) it is undefined/);
    expect(data.rows).toEqual([[1, 1]]);
  });

  test("tables compare by every digit, and NaN equals itself", () => {
    const table = (value) => new TestData().insert(() => value, [1, 1]);
    const above = hp(1).add(hp(1).ldexp(-900));
    expect([table(1).compare(table(above)), table(above).compare(table(1)), table(hp(1)).compare(table(1))]).toEqual([
      -1, 1, 0,
    ]);
    expect(table(NaN).size).toBe(1);
    expect([table(NaN).equals(table(hp(NaN))), table(NaN).equals(table(1)), table(1).equals(new TestData())]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("a run reports progress and can be aborted", () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = ({ done, total }) => seen.push(`${done}/${total}`) === 2 && controller.abort();
    const data = new TestData();
    expect(() => data.insert(Math.abs, [1, 2, 3], { onProgress, signal: controller.signal })).toThrow(/aborted/);
    expect([seen, data.size]).toEqual([["1/3", "2/3"], 0]);
  });

  test("a timer can abort insertAsync", async () => {
    const data = await new TestData().insertAsync(async (x) => -x, [1]);
    const run = data.insertAsync(Math.abs, periodicParam(0, 1, 1e6), { signal: AbortSignal.timeout(1) });
    await expect(run).rejects.toThrow(/timeout/);
    expect(data.rows).toEqual([[1, -1]]);
  });

  test("a grid over 10 million points is refused before any value is made", () => {
    expect(() => new TestData().insert(Math.max, randomParam(0, 1, 1e12), [1, 2])).toThrow(/2000000000000 points/);
  });
});

test("the constructor inserts, and refuses anything but that or options", () => {
  expect(new TestData((a, b) => a * b, [2], 3).rows).toEqual([[2, 3, 6]]);
  for (const given of [
    [Math.abs],
    [[1, 2]],
    [null],
    [5],
    [{}, [1]],
    [{ onprogress() {} }],
    [periodicParam(0, 1, 2), Math.abs],
  ]) {
    expect(() => new TestData(...given)).toThrow(TypeError);
  }
});

test("points that gave no row are counted", () => {
  const data = new TestData(Math.log, powerParam(1, -100, -1));
  expect([data.size, data.skipped]).toEqual([52, { domainErrors: 0, duplicates: 48 }]);
  data.insert(() => {
    throw new DomainError("no");
  }, [1, 2]);
  expect(data.skipped).toEqual({ domainErrors: 2, duplicates: 48 });
  data.clear();
  expect(data.skipped).toEqual({ domainErrors: 0, duplicates: 0 });
});

test("parameters may be in high precision", () => {
  expect([...periodicParam(0, hp(1), 3)].map((x) => x.toString(30))).toEqual([
    "0",
    `0.${"3".repeat(30)}`,
    `0.${"6".repeat(29)}7`,
  ]);
  expect(new TestData((x) => x.log(), powerParam(hp(1), -100, -1)).size).toBe(100);
  const narrow = [...randomParam(hp(1), hp("1e-50").add(1), 20)].map((x) => Number(x.sub(1).mul("1e50")));
  expect(narrow).toEqual([...randomParam(0, 1, 20)]);
  const data = new TestData().insert((x, n, y) => x.mul(n).add(y), [hp("0.1")], 3, hp("1e-30"));
  expect(data.rows[0].map(String)).toEqual(["0.1", "3", "1e-30", "0.300000000000000000000000000001"]);
  expect(() => periodicParam(hp(1), 1, 2)).toThrow(/above start/);
  expect(() => periodicParam(hp(NaN), 1, 2)).toThrow(/start must be finite/);
});
