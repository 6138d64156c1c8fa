/** From an entry to its reference tables, and from their columns back to parameters. */
import type { ReferenceRow } from "@dist/testing";
import type { Family, TableRecipe, Trial } from "./entry";
import { continuousRows, discreteRows, type Inputs, pointsFromTails, type Row, summaryColumns } from "./exact/index";

/** A table of a family, and the run of the suite on it. */
export interface NamedTrial extends Trial<object> {
  /** The table's name: `gamma`, `gamma-by-rate`. */
  readonly name: string;
  readonly title: string;
  readonly file: URL;
}

/** A family's own trial, and then those of its variants. */
export function trialsOf(family: Family): NamedTrial[] {
  const named = ({ table, suite }: Trial<object>, ...ending: string[]): NamedTrial => {
    const name = [family.id, ...ending].join("-").replaceAll(" ", "-");
    const file = new URL(`../tables/${name}.csv`, import.meta.url);
    return { table, suite, name, title: [family.name, ...ending].join(" "), file };
  };
  return [named(family), ...Object.entries(family.variants ?? {}).map(([ending, trial]) => named(trial, ending))];
}

const hasPlainParameters = ({ cases }: TableRecipe<object>): boolean =>
  cases.flatMap(Object.values).every((value) => typeof value === "number");

/** Parameters that are numbers get a column each, with NaN for one left out. Others go by their place in `cases`. */
function parameterColumns(table: TableRecipe<object>, index: number): Row {
  if (!hasPlainParameters(table)) return { case: index };
  return { ...Object.fromEntries(table.cases.flatMap(Object.keys).map((name) => [name, NaN])), ...table.cases[index] };
}

/** The parameters that a table's columns before `x` stand for. */
export function parametersIn(table: TableRecipe<object>, columns: ReferenceRow): object {
  if (!hasPlainParameters(table)) return table.cases[columns.case];
  return Object.fromEntries(Object.entries(columns).filter(([, value]) => !Number.isNaN(value)));
}

/** The rows of a table. The first of each parameter set holds its summaries. */
export function tableRows(family: Family, table: TableRecipe<object>, inputs: Inputs): Row[] {
  return table.cases.flatMap((params, index) => {
    const law = family.law(params);
    const points = () => table.points?.(params, inputs, law) ?? pointsFromTails(law, inputs, family.discrete);
    const rows =
      table.rows?.(params, inputs) ??
      (family.discrete ? discreteRows : continuousRows)({}, law, points(), table.without);
    if (rows.length === 0)
      throw new Error(`${family.name} has no point inside the support at ${JSON.stringify(params)}`);
    const findsMedian = !table.rows && !table.without?.includes("inverses");
    const summaries = summaryColumns(
      family.summaries?.(params, law) ?? {},
      law,
      family.discrete,
      findsMedian ? rows : [],
    );
    return rows.map((row, i) => ({ ...parameterColumns(table, index), ...row, ...(i === 0 && summaries) }));
  });
}
