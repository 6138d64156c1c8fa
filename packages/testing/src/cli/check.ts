import type { ReadCsvOptions } from "../formats/read-options";
import { type ColumnFlags, chooseRoles, columnsToRead, type Roles } from "./check-columns";
import { ErrorGraph } from "./error-graph";
import { formatEps, tableLimits } from "./limits";
import { call, loadFunction, type UserFunction } from "./load";
import { progressBar } from "./progress";
import { checkWritable, save } from "./save";
import { type Case, Score } from "./score";
import { type OpenTable, openTable } from "./table";

/** The flags of the `check` command. */
export interface CheckFlags extends Omit<ReadCsvOptions, "columns" | "emptyAsNaN">, ColumnFlags {
  readonly emptyAsNan?: boolean;
  readonly budget?: number;
  readonly plot?: string;
  readonly logX?: boolean;
}

/** The most digits of a value that a report shows. */
const SHOWN_DIGITS = 25;

const print = (label: string, text: string | number): void => console.log(`${label.padEnd(6)} ${text}`);

function describe({ row, inputs, actual, column }: Case): string {
  const got = typeof actual === "number" ? actual : actual.toString(SHOWN_DIGITS);
  const wanted = row.decimals[column].replace(new RegExp(`(\\.0*\\d{${SHOWN_DIGITS}})\\d+`), "$1…");
  return `line ${row.line}: (${inputs.join(", ")}) gave ${got}, expected ${wanted}`;
}

/** What was decided about the columns, where a reader could have decided otherwise. */
function columnNotes({ hasRowLabels, header, remarks }: OpenTable, flags: CheckFlags): string[] {
  const notes = remarks.map((name) => `the column "${name}" holds text and was left out`);
  if (flags.rowLabels !== undefined) return notes;
  if (hasRowLabels) notes.unshift("the first column was taken for row labels and dropped; --no-row-labels keeps it");
  else if (header?.[0] === "")
    notes.unshift("the first column has no name and was kept as data; --row-labels drops it");
  return notes;
}

/** What was decided about totals and roles, and which guesses may be the cause of the largest errors. */
function readingNotes({ summaries }: OpenTable, roles: Roles, { gross }: Score, worst: Case): string[] {
  const notes: string[] = [];
  const { totals, doubtful } = summaries;
  if (totals.length === 1) notes.push(`line ${totals[0]} is a total and was left out`);
  if (totals.length > 1) notes.push(`${totals.length} totals were left out, the first on line ${totals[0]}`);
  if (roles.isReordered) notes.push("the inputs were matched to the parameters by name; --inputs gives another order");
  for (const line of new Set([worst, ...gross.first].filter(({ error }) => error > 0).map(({ row }) => row.line))) {
    const label = doubtful.get(line);
    if (label) notes.push(`line ${line} is labelled "${label}"; delete it if it only sums up the other rows`);
  }
  if (gross.count > 0 && roles.isByPosition) {
    notes.push("no name in the header marks the expected values, so they were taken from its end; see --expected");
  }
  return notes;
}

async function open(path: string, name: string, flags: CheckFlags): Promise<OpenTable> {
  const { separator, decimal, header, rowLabels, encoding, emptyAsNan: emptyAsNaN } = flags;
  const columns = columnsToRead(flags);
  const options = { separator, decimal, header, rowLabels, encoding, emptyAsNaN, columns };
  // Leaving a column out would change the meaning of the numbers in these flags.
  const table = await openTable(path, options, !(flags.columns ?? flags.inputs ?? flags.expected));
  if (table.remarks.includes(name)) throw new Error(`${path}: the column "${name}" holds no numbers`);
  if (table.first[0].values.length > 1) return table;
  throw new Error(
    [`${path}: a table needs a column of inputs and one of results`, ...columnNotes(table, flags)].join("; "),
  );
}

async function evaluate(fn: UserFunction, table: OpenTable, roles: Roles, graph?: ErrorGraph): Promise<Score> {
  const score = new Score();
  const bar = progressBar();
  let rows = 0;
  try {
    for await (const batch of table.batches) {
      for (const row of batch) {
        const inputs = roles.inputs.map((column) => row.values[column]);
        const called = call(fn, inputs, row.line);
        // Waiting for a result that is already there would cost more than most functions do.
        const results = Array.isArray(called) ? called : await called;
        if (results.length !== roles.expected.length) {
          const mismatch = `there are ${results.length} results for ${roles.expected.length} expected columns`;
          throw new Error(`Line ${row.line}: ${mismatch}`);
        }
        for (const [index, column] of roles.expected.entries()) {
          const judged = score.add(row, inputs, index, results[index], column);
          graph?.add(judged);
        }
        if (++rows % 64 === 0) bar.update(table.share(), `${rows} rows`);
      }
      score.settle();
    }
  } finally {
    bar.clear();
  }
  return score;
}

/** Scores a module's function against a table, prints the statistics, and tells whether it passed. */
export async function check(module: string, exportName: string, path: string, flags: CheckFlags): Promise<boolean> {
  const { budget, plot } = flags;
  if (plot !== undefined && !/\.svg$/i.test(plot)) throw new Error(`--plot writes SVG, so end "${plot}" in .svg`);
  if (flags.logX && !plot) throw new Error("--log-x needs --plot");
  const table = await open(path, exportName, flags);
  const { fn, source } = await loadFunction(module, exportName);
  if (plot) checkWritable(plot, [path, source]);
  const roles = await chooseRoles(fn, exportName, table, flags);
  const graph = plot ? new ErrorGraph() : undefined;
  const score = await evaluate(fn, table, roles, graph);

  const { count, max, mean, rms, min, variance, worstRow: worst } = score.settle().inEps();
  const [inputNames, expectedNames] = [roles.inputs, roles.expected].map((columns) => columns.map(roles.nameOf));
  print("call", `${exportName}(${inputNames.join(", ")}) against ${expectedNames.join(", ")}`);
  print("rows", count / roles.expected.length);
  for (const [label, eps] of Object.entries({ max, mean, rms, sd: Math.sqrt(variance), min }))
    print(label, formatEps(eps));
  print("worst", describe(worst));
  const resolution = score.resolutions[worst.column];
  const limits = await tableLimits({ fn, worst, inputColumns: roles.inputs, resolution, budget });
  const agreed = score.agreedNaN > 0 && `NaN agrees with the table's NaN in ${score.agreedNaN} of ${count} results`;
  const lacksInputs = score.gross.count > 0 && roles.inputs.length < fn.length;
  const tooFew =
    lacksInputs && `${exportName} takes ${fn.length} arguments, but got ${roles.inputs.length}; see --inputs`;
  const notes = [...columnNotes(table, flags), ...readingNotes(table, roles, score, worst), agreed, tooFew, ...limits];
  for (const note of notes) if (note) print("note", note);
  if (plot && graph) {
    await save(plot, [await graph.draw(exportName, inputNames, flags.logX)]);
    print("plot", plot);
  }

  const { gross } = score;
  const isOver = budget !== undefined && max > budget;
  const caveat = limits.length > 0 ? ", but the table may be the cause: see the note" : "";
  if (gross.count > 0) {
    console.error(`Failed: gross errors in ${gross.count} of ${count} results${caveat}`);
    for (const judged of gross.first) console.error(`  ${describe(judged)}`);
  } else if (isOver) console.error(`Failed: ${formatEps(max)} is over the budget of ${budget} eps${caveat}`);
  return gross.count === 0 && !isOver;
}
