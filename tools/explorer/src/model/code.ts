/** Pieces of the programs that the page offers. Each is valid as JavaScript and as TypeScript. */

/** A program as it is shown, with long data cut short, and as it is copied. */
export interface Program {
  readonly shown: string;
  readonly whole: string;
}

/** Writes an array of data into a program. The array must not change afterwards. */
export type WriteData = (values: readonly number[]) => string;

const MOST_SHOWN = 6;

/** Text as source code. It stays one string on one line, even if the program is put in a page's script element. */
const quote = (text: string): string =>
  JSON.stringify(text).replace(/[<\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A value as source code. Text is quoted, so nothing typed, pasted or linked can become code. */
export function literal(value: unknown): string {
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  const entries = Object.entries(value as object).map(([key, entry]) => `${key}: ${literal(entry)}`);
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

/** The statement that imports names from one of our packages. */
export const importOf = (names: string, home: string): string => `import { ${names} } from "@dist/${home}";`;

/** A line that shows the value of an expression. */
export const shows = (expression: string, value: number | readonly number[]): string =>
  `${expression}; // => ${literal(value)}`;

const abridged: WriteData = (values) =>
  values.length > MOST_SHOWN
    ? `[${values.slice(0, MOST_SHOWN).join(", ")}, … /* Copy adds the other ${values.length - MOST_SHOWN} */]`
    : literal(values);

/** Every draft of a report has a program with the same data, and writing 100,000 numbers takes about 20 ms. */
const written = new WeakMap<readonly number[], string>();

const inFull: WriteData = (values) => {
  const text = written.get(values) ?? literal(values);
  written.set(values, text);
  return text;
};

/** Both forms of the program whose lines `write` gives. */
export const programOf = (write: (data: WriteData) => string[]): Program => ({
  shown: write(abridged).join("\n"),
  whole: write(inFull).join("\n"),
});
