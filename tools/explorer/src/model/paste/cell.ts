/** The ways to write a number, each with an example. The plain one has a decimal point, and no comma or space. */
export const FORMATS = { plain: "1234.5", point: "1,234.5", comma: "1.234,5" } as const;

/** The name of a number format. */
export type Format = keyof typeof FORMATS;

/** The number in a cell. */
export interface Cell {
  readonly value: number;
  /** How marks around its digits were understood, as sentences. */
  readonly remarks: string[];
}

/** Signs, brackets, a currency symbol and a percent sign, around something that begins and ends as a number does. */
const NUMBER_WITH_SYMBOLS =
  /^(\()?([+-]?)(\p{Sc}|[a-z]{1,2}\$|) ?(\()?([+-]?)([.,]?\d(?:[\d.,' ]*\d)?\.?)(e[+-]?\d+)? ?([%\p{Sc}]?)(\))?$/iu;

/** The whole part and the fraction, in each format. Groups of two digits are India's. */
const DIGITS: Record<Format, RegExp> = {
  plain: /^(\d*|[1-9]\d{0,2}(?:'\d{3})+)(?:\.(\d*))?$/,
  point: /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d*))?$/,
};

/** No number needs more characters, and the limit keeps the patterns quick. */
const LONGEST = 400;

/** A cell without its quotes, and with the signs, spaces and full-width forms of other keyboards made plain. */
const plainly = (text: string): string =>
  text
    .replace(/^"(.*)"$|^'(.*?)'?$/, "$1$2")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^([\d.,]+)-$/, "-$1");

/** Reads one cell. It is `"text"` if it is no number, and `"misfit"` if its commas, points or spaces break the format. */
export function readCell(text: string, format: Format): Cell | "text" | "misfit" {
  const parts = text.length <= LONGEST && NUMBER_WITH_SYMBOLS.exec(plainly(text));
  if (!parts) return "text";
  const [, outer = "", firstSign, symbol, inner = "", lastSign, digits, exponent = "e0", unit, close = ""] = parts;
  const sign = firstSign + lastSign + outer + inner;
  if (sign.length > 1 || (sign === "(") !== (close === ")")) return "text";

  const [, whole, fraction = ""] = DIGITS[format].exec(digits) ?? [];
  if (whole === undefined) return "misfit";
  // A percentage moves the exponent, since dividing by 100 would round a second time.
  const power = Number(exponent.slice(1)) - (unit === "%" ? 2 : 0);
  const size = Number(`${whole.replace(/\D/g, "")}.${fraction}e${power}`);
  if (!Number.isFinite(size)) return "text";

  const currency = symbol + unit.replace("%", "");
  const remarks = [
    unit === "%" && "Percentages were read as fractions: 50% is 0.5.",
    sign === "(" && "Numbers in parentheses were read as negative.",
    currency !== "" && `The symbol ${currency} was ignored.`,
  ].filter((remark) => typeof remark === "string");
  return { value: sign === "-" || sign === "(" ? -size : size, remarks };
}
