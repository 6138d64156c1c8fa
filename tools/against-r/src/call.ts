/** One call of a d, p, q or r function, in a form that both languages can make. */
export interface Call {
  readonly letter: "d" | "p" | "q" | "r";
  /** What follows the letter: `gamma`. */
  readonly stem: string;
  readonly discrete: boolean;
  /** The point, the probability, or the number of draws. */
  readonly x: number;
  readonly positional: readonly number[];
  readonly named: Readonly<Record<string, number>>;
  readonly upper: boolean;
  readonly log: boolean;
}

/** Draws count as a number if they are all that number, and as NaN if any is NaN. Otherwise they vary. */
export type Answer = number | "varies" | "throws" | "hangs";

/** A call whose two answers differ. */
export interface Difference extends Call {
  readonly ours: Answer;
  readonly theirs: Answer;
  /** What high precision says of our number. It has no view of limiting laws, of bad input or of draws. */
  readonly verdict?: "right" | "wrong" | "unsettled";
}

/** Every parameter's value. */
export const parametersOf = (call: Call): number[] => [...call.positional, ...Object.values(call.named)];

/** A number as R and Python read it. */
export const spelt = (value: number): string => String(value).replace("Infinity", "Inf");

/** The call in R's language. `spell` writes its numbers. */
export function inR({ letter, stem, x, positional, named, upper, log }: Call, spell = spelt): string {
  const parts = [x, ...positional].map(spell);
  for (const [name, value] of Object.entries(named)) parts.push(`${name} = ${spell(value)}`);
  if (upper) parts.push("lower.tail = FALSE");
  if (log) parts.push(letter === "d" ? "log = TRUE" : "log.p = TRUE");
  return `${letter}${stem}(${parts.join(", ")})`;
}
