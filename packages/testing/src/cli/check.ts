import { readFile } from "node:fs/promises";
import type { Cell } from "../data/row";
import { findColumn } from "../formats/columns";
import { CsvError } from "../formats/csv-error";
import { type CsvTable, type ReadCsvOptions, readCsv } from "../formats/read-csv";
import { GrossError, testAgainst } from "../measure/test-against";
import type { TestResult } from "../measure/test-result";
import { highPrecision } from "../precision/high-precision";
import { loadFunction, messageOf, type UserFunction } from "./load";

/** The flags of the `check` command. */
export interface CheckFlags extends ReadCsvOptions {
  readonly budget?: number;
  readonly inputs?: string[];
  readonly expected?: string[];
}

/** One result against one cell. */
interface Case {
  readonly line: number;
  readonly inputs: number[];
  readonly actual: Cell;
  readonly expected: Cell;
}

/** Far finer than eps, yet coarse enough that a double written with 40 digits is that double again. */
const EXPECTED_BITS = 120;

/** A decimal of up to 17 digits is taken to name a double, as R and Python mean it. */
const namesDouble = (decimal: string): boolean => decimal.replace(/e.*|\D/g, "").replace(/^0+/, "").length <= 17;

/** On the command line, columns count from 1. */
const toKey = (typed: string): string | number => (/^\d+$/.test(typed) ? Number(typed) - 1 : typed);

async function readTable(path: string, flags: CheckFlags): Promise<CsvTable> {
  const { separator, decimal, header, encoding, inputs, expected } = flags;
  const columns = inputs && expected && [...inputs, ...expected].map(toKey);
  try {
    const table = readCsv(await readFile(path), { separator, decimal, header, encoding, columns });
    if (table.rows.length === 0) throw new Error("there are no rows of numbers");
    if (table.rows[0].length < 2) throw new Error("a table needs a column of inputs and one of results");
    return table;
  } catch (cause) {
    const help =
      cause instanceof CsvError ? "\n`dist-testdata check --help` lists the flags for columns and formats" : "";
    throw new Error(`${path}: ${messageOf(cause)}${help}`, { cause });
  }
}

async function call(fn: UserFunction, inputs: number[], line: number): Promise<Cell[]> {
  try {
    const result = await fn(...inputs);
    return Array.isArray(result) || result instanceof Float64Array ? [...result] : [result as Cell];
  } catch (cause) {
    throw new Error(`Line ${line}, at (${inputs.join(", ")}): ${messageOf(cause)}`, { cause });
  }
}

/**
 * The columns of the inputs and of the expected results. By default the function's name picks the expected column, or
 * else the last ones do, as many as it has results.
 */
async function chooseColumns(fn: UserFunction, name: string, table: CsvTable, flags: CheckFlags): Promise<number[][]> {
  const all = [...table.rows[0].keys()];
  // With both flags, only their columns were read.
  if (flags.inputs && flags.expected) return [all.slice(0, flags.inputs.length), all.slice(flags.inputs.length)];
  const find = (typed: string): number => findColumn(toKey(typed), table.header, all.length);
  const inputs = flags.inputs?.map(find);
  let expected = flags.expected?.map(find) ?? (table.header?.includes(name) ? [find(name)] : undefined);
  if (!expected) {
    const probe = (inputs ?? all.slice(0, -1)).map((column) => table.rows[0][column]);
    expected = all.slice(-(await call(fn, probe, table.lines[0])).length);
  }
  const first = Math.min(...expected);
  return [inputs ?? (first > 0 ? all.slice(0, first) : all.filter((column) => !expected.includes(column))), expected];
}

async function evaluate(
  fn: UserFunction,
  table: CsvTable,
  [inputColumns, expectedColumns]: number[][],
): Promise<Case[]> {
  const hp = await highPrecision(EXPECTED_BITS);
  const cases: Case[] = [];
  for (const [i, row] of table.rows.entries()) {
    const line = table.lines[i];
    const inputs = inputColumns.map((column) => row[column]);
    const results = await call(fn, inputs, line);
    if (results.length !== expectedColumns.length) {
      throw new Error(
        `Line ${line}: there are ${results.length} results for ${expectedColumns.length} expected columns`,
      );
    }
    for (const [k, column] of expectedColumns.entries()) {
      const decimal = table.decimals[i][column];
      cases.push({ line, inputs, actual: results[k], expected: namesDouble(decimal) ? row[column] : hp(decimal) });
    }
  }
  return cases;
}

const brief = (eps: number): string => `${Number(eps.toPrecision(3))} eps`;

function describe({ line, inputs, actual, expected }: Case): string {
  const [got, wanted] = [actual, expected].map((value) => (typeof value === "number" ? value : value.toString(25)));
  return `line ${line}: (${inputs.join(", ")}) gave ${got}, expected ${wanted}`;
}

/** Scores a module's function against a table, prints the statistics, and tells whether it passed. */
export async function check(module: string, exportName: string, path: string, flags: CheckFlags): Promise<boolean> {
  const table = await readTable(path, flags);
  const fn = await loadFunction(module, exportName);
  const columns = await chooseColumns(fn, exportName, table, flags);
  const cases = await evaluate(fn, table, columns);
  let result: TestResult<Case>;
  let gross: readonly number[] = [];
  try {
    result = testAgainst(
      cases,
      ({ actual }) => actual,
      ({ expected }) => expected,
    );
  } catch (error) {
    if (!(error instanceof GrossError)) throw error;
    ({ result, indices: gross } = error);
  }

  const { max, mean, rms, min, variance, worstRow } = result.inEps();
  if (table.header) {
    const [inputs, expected] = columns.map((chosen) => chosen.map((column) => table.header?.[column]).join(", "));
    console.log(`call   ${exportName}(${inputs}) against ${expected}`);
  }
  console.log(`rows   ${table.rows.length}`);
  for (const [label, eps] of Object.entries({ max, mean, rms, sd: Math.sqrt(variance), min }))
    console.log(`${label.padEnd(6)} ${brief(eps)}`);
  console.log(`worst  ${describe(worstRow)}`);

  const { budget = Infinity } = flags;
  if (gross.length > 0) {
    console.error(`Failed: gross errors in ${gross.length} of ${cases.length} results`);
    for (const index of gross.slice(0, 10)) console.error(`  ${describe(cases[index])}`);
  } else if (max > budget) console.error(`Failed: ${brief(max)} is over the budget of ${budget} eps`);
  return gross.length === 0 && max <= budget;
}
