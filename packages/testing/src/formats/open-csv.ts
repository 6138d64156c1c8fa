import type { Chunks } from "./decode";
import type { ReadCsvOptions } from "./read-options";
import { type CsvRow, TableReader } from "./table-reader";

/** A table whose rows are read as they are asked for. It can be iterated once. */
export interface CsvStream extends AsyncIterable<CsvRow> {
  /** Any text above the header. */
  readonly title: string | undefined;
  /** The names of the columns, if the file has them. */
  readonly header: string[] | undefined;
  /** Whether the file's first column was taken for the labels of the rows. */
  readonly hasRowLabels: boolean;
}

/** The rows that a reader finds in some chunks, in batches that are never empty. */
export async function* readBatches(reader: TableReader, chunks: Chunks): AsyncGenerator<CsvRow[]> {
  for await (const chunk of chunks) yield* reader.push(chunk);
  yield* reader.end();
}

/**
 * As `readCsv`, for a stream such as `fs.createReadStream(path)`, in memory that does not grow with the rows. It
 * resolves once the header is known. Leaving the loop over the rows closes the stream.
 */
export async function openCsv(chunks: Chunks, options: ReadCsvOptions = {}): Promise<CsvStream> {
  const isIterable =
    typeof chunks === "object" && chunks && (Symbol.asyncIterator in chunks || Symbol.iterator in chunks);
  if (!isIterable || ArrayBuffer.isView(chunks)) {
    throw new TypeError("openCsv takes a stream of text or bytes, such as fs.createReadStream(path)");
  }
  const reader = new TableReader(options);
  const batches = readBatches(reader, chunks);
  let next = await batches.next();
  let isUsed = false;
  async function* rows(): AsyncGenerator<CsvRow> {
    if (isUsed) throw new TypeError("The rows of openCsv can be read only once");
    isUsed = true;
    try {
      for (; !next.done; next = await batches.next()) for (const row of next.value) yield row;
    } finally {
      await batches.return(undefined);
    }
  }
  const { title, header, hasRowLabels } = reader.heading;
  return { title, header, hasRowLabels, [Symbol.asyncIterator]: rows };
}
