import { errorInEps, errorInUlps, GrossError, highPrecision, relativeError, testAgainst } from "@dist/testing";
import "@dist/testing/vitest";
import { describe, expect, test } from "vitest";

const { EPSILON, MAX_VALUE, MIN_VALUE } = Number;
const hp = await highPrecision(200);

describe("relativeError", () => {
  test.each([
    [4, 5, 0.25],
    [-1, 1, 2],
    [MAX_VALUE, -MAX_VALUE, 2],
    [Infinity, Infinity, 0],
    [-Infinity, -Infinity, 0],
    [0, -0, 0],
    [0, 1e-310, 0],
    [MIN_VALUE, -1e-310, 0],
    [0, 1e-300, 1],
    [Infinity, -Infinity, Infinity],
    [Infinity, MAX_VALUE, Infinity],
    [Infinity, 0, Infinity],
    [NaN, NaN, Infinity],
    [NaN, 0, Infinity],
  ])("of %d and %d is %d, in either order and precision", (a, b, error) => {
    expect([relativeError(a, b), relativeError(b, a), relativeError(a, hp(b))]).toEqual([error, error, error]);
  });

  test("refuses what is not a number", () => {
    expect(() => relativeError(null, 0)).toThrow(TypeError);
    expect(() => relativeError(1, "1")).toThrow(TypeError);
  });
});

test("errors in eps and ulps", () => {
  expect(errorInEps(1 + 3 * EPSILON, 1)).toBe(3);
  expect(errorInUlps(1.5 + 3 * EPSILON, 1.5)).toBe(3);
  expect(errorInUlps(3 * MIN_VALUE, 0)).toBe(3);
  expect(errorInUlps(NaN, NaN)).toBe(Infinity);
  // The double 0.1 is (1 + 2^-54) / 10, and its ulp is 2^-56.
  expect(errorInEps(0.1, hp("0.1"))).toBe(0.25);
  expect(errorInUlps(0.1, hp("0.1"))).toBe(0.4);
  expect(errorInEps(Infinity, hp("1e400"))).toBe(0);
});

describe("testAgainst", () => {
  const rows = [1, 4, 0, 3].map((steps) => [1 + steps * EPSILON, 1]);
  const run = (some) =>
    testAgainst(
      some,
      (row) => row[0],
      (row) => row[1],
    );

  test("gives the statistics of the relative errors", () => {
    expect(run(rows).max).toBe(4 * EPSILON);
    const result = run(rows).inEps();
    expect(result).toMatchObject({ count: 4, worst: 1, worstRow: rows[1], min: 0, max: 4, mean: 2, variance: 2.5 });
    expect(result.variance1).toBeWithinEps(10 / 3, 1);
    expect(result.rms).toBeWithinEps(Math.sqrt(6.5), 1);
  });

  test.each([1, 2, 3])("merges the parts of a table cut at row %d", (cut) => {
    const merged = run(rows.slice(0, cut)).merge(run(rows.slice(cut)));
    const { worstRow, ...statistics } = run(rows);
    expect(merged.worstRow).toBe(worstRow);
    for (const [name, value] of Object.entries(statistics)) expect(merged[name]).toBeWithinEps(value, 4);
  });

  test.each([NaN, Infinity, 0, -7, 20])("fails with the row when 7 comes out as %d", (wrong) => {
    expect(() => run([...rows, [wrong, 7]])).toThrow(GrossError);
    expect(() => run([...rows, [wrong, 7]])).toThrow(`row 4, [${wrong}, 7]: got ${wrong}, expected 7`);
  });

  test("names a row that cannot be evaluated, and refuses an empty table", () => {
    expect(() => run([[1, 1], [2]])).toThrow("Cannot evaluate row 1, [2]");
    expect(() => run([])).toThrow("at least one row");
  });
});

test("toBeWithinEps", () => {
  expect(1 + 2 * EPSILON).toBeWithinEps(1, 2);
  expect(Math.PI).toBeWithinEps(hp.pi, 0.5);
  expect(() => expect(1 + 3 * EPSILON).toBeWithinEps(1, 2)).toThrow("3.00 eps off");
  expect(() => expect(NaN).toBeWithinEps(NaN, 1e300)).toThrow("Infinity eps off");
  expect(() => expect(1).toBeWithinEps(1)).toThrow("finite budget");
});

test("two high-precision numbers are compared beyond the range of doubles", () => {
  expect(relativeError(hp("1e400"), hp("2e400"))).toBe(1);
  expect(relativeError(hp("3e-400"), hp("1e-400"))).toBe(2);
  expect([relativeError(hp(0), hp("1e-400")), relativeError(hp(0), hp(0))]).toEqual([1, 0]);
  expect(errorInUlps(hp(1 + 3 * EPSILON).ldexp(2000), hp(1).ldexp(2000))).toBe(3);
  expect(errorInUlps(hp(3 * MIN_VALUE), hp(0))).toBe(3);
});

test("testAgainst takes NaN for NaN as agreement", () => {
  const result = testAgainst([-1], Math.log, (x) => hp(x).log());
  expect(result.max).toBe(0);
});
