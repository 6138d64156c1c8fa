import { CsvError } from "./csv-error";

function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (a === 0x50 && b === 0x4b && c === 3 && d === 4)
    throw new CsvError(1, "this is a workbook or a zip file; save it as CSV");
  if (a === 0x1f && b === 0x8b) throw new CsvError(1, "this file is compressed; unpack it first");
  if ((a === 0 && b === 0) || (c === 0 && d === 0))
    throw new CsvError(1, "this is UTF-32 or not text; save it as UTF-8");
  // Without a byte-order mark, the zero half of an ASCII character shows UTF-16 and its order.
  const zero = bytes.subarray(0, 200).indexOf(0);
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (zero >= 0 && bytes.length % 2 === 0) return zero % 2 === 1 ? "utf-16le" : "utf-16be";
  return "utf-8";
}

function decodeBytes(bytes: Uint8Array, encoding: string = encodingOf(bytes)): string {
  const strict = new TextDecoder(encoding, { fatal: true });
  try {
    return strict.decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const line = text.slice(0, text.indexOf("\ufffd")).split(/\r\n?|\n/).length;
    throw new CsvError(
      line,
      `the text is not valid ${encoding}; save it as UTF-8, or give its encoding, such as windows-1252`,
    );
  }
}

/** The text of a file, without a byte-order mark, and with "\n" ending its lines. */
export function decode(input: string | Uint8Array | ArrayBuffer, encoding?: string): string {
  if (input instanceof ArrayBuffer) return decode(new Uint8Array(input), encoding);
  if (typeof input !== "string" && !ArrayBuffer.isView(input))
    throw new TypeError("readCsv takes a file's text or its bytes");
  const text = typeof input === "string" ? input : decodeBytes(input, encoding);
  if (text.slice(0, 200).includes("\0")) {
    throw new CsvError(1, "the text holds zero bytes; if the file is UTF-16, pass its bytes and not a string");
  }
  return text.replace(/^\ufeff+/, "").replace(/\r+\n|\r/g, "\n");
}
