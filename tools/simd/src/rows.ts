/** Makes random rows of arguments for a target, and calls the library's d, p or q function on them. */
import type { Rng } from "@dist/core";
import type { Library } from "./library";
import type { Formula, Target } from "./targets";

/** The arguments of one call. With arrays for its values, it is a call on columns. */
export interface Row<Value = number> {
  /** The point, and then each parameter. */
  readonly columns: readonly Value[];
  /** Whether the tail is the lower one, and then whether each parameter is given. */
  readonly flags: readonly boolean[];
}

const LETTERS = { pdf: "d", logpdf: "d", tail: "p", inverse: "q" } as const;

/** The parameters as R's functions take them, with the options last. */
function argumentsOf(target: Target, { columns, flags }: Row<unknown>, more: object): unknown[] {
  const arity = target.required?.length ?? 0;
  const given = Object.keys(target.options ?? {})
    .map((name, i) => [name, columns[1 + arity + i]])
    .filter((_, i) => !target.forms || flags[1 + arity + i]);
  return [...columns.slice(1, 1 + arity), { ...Object.fromEntries(given), ...more }];
}

/** A formula's answer for a row, from the d, p or q function. */
export function answer<Value>(library: Library, target: Target, formula: Formula, row: Row<Value>): Value {
  const letter = LETTERS[formula];
  const flags = letter === "d" ? { log: formula === "logpdf" } : { lowerTail: row.flags[0] };
  return library[letter + target.stem](row.columns[0], ...argumentsOf(target, row, flags)) as Value;
}

/** A row with parameters from the target's ranges. Its point is a draw from their law, or a probability. */
export function randomRow(library: Library, target: Target, formula: Formula, rng: Rng): Row {
  const { required = [], options = {}, forms = [Object.keys(options)] } = target;
  const form = forms[Math.floor(rng() * forms.length)];
  const values = [...required, ...Object.values(options)].map((sampler) => sampler(rng()));
  const flags = [rng() < 0.5, ...required.map(() => true), ...Object.keys(options).map((name) => form.includes(name))];
  if (formula === "inverse") return { columns: [rng(), ...values], flags };
  const args = argumentsOf(target, { columns: [NaN, ...values], flags }, { rng });
  return { columns: [(library[`r${target.stem}`](1, ...args) as Float64Array)[0], ...values], flags };
}

/** Many random rows, as columns. They all have the flags of the first. */
export function randomColumns(
  library: Library,
  target: Target,
  formula: Formula,
  rng: Rng,
  length: number,
): Row<Float64Array> {
  const { flags, columns } = randomRow(library, target, formula, rng);
  const given = Object.keys(target.options ?? {}).filter((_, i) => flags[1 + (target.required?.length ?? 0) + i]);
  const rows = Array.from({ length }, () =>
    randomRow(library, { ...target, forms: target.forms && [given] }, formula, rng),
  );
  return { flags, columns: columns.map((_, k) => Float64Array.from(rows, (row) => row.columns[k])) };
}
