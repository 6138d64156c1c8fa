/** A value as a sample would show it. Typed arrays look like plain ones. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, show).join(", ")}]`;
  return `{ ${Object.entries(value)
    .map(([key, entry]) => `${key}: ${show(entry)}`)
    .join(", ")} }`;
}

const TOKEN = /"(?:\\.|[^"\\])*"|'[^']*'|-?\d[\d.]*…?(?:e[+-]?\d+)?n?|\w+|\S/g;

function tokenAgrees(shown: string, actual: string): boolean {
  if (shown.startsWith("'")) return JSON.stringify(shown.slice(1, -1)) === actual;
  if (!/^-?\d.*(?<!n)$/.test(shown)) return shown === actual;
  if (!shown.includes("…")) return Number(shown) === Number(actual);
  const [digits, exponent] = shown.split("…");
  const [mantissa, power = 0] = (exponent ? Number(actual).toExponential() : actual).split("e");
  // Only decimals may be cut, so that the size is always shown.
  return digits.includes(".") && mantissa.startsWith(digits) && Number(power) === Number(exponent.slice(1));
}

/** Whether the text after `// =>` is true of a value. A number has all its digits, or its first ones and then `…`. */
export function agrees(shown: string, value: unknown): boolean {
  const [claimed, actual] = [shown, show(value)].map((text) => text.match(TOKEN) ?? []);
  return claimed.length === actual.length && claimed.every((token, i) => tokenAgrees(token, actual[i]));
}
