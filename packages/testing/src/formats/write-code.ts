import { checkOptions } from "../options";
import { type DigitOptions, decimalRows, type Table } from "./cells";

/** Options of `writeCode` and `streamCode`. */
export interface CodeOptions extends DigitOptions {
  /**
   * Chooses the type of the cells. A name such as `"Number"` or `"new Decimal"` is called with each decimal as a
   * string. A function is given each decimal and its column, and returns the code. By default the cells are strings.
   */
  readonly wrap?: string | ((decimal: string, column: number) => string);
  /** Code that goes above the table, such as the import of the wrapper. */
  readonly preamble?: string;
}

type CellWriter = (decimal: string, column: number) => string;

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u;

/** The words that a module cannot declare. */
const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function globalThis if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof undefined var void while with yield`.split(
  /\s+/,
);

const isIdentifier = (name: string): boolean =>
  typeof name === "string" && IDENTIFIER.test(name) && !RESERVED.includes(name);

/** Refuses a name that a module cannot export as a constant. */
function checkTableName(name: string): void {
  if (!isIdentifier(name))
    throw new RangeError(`The table's name must be an identifier, but is ${JSON.stringify(name)}`);
}

function cellWriter(wrap: CodeOptions["wrap"], name: string): CellWriter {
  if (wrap === undefined) return (decimal) => `"${decimal}"`;
  if (typeof wrap === "function") return (decimal, column) => wrap(decimal, column);
  const [root, ...members] = String(wrap).replace(/^new /, "").split(".");
  if (!isIdentifier(root) || !members.every((member) => IDENTIFIER.test(member))) {
    throw new RangeError(`wrap must be a function or the name of one, but is ${JSON.stringify(wrap)}`);
  }
  if (root === name) throw new RangeError(`The table's name, ${name}, would hide its wrapper`);
  return (decimal) => `${wrap}("${decimal}")`;
}

/** The lines of `writeCode`, one at a time, for `stream.pipeline` or `fs.promises.writeFile`. */
export function streamCode(data: Table, name: string, options: CodeOptions = {}): Generator<string> {
  checkTableName(name);
  checkOptions(options, "wrap", "preamble", "digits", "shortest");
  const write = cellWriter(options.wrap, name);
  const rows = decimalRows(data, options);
  return moduleLines(rows, name, write, options.preamble);
}

function* moduleLines(rows: Iterable<string[]>, name: string, write: CellWriter, preamble = ""): Generator<string> {
  if (preamble) yield `${preamble.trimEnd()}\n\n`;
  yield `export const ${name} = [\n`;
  for (const row of rows) yield `  [${row.map(write).join(", ")}],\n`;
  yield "];\n";
}

/** A table as a TypeScript module that exports it as `name`. The cells are decimal strings, so no digit is lost. */
export function writeCode(data: Table, name: string, options: CodeOptions = {}): string {
  return [...streamCode(data, name, options)].join("");
}
