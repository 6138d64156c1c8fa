const MOST_LINES = 10;

/** A row, a record of parameters or a value, on one line and with every digit. */
export function show(value: unknown): string {
  if (typeof value !== "object" || value === null || Symbol.toPrimitive in value) return String(value);
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, show).join(", ")}]`;
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${show(field)}`);
  return `{ ${fields.join(", ")} }`;
}

/** A headline over the first few lines of a list. */
export function report(headline: string, lines: readonly string[]): string {
  const rest = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more`] : [];
  return [headline, ...lines.slice(0, MOST_LINES), ...rest].join("\n  ");
}
