import { show } from "../measure/report";
import { attempt, judge } from "./judge";
import { readTable } from "./read-table";
import type { Budget, Check, ReferenceRow, ReferenceTable } from "./types";

/** Functions of a row, each under the name of the column that holds its true values. */
export type TableFunctions = Readonly<Record<string, (row: ReferenceRow) => number>>;

/** The factor by which the error in a column may exceed the budget: the column `<name>Condition`, or 1. */
export const statedCondition = (row: ReferenceRow, name: string): number => row[`${name}Condition`] || 1;

/** Whether a row gives a value in a column. */
export const gives = (row: ReferenceRow, name: string): boolean => !Number.isNaN(row[name] ?? NaN);

/**
 * One check for each function, against the column of the same name. A column `<name>Condition` divides the error.
 * The columns that are not the results of these functions are shown as the inputs.
 */
export function tableChecks(table: ReferenceTable, functions: TableFunctions, budget: Budget): Check[] {
  const rows = readTable(table);
  const isInput = ([column]: [string, number]): boolean => !(column.replace(/Condition$/, "") in functions);
  return Object.entries(functions).map(([name, compute]) => ({
    name: `${name} matches the table`,
    run() {
      const outcomes = rows
        .filter((row) => gives(row, name))
        .map((row) => ({
          call: `${name}(${show(Object.fromEntries(Object.entries(row).filter(isInput)))})`,
          got: attempt(() => compute(row)),
          expected: row[name],
          condition: statedCondition(row, name),
        }));
      return judge(outcomes, budget);
    },
  }));
}
