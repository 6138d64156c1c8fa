import { isNumeric } from "./spelling";

/** Whether a spreadsheet would take a name for a formula, a number or a date, or `readCsv` for a value or a gap. */
function isAtRisk(name: string): boolean {
  const bare = name.replace(/^'+/, "");
  return /^\s*([=+\-−@#\d.,]|$)|^[\t\r]/.test(bare) || isNumeric(bare);
}

/** Marks a column's name as text with a leading apostrophe, where it needs that. */
export const protectName = (name: string): string => (isAtRisk(name) ? `'${name}` : name);

/** Undoes `protectName`. */
export const restoreName = (name: string): string => (name.startsWith("'") && isAtRisk(name) ? name.slice(1) : name);
