import { CsvError } from "./csv-error";

/** The pieces of a file, in order: all bytes, or all text. */
export type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

/** How many of a file's first bytes show its encoding. */
const TELLING_BYTES = 200;

/** Text is handled in pieces of this length, whose rows die young and so cost the garbage collector little. */
const PIECE = 1 << 16;

/** A longer line is no row of a table, and must not fill the memory. */
const LONGEST_LINE = 1 << 26;

function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (a === 0x50 && b === 0x4b && c === 3 && d === 4)
    throw new CsvError(1, "this is a workbook or a zip file; save it as CSV");
  if (a === 0x1f && b === 0x8b) throw new CsvError(1, "this file is compressed; unpack it first");
  if ((a === 0 && b === 0) || (c === 0 && d === 0))
    throw new CsvError(1, "this is UTF-32 or not text; save it as UTF-8");
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  // Without a byte-order mark, the zero half of an ASCII character shows UTF-16 and its order.
  const zero = bytes.subarray(0, TELLING_BYTES).indexOf(0);
  if (zero < 0) return "utf-8";
  return zero % 2 === 1 ? "utf-16le" : "utf-16be";
}

/** Turns the chunks of a file into its lines, without a byte-order mark, wherever the chunks were cut. */
export class LineDecoder {
  /** Whether the file ended with a line break. */
  isTerminated = false;
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  private firstBytes: number[] = [];
  private count = 0;
  private unfinished = "";

  constructor(private readonly encoding: string | undefined) {}

  /** The lines that a chunk completes, a batch at a time. */
  *push(chunk: string | Uint8Array): Generator<string[]> {
    if (typeof chunk !== "string" && !ArrayBuffer.isView(chunk)) throw new TypeError("A chunk must be text or bytes");
    for (let start = 0; start < chunk.length; start += PIECE) {
      const end = start + PIECE;
      yield this.split(typeof chunk === "string" ? chunk.slice(start, end) : this.decode(chunk.subarray(start, end)));
    }
  }

  /** The last lines. */
  end(): string[] {
    const lines = this.split(this.decode(new Uint8Array(0), true));
    this.isTerminated = this.unfinished === "" || this.unfinished.endsWith("\r");
    return this.unfinished === "" ? lines : lines.concat(this.split("\n"));
  }

  private decode(piece: Uint8Array, isLast = false): string {
    let bytes = piece;
    if (!this.decoder) {
      this.firstBytes = this.firstBytes.concat(Array.from(piece));
      if (this.firstBytes.length < TELLING_BYTES && !isLast) return "";
      bytes = Uint8Array.from(this.firstBytes);
      if (bytes.length === 0) return "";
      this.decoder = new TextDecoder(this.encoding ?? encodingOf(bytes), { fatal: true });
    }
    try {
      return this.decoder.decode(bytes, { stream: !isLast });
    } catch {
      const { encoding } = this.decoder;
      // The piece may start inside a character, which is no fault.
      const text = new TextDecoder(encoding).decode(bytes).replace(this.count > 0 ? /^\ufffd+/ : "", "");
      const before = this.unfinished + text.slice(0, Math.max(0, text.indexOf("\ufffd")));
      const cause = `the text is not valid ${encoding}; save it as UTF-8, or give its encoding, such as windows-1252`;
      throw new CsvError(this.count + before.split(/\r+\n|\r|\n/).length, cause, "encoding");
    }
  }

  private split(piece: string): string[] {
    let text = this.unfinished + piece;
    if (!/[\r\n]/.test(piece)) {
      if (text.length > LONGEST_LINE) throw new CsvError(this.count + 1, "the line is too long to be a row");
      this.unfinished = text;
      return [];
    }
    if (this.count === 0) text = text.replace(/^\ufeff+/, "");
    if (this.count === 0 && text.slice(0, TELLING_BYTES).includes("\0")) {
      throw new CsvError(1, "the text holds zero bytes; if the file is UTF-16, pass its bytes and not a string");
    }
    // Carriage returns at the very end wait for the line feed that may follow them.
    const lines = text.includes("\r") ? text.split(/\r*\n|\r(?!\r*$)/) : text.split("\n");
    this.unfinished = lines.pop() ?? "";
    this.count += lines.length;
    return lines;
  }
}
