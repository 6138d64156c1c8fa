import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { selectColumns } from "../formats/columns";
import { CsvError } from "../formats/csv-error";
import { readBatches } from "../formats/open-csv";
import { readCode } from "../formats/read-code";
import { READ_OPTIONS, type ReadCsvOptions } from "../formats/read-options";
import { SummaryRows } from "../formats/summary-rows";
import { type CsvRow, type Heading, NO_HEADING, TableReader } from "../formats/table-reader";
import { messageOf } from "./load";
import { isCodeFile } from "./output";

/** A file of rows that is being read. */
export interface OpenTable extends Heading {
  /** The first rows; at least one. */
  readonly first: CsvRow[];
  /** All the rows, those first ones included. */
  readonly batches: AsyncIterable<CsvRow[]>;
  /** Complete once all the rows have been read. */
  readonly summaries: SummaryRows;
  /** The share of the file that has been read, or 0 if its size is not known. */
  share(): number;
}

/** The flag for a reading option: `emptyAsNaN` is `--empty-as-nan`. */
const flagFor = (option: string): string => `--${option.replace(/NaN|[A-Z]/g, (word) => `-${word.toLowerCase()}`)}`;

/** An error of reading, with the file's name, and with the flag in place of the option that it names. */
function located(path: string, cause: unknown): Error {
  const option = cause instanceof CsvError ? cause.option : undefined;
  const message = option ? messageOf(cause).replace(/\(option \w+\)$/, `with ${flagFor(option)}`) : messageOf(cause);
  return new Error(`${path}: ${message}`, { cause });
}

async function* codeBatches(chunks: AsyncIterable<Uint8Array>, options: ReadCsvOptions): AsyncGenerator<CsvRow[]> {
  const needless = READ_OPTIONS.find((key) => key !== "encoding" && key !== "columns" && options[key] !== undefined);
  if (needless) throw new Error(`${flagFor(needless)} is for CSV, but this file is code`);
  for await (const rows of readCode(chunks, options.encoding)) {
    const columns = selectColumns(options.columns, undefined, rows[0].values.length);
    const pick = <T>(cells: T[]): T[] => columns.map((column) => cells[column]);
    yield rows.map((row) => ({ ...row, values: pick(row.values), decimals: pick(row.decimals) }));
  }
}

/** Starts to read a CSV file, or a module that `writeCode` wrote. */
export async function openTable(path: string, options: ReadCsvOptions, skipsRemarks: boolean): Promise<OpenTable> {
  const fail = (cause: unknown): never => {
    throw located(path, cause);
  };
  const summaries = new SummaryRows();
  const reader = isCodeFile(path) ? undefined : new TableReader(options, skipsRemarks, summaries);
  const { size } = await stat(path).catch(fail);
  let bytesRead = 0;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of createReadStream(path)) {
      bytesRead += chunk.length;
      yield chunk;
    }
  }
  const source = reader ? readBatches(reader, chunks()) : codeBatches(chunks(), options);
  const start = await source.next().catch(fail);
  if (start.done) return fail("there are no rows of numbers");
  async function* batches(): AsyncGenerator<CsvRow[]> {
    for (let next = start; !next.done; next = await source.next().catch(fail)) yield next.value;
  }
  const share = (): number => (size > 0 ? Math.min(1, bytesRead / size) : 0);
  return { ...(reader?.heading ?? NO_HEADING), first: start.value, batches: batches(), summaries, share };
}
