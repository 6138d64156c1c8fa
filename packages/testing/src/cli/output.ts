import { extname } from "node:path";
import type { TestData } from "../data/test-data";
import { streamCode, writeCode } from "../formats/write-code";
import { streamCsv, writeCsv } from "../formats/write-csv";

/** The formats, which are also the extensions that select them. */
export const FORMATS = ["csv", "ts", "svg"];

/** Whether a file's name is that of a TypeScript or JavaScript module. */
export const isCodeFile = (path: string): boolean => /\.m?[jt]s$/i.test(path);

/** The flags that shape the output. */
export interface OutputFlags {
  readonly format?: string;
  readonly header?: string[] | false;
  readonly separator?: string;
  readonly digits?: number;
  readonly shortest?: boolean;
  readonly name?: string;
  readonly wrap?: string;
  readonly preamble?: string;
  readonly title?: string;
  readonly logX?: boolean;
  readonly logY?: boolean;
}

/** A table with what is needed to label it. */
export interface Run {
  readonly data: TestData;
  /** The name of the function. */
  readonly name: string;
  /** The names of the inputs that the rows hold. */
  readonly inputs: string[];
}

/** The format that the flag, or else the file's name, asks for. */
export function formatOf(path: string, { format }: OutputFlags): string {
  const extension = extname(path).slice(1).toLowerCase();
  if (!format && isCodeFile(path)) return "ts";
  const chosen = format ?? (path === "-" || extension === "tsv" ? "csv" : extension);
  if (FORMATS.includes(chosen)) return chosen;
  throw new Error(`Cannot tell the format of "${path}": end it in .csv, .tsv, .ts, .js or .svg, or give --format`);
}

function headerOf({ data, name, inputs }: Run, { header }: OutputFlags): string[] | undefined {
  if (header !== undefined) return header || undefined;
  const count = Math.max(1, (data.rows[0]?.length ?? 0) - inputs.length);
  return [...inputs, ...Array.from({ length: count }, (_, i) => (count > 1 ? `${name}${i + 1}` : name))];
}

/** The first input goes on the horizontal axis unless another has more values; the others make a curve each. */
async function graph(run: Run, flags: OutputFlags): Promise<string[]> {
  if (run.data.size === 0) return [];
  const { plotTable } = await import("../plot");
  const counts = run.inputs.map((_, column) => new Set(run.data.rows.map((row) => row[column])).size);
  const input = Math.max(0, counts.indexOf(Math.max(...counts)));
  const [x, y] = [flags.logX, flags.logY].map((log) => ({ scale: log ? "log" : "linear" }) as const);
  const by = [...run.inputs.keys()].filter((column) => column !== input);
  return [plotTable(run.data, { header: headerOf(run, flags), title: flags.title, input, by, x, y })];
}

/** The text of the file at `path`, in pieces. */
export async function render(run: Run, path: string, flags: OutputFlags): Promise<Iterable<string>> {
  const format = formatOf(path, flags);
  if (format === "svg") return graph(run, flags);
  const { name = `${run.name}Data`, wrap, preamble, digits, shortest } = flags;
  if (format === "ts") return streamCode(run.data, name, { wrap, preamble, digits, shortest });
  const separator = flags.separator ?? (/\.tsv$/i.test(path) ? "\t" : ",");
  return streamCsv(run.data, { separator, header: headerOf(run, flags), digits, shortest });
}

/** Tries the flags on a table without rows, so that a mistake in them shows before the work and not after it. */
export function checkFlags({ name = "table", wrap, separator, digits }: OutputFlags): void {
  writeCode([], name, { wrap });
  writeCsv([], { separator, digits });
}
