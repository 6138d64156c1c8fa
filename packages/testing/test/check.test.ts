import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { errorInEps, highPrecision, writeCode, writeCsv } from "@dist/testing";
import fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";
import { check } from "../src/cli/check";
import { excessOver, parseWritten } from "../src/measure/written";

const hp = await highPrecision(300);
const folder = mkdtempSync(join(tmpdir(), "dist-check-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Checks a function of Math in this process, which is much quicker than starting the command. */
async function run(name, text, flags = {}, file = "table.csv", module = "Math") {
  writeFileSync(join(folder, file), text);
  const lines = [];
  const spies = ["log", "error"].map((method) =>
    vi.spyOn(console, method).mockImplementation((line) => lines.push(line)),
  );
  try {
    return { passed: await check(module, name, join(folder, file), flags), output: lines.join("\n") };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

const expTable = (inputs, write) => inputs.map((x) => `${x},${write(hp(x).exp())}\n`).join("");

test("NaN where the table has NaN is agreement, and nowhere else", async () => {
  const agreed = await run("log", "x,log\n-1,NA\n0,-Inf\n1,0\n", { budget: 0 });
  expect(agreed).toMatchObject({ passed: true, output: expect.stringContaining("NaN in 1 of 3") });
  expect((await run("log", "x,log\n1,NaN\n")).passed).toBe(false);
});

test.each([
  ["15 digits", (y) => y.toString(15)],
  ["6 decimal places", (y) => Number(y).toFixed(6)],
])("a table of %s cannot judge to 2 eps", async (held, write) => {
  const { passed, output } = await run("exp", expTable([-2.5, 0.5, 10], write), { budget: 2 });
  expect(passed).toBe(false);
  expect(output).toContain(`the table has only ${held}, so it cannot judge to 2 eps`);
  expect(output).not.toContain("not doubles");
});

test("inputs that are not doubles are pointed out", async () => {
  const { output } = await run("exp", expTable(["0.1", "700.3"], String), { budget: 2 });
  expect(output).toMatch(/inputs are not doubles.*rounding 700.3 can move the result by 205 eps/);
});

test("the table is not blamed for a function that is wrong, or for one that passes", async () => {
  const short = expTable(["20.1", "21.3"], (y) => y.toString(15));
  expect(await run("expm1", short, { budget: 2 })).toMatchObject({
    passed: false,
    output: expect.not.stringContaining("note"),
  });
  const shortest = writeCsv([[700.3, hp(700.3).exp()]], { shortest: true });
  expect(await run("exp", shortest, { budget: 2 })).toMatchObject({
    passed: true,
    output: expect.not.stringContaining("note"),
  });
});

test("a long decimal is measured as MPFR measures it, at any magnitude", () => {
  const doubles = fc.tuple(fc.double({ min: 1, max: 1.9, noNaN: true }), fc.integer({ min: -1021, max: 1023 }));
  fc.assert(
    fc.property(doubles, fc.integer({ min: 25, max: 80 }), fc.boolean(), ([factor, power], digits, negative) => {
      const double = (negative ? -factor : factor) * 2 ** power;
      expect(excessOver(double, parseWritten(hp(double).toString(digits)))).toBe(0);
      const decimal = hp(double).mul(hp.pi).div(3.1).toString(digits);
      const excess = excessOver(Number(decimal), parseWritten(decimal));
      expect(Math.abs(excess) / Number.EPSILON).toBeCloseTo(errorInEps(Number(decimal), hp(decimal)), 7);
      expect(
        excess *
          hp(decimal)
            .abs()
            .compare(Math.abs(Number(decimal))),
      ).toBeGreaterThanOrEqual(0);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("large errors have one format", async () => {
  expect((await run("abs", "1,1.001\n1e-9,1\n")).output).toMatch(/max +4\.50e\+24 eps.*min +4\.50e\+12 eps/s);
});

test.each([
  ["a comment that only mentions the function", "# sqrt table\n4 2\n", {}, "sqrt(column 1) against column 2"],
  ["a comment of names", "# x sqrt twice\n4 2 8\n", {}, "sqrt(x) against sqrt"],
  ["a name in capitals", "X,SQRT,TWICE\n4,2,8\n", {}, "sqrt(X) against SQRT"],
  ["remarks", "by,x,y\nR,4,2\n", {}, '"by" holds text and was left out'],
  ["row labels", ",x,y\n0,4,2\n", {}, "taken for row labels"],
  ["inputs that look like labels", ",y\n0,0\n1,1\n", { rowLabels: false }, "rows   2"],
  ["chosen columns", "2,7,4\n", { columns: ["3", "1"] }, "sqrt(column 3) against column 1"],
  ["empty cells", "x,y\n-1,\n", { emptyAsNan: true }, "rows   1"],
])("columns are found among %s", async (_, text, flags, said) => {
  expect(await run("sqrt", text, { budget: 0, ...flags })).toEqual({
    passed: true,
    output: expect.stringContaining(said),
  });
});

test.each([
  ["sqrt", "expected,x\n2,4\n", "sqrt(x) against expected"],
  ["sqrt", "Expected value;x\n2;4\n", "sqrt(x) against Expected value"],
  ["sqrt", "f(x),x\n2,4\n", "sqrt(x) against f(x)"],
  ["sqrt", "sqrt(x),x\n2,4\n", "sqrt(x) against sqrt(x)"],
  ["sqrt", "x,expected,result\n4,2,7\n", "sqrt(x) against expected"],
  ["sqrt", "x,expected,expected_error\n4,2,0\n", "sqrt(x) against expected\n"],
  ["pow", "base,result,power\n2,8,3\n", "pow(base, power) against result"],
  ["sqrt", "case,x,y\na,4,2\nb,9,3\nTotal,13,5\n", "line 4 is a total and was left out"],
  ["sqrt", "x,y\n4,2\nSubtotal,2\n9,3\nGrand Total:,5\n", "2 totals were left out, the first on line 3"],
  ["sqrt", ",x,y\n0,4,2\n1,9,3\nTOTAL,,5\n", "sqrt(x) against y"],
  ["sqrt", "total,y\n4,2\n", "sqrt(total) against y"],
])("names are heeded: %s in %j", async (name, text, said) => {
  expect(await run(name, text, { budget: 0 })).toEqual({ passed: true, output: expect.stringContaining(said) });
});

test("a total is left out far down a file too", async () => {
  const { passed, output } = await run("sqrt", `by,x,y\n${"R,4,2\n".repeat(10_010)}Total,40040,20020\n`);
  expect([passed, output]).toEqual([true, expect.stringMatching(/rows +10010.*line 10012 is a total/s)]);
});

test.each([
  ["reference,x,less\n1,5,4\n", {}, "less(x, reference) against less"],
  ["expected,id,Reference,X\n4,9,1,5\n", {}, "less(X, Reference) against expected"],
  ["x,reference,y\n5,1,4\n", {}, "less(x, reference) against y"],
  ["reference,x,y\n5,1,4\n", { inputs: ["1", "2"] }, "less(reference, x) against y"],
])("inputs go by the parameters' names, unless flags choose: %j", async (text, flags, said) => {
  const module = join(folder, "less.mjs");
  writeFileSync(module, "export const less = (x, reference) => x - reference;");
  const result = await run("less", text, { budget: 0, ...flags }, "table.csv", module);
  expect(result).toEqual({ passed: true, output: expect.stringContaining(said) });
});

test("where names leave doubt, the cause is named", async () => {
  await expect(run("sqrt", "exact,result,x\n2,2,4\n")).rejects.toThrow('"exact", "result" could hold the expected');
  expect((await run("sqrt", "y,x\n2,4\n")).output).toContain("no name in the header marks the expected values");
  expect((await run("sqrt", "by,x,y\nR,4,2\nR,16,4\nMean,10,3\n")).output).toContain('line 4 is labelled "Mean"');
});

test("options in a Map are refused", () => {
  expect(() => writeCsv([[1]], new Map([["digits", 3]]))).toThrow("but are a Map");
});

test("a column of results that holds only text is not passed over", async () => {
  await expect(run("abs", "x,y,abs\n1,1,failed\n")).rejects.toThrow('"abs" holds no numbers');
});

test.each([
  ["format 1", readFileSync(new URL("released/code.txt", import.meta.url), "utf8")],
  ["strings", writeCode([[2, hp(2).sqrt()]], "roots")],
  ["a formatter's layout", `export const t = [[\n  hp('2'),\n  hp(\n'${hp(2).sqrt()}',\n),\n], [4, 2]];\n`],
])("a table in code is read with all its digits: %s", async (_, code) => {
  expect((await run("sqrt", code, {}, "table.ts")).output).toMatch(/max +0.308 eps/);
});

test.each([
  ['export const t = [\n  ["4", "2"],\n', "never closed"],
  ["export const t = [\n  [4, 1 + 1],\n];", 'Line 2: "1 + 1" is not a number'],
  ["export const t = [\n  [4, 2],\n  [4],\n];", "Line 3: there are 1 cells"],
  ["export function f() {}", "there is no table"],
])("code that is no whole table is refused: %j", async (code, message) => {
  await expect(run("sqrt", code, {}, "table.js")).rejects.toThrow(message);
});

test("a long table gives the statistics of all its rows, and a graph that keeps the peak", async () => {
  const rows = Array.from({ length: 20_000 }, (_, i) => [1, i === 15_001 ? 1 + 80 * Number.EPSILON : 1]);
  const plot = join(folder, "errors.svg");
  const { output } = await run("abs", writeCsv(rows, { shortest: true }).replaceAll(/^1,/gm, "1.0,"), { plot });
  expect(output).toMatch(/rows +20000.*max +80 eps.*mean +0.004 eps.*worst +line 15002/s);
  expect(readFileSync(plot, "utf8")).toMatch(/the worst of every 8.*>80</s);
});
