/** Takes off the unit that a spreadsheet has written after every number, as in "12.5 kg". */
import { quoted } from "../words";

/** Digits, with any points, commas and spaces among them, and then the short word that ends their cell, if there is one. */
const MEASURE =
  /(\d(?:[.,'’ \u00a0\u202f]?\d)*)(?:[ \u00a0\u202f]?([\p{L}°][\p{L}°/²³]{0,7}\.?)(?= *(?:$|[\t;,|"])))?/gu;

/** Lines, and what was done to them. */
export interface Lines {
  readonly lines: string[];
  readonly remarks: string[];
}

/**
 * The lines without their unit, if every number below the first line has the same one. Otherwise they are left alone,
 * since "10 mg" beside plain numbers is a label, and grams among kilograms cannot be compared.
 */
export function withoutUnit(lines: string[]): Lines {
  const filled = lines.filter((line) => line.trim() !== "");
  const measures = filled.slice(filled.length > 1 ? 1 : 0).flatMap((line) => [...line.matchAll(MEASURE)]);
  const unit = measures[0]?.[2];
  if (!unit || measures.some((measure) => measure[2] !== unit)) return { lines, remarks: [] };
  return {
    lines: lines.map((line) => line.replace(MEASURE, (whole, digits, found) => (found === unit ? digits : whole))),
    remarks: [`The unit ${quoted(unit)} was ignored.`],
  };
}
