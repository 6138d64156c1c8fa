/** The character between the whole part of a number and its fraction. */
export type DecimalMark = "." | ",";

const MISSING = /^([+-]?nan|na|n\/a|#n\/a|<na>|na_real_|indeterminate|missing\[.*\])$/i;
const INFINITE = /^([+-]?)(?:inf|infinity|∞)$|^DirectedInfinity\[(-?)1\]$/i;

/** Sign, whole part, mark, fraction, Mathematica's precision mark, and an exponent after e, Fortran's D or `*^`. */
const FINITE = /^([+-]?)(\d*)(?:([.,])(\d*))?(?:`{1,2}[\d.]*)?(?:(?:e|d|\*\^|\s?[*×]\s?10\^)([+-]?\d+))?$/i;

/** A number that needs no rewriting. */
const PLAIN = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/;

/** A cell without its padding, an Excel `="…"` wrapper or NumPy's `np.float64(…)`, and with a plain minus. */
const clean = (cell: string): string =>
  cell
    .trim()
    .replace(/^="(.*)"$|^np\.float\d+\((.*)\)$/, "$1$2")
    .replaceAll("−", "-");

/** The decimal that a cell spells, in JavaScript's syntax and with every digit, or undefined if it spells none. */
export function parseNumber(cell: string, mark: DecimalMark): string | undefined {
  if (mark === "." && PLAIN.test(cell)) return cell;
  const text = clean(cell);
  const finite = FINITE.exec(text);
  if (finite) {
    const [, sign, whole, found = mark, fraction = "", exponent] = finite;
    if (found !== mark || whole + fraction === "") return undefined;
    const significand = (whole.replace(/^0+/, "") || "0") + (fraction && `.${fraction}`);
    return (sign === "-" ? "-" : "") + significand + (exponent ? `e${exponent}` : "");
  }
  if (MISSING.test(text)) return "NaN";
  const infinite = INFINITE.exec(text);
  if (!infinite) return undefined;
  return (infinite[1] ?? infinite[2]) === "-" ? "-Infinity" : "Infinity";
}

/** Whether a cell is a number under either decimal mark. */
export const isNumeric = (cell: string): boolean => (parseNumber(cell, ".") ?? parseNumber(cell, ",")) !== undefined;

/** Whether the mark in a number could as well separate thousands, as in 1,234. */
export const couldBeGrouped = (cell: string): boolean => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(clean(cell));
