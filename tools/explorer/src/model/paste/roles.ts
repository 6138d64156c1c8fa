/** Decides which columns of a table hold values, and whether one holds the groups' labels. */
import { counted, quoted } from "../words";
import { toldApart } from "./names";
import { type Choices, Question, type Role } from "./paste";
import type { TableColumn } from "./table";

/** A column with its name and its role. */
export interface ColumnWithRole extends TableColumn {
  readonly name: string;
  readonly role: Role;
}

/** The headings of columns that say whose row it is. */
const IDENTIFIER = /^(#|no\.?|nr\.?|index|row|obs|subject|participant|patient|(.*[ _])?id)$/i;

/** The headings of columns that say which group a row is in. */
const GROUPING = /^(group|grp|treatment|trt|condition|arm|sex|gender|class|category|label|type|variant|dose)$/i;

const distinctIn = ({ cells }: TableColumn): number => new Set(cells.filter(Boolean)).size;
const hasRepeats = (column: TableColumn): boolean => distinctIn(column) < column.cells.filter(Boolean).length;
const nameOf = ({ heading, index }: TableColumn): string => heading || `Column ${index + 1}`;

/** Whether a column rises by ones from 0, from 1 or from a year. */
export const countsRows = ({ cells }: TableColumn): boolean =>
  cells.length > 2 && /^([01]|(19|20)\d\d)$/.test(cells[0]) && cells.every((cell, i) => cell === String(+cells[0] + i));

/** Whether a column only identifies the rows. R and pandas write their numbers under an empty heading. */
const isIdentifier = (column: TableColumn, all: TableColumn[]): boolean =>
  all.length > 1 &&
  (IDENTIFIER.test(column.heading) || (!column.heading && all.some(({ heading }) => heading) && countsRows(column)));

/** Asks whether one of two columns of numbers holds codes for groups, if its heading or its many repeats suggest so. */
function askAboutCodes(pair: TableColumn[]): void {
  const named = pair.find((column) => GROUPING.test(column.heading) && hasRepeats(column));
  const [fewer, more] = [...pair].sort((a, b) => distinctIn(a) - distinctIn(b));
  const isFewAndFull =
    distinctIn(fewer) > 1 && 3 * distinctIn(fewer) <= fewer.cells.length && fewer.cells.every(Boolean);
  const codes = named ?? (isFewAndFull && distinctIn(more) > 2 * distinctIn(fewer) ? fewer : undefined);
  if (!codes) return;
  const message = `${quoted(nameOf(codes))} has only ${counted(distinctIn(codes), "different number")}. Do they label the groups?`;
  throw new Question(message, [
    { label: "They are labels", choices: { roles: { [codes.index]: "labels" } } },
    { label: "They are values", choices: { roles: { [codes.index]: "values" } } },
  ]);
}

/** Whether a column is text that repeats, as the labels of groups do. */
const isLabelling = (column: TableColumn): boolean =>
  !column.hasNumbers && hasRepeats(column) && column.cells.filter(Boolean).length > column.cells.length / 2;

/** Asks whether the groups are in a column of labels, or are the several columns of numbers beside it. */
function askAboutLabels(column: TableColumn): never {
  throw new Question(`${quoted(nameOf(column))} could label the groups, or each column of numbers could be one.`, [
    { label: `Group by ${quoted(nameOf(column))}`, choices: { roles: { [column.index]: "labels" } } },
    { label: "Compare the columns", choices: { roles: { [column.index]: "ignored" } } },
  ]);
}

/** Gives each column the role that was chosen for it, or else the one that its cells suggest. */
export function assignRoles(columns: TableColumn[], { roles = {} }: Choices): ColumnWithRole[] {
  const chosenAs = (role: Role): TableColumn[] => columns.filter(({ index }) => roles[index] === role);
  const open = columns.filter((column) => !roles[column.index] && !isIdentifier(column, columns));
  const numeric = [...chosenAs("values"), ...open.filter(({ hasNumbers }) => hasNumbers)];
  const labelling = open.filter(isLabelling).sort((a, b) => distinctIn(a) - distinctIn(b));
  const varied = labelling.find((column) => distinctIn(column) > 1);
  if (Object.keys(roles).length === 0 && numeric.length > 1) {
    if (varied) askAboutLabels(varied);
    if (numeric.length === 2) askAboutCodes(numeric);
  }

  const labels = chosenAs("labels")[0] ?? (numeric.length === 1 ? (varied ?? labelling[0]) : undefined);
  const values = labels
    ? [chosenAs("values")[0] ?? numeric.find((column) => !countsRows(column)) ?? numeric[0]]
    : numeric;
  const names = toldApart(columns.map(nameOf));
  return columns.map((column, i) => {
    const role = column === labels ? "labels" : values.includes(column) ? "values" : "ignored";
    return { ...column, name: names[i], role: roles[column.index] ?? role };
  });
}
