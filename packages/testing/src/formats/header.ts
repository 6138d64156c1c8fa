import { isNumeric } from "./spelling";

/** Whether a spreadsheet would take a name for a formula, a number or a date, or `readCsv` for a value or a gap. */
function isAtRisk(name: string): boolean {
  const bare = name.replace(/^'+/, "");
  return /^\s*([=+\-−@#\d.,]|$)|^[\t\r]/.test(bare) || isNumeric(bare);
}

/** Marks a column's name as text with a leading apostrophe, where it needs that. */
const protectName = (name: string): string => (isAtRisk(name) ? `'${name}` : name);

/** Undoes `protectName`. */
export const restoreName = (name: string): string => (name.startsWith("'") && isAtRisk(name) ? name.slice(1) : name);

/** The line that names the columns. */
export function headerLine(names: readonly string[], separator: string): string {
  const needsQuotes = (name: string): boolean => /[",;|\s]|^```/.test(name) || name.includes(separator);
  const quote = (name: string): string => (needsQuotes(name) ? `"${name.replaceAll('"', '""')}"` : name);
  return names.map(protectName).map(quote).join(separator);
}
