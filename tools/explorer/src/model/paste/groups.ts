/** Reads groups from a table that has a column for each, or a column of labels beside a column of values. */
import { counted, listed, quoted, said } from "../words";
import { remarksOnLabels, toldApart } from "./names";
import { readNumbers } from "./numbers";
import type { Paste } from "./paste";
import { assignRoles, type ColumnWithRole, countsRows } from "./roles";
import { readTable } from "./table";
import { endsInTotal } from "./totals";

/** The values of one group. In paired groups, those at one index come from one row. */
export interface Group {
  readonly name: string;
  readonly values: number[];
}

/** A table whose columns have their roles. */
export interface TableWithRoles {
  readonly columns: ColumnWithRole[];
  readonly places: string[];
  readonly remarks: string[];
}

/** Groups, with an account of how they were read. */
export interface Groups {
  readonly groups: Group[];
  readonly account: string[];
}

const MOST_GROUPS = 20;

const isPresent = (value: number | undefined): value is number => value !== undefined;

/** Reads a table and gives its columns their roles, which the page shows even if they make no groups. */
export function readTableWithRoles(paste: Paste): TableWithRoles {
  const table = readTable(paste);
  return { ...table, columns: assignRoles(table.columns, paste.choices) };
}

function groupsByLabel(labels: ColumnWithRole, column: ColumnWithRole, places: string[], paste: Paste): Groups {
  const { values, remarks } = readNumbers(
    column.cells.map((text, row) => ({ place: places[row], text })),
    paste,
  );
  const byLabel = new Map<string, number[]>();
  const unlabelled: string[] = [];
  for (const [row, value] of values.entries()) {
    const label = labels.cells[row];
    if (value === undefined) continue;
    if (label === "") unlabelled.push(places[row]);
    else if (byLabel.has(label)) byLabel.get(label)?.push(value);
    else byLabel.set(label, [value]);
  }
  return {
    groups: [...byLabel].map(([name, values]) => ({ name, values })),
    account: said(
      `The values of ${quoted(column.name)} are grouped by ${quoted(labels.name)}.`,
      ...remarksOnLabels([...byLabel.keys()].slice(0, MOST_GROUPS)),
      unlabelled.length > 0 && `Skipped ${counted(unlabelled.length, "value")} with no label: ${listed(unlabelled)}.`,
      ...remarks,
    ),
  };
}

function groupsByColumn(columns: ColumnWithRole[], places: string[], paste: Paste, isPaired: boolean): Groups {
  // A short column simply ends, so the empty cells below its last value are not worth a remark.
  const pieces = columns.map(({ cells, name }) =>
    cells
      .slice(0, cells.map(Boolean).lastIndexOf(true) + 1)
      .map((text, row) => ({ place: `${places[row]} of ${quoted(name)}`, text })),
  );
  const { values, remarks } = readNumbers(pieces.flat(), paste);
  const byColumn = pieces.map(({ length }) => values.splice(0, length));
  const isKept = places.map((_, row) => !isPaired || byColumn.every((column) => isPresent(column[row])));
  const dropped = places.filter((_, row) => !isKept[row] && byColumn.some((column) => isPresent(column[row])));
  const counter = columns.length > 1 && columns.find(countsRows);
  const nameAt = (i: number): string => {
    const { name, index } = columns[i];
    return columns.filter((other) => other.name === name).length > 1 ? `${name} (column ${index + 1})` : name;
  };
  return {
    groups: byColumn.map((column, i) => ({
      name: nameAt(i),
      values: column.filter((_, row) => isKept[row]).filter(isPresent),
    })),
    account: said(
      ...remarks,
      dropped.length > 0 && `Left out ${counted(dropped.length, "incomplete row")}: ${listed(dropped)}.`,
      counter && `${quoted(counter.name)} rises by ones. If it only numbers the rows, set it to “ignored”.`,
      columns.length > places.length && "Each column was read as a group. If they are rows, begin each with a name.",
    ),
  };
}

/** The groups in a table. If they are paired, only the rows that have a value for every group are kept. */
export function groupsIn({ columns, places, remarks }: TableWithRoles, paste: Paste, isPaired: boolean): Groups {
  const [labels, values, ignored] = ["labels", "values", "ignored"].map((sought) =>
    columns.filter(({ role }) => role === sought),
  );
  if (values.length === 0) throw new Error("No column holds values. Paste a column of numbers for each group.");
  if (labels.length > 1 || (labels.length === 1 && values.length > 1)) {
    throw new Error("Keep one column of labels and one of values, and set the others to “ignored”.");
  }
  if (labels.length === 1 && isPaired) {
    throw new Error(
      "Labels do not show which values are pairs. Paste a column for each group and a row for each pair.",
    );
  }
  const { groups, account } =
    labels.length === 1
      ? groupsByLabel(labels[0], values[0], places, paste)
      : groupsByColumn(values, places, paste, isPaired);
  if (groups.length > MOST_GROUPS) {
    throw new Error(`The explorer compares at most ${MOST_GROUPS} groups, but these data have ${groups.length}.`);
  }
  const empty = groups.find(({ values }) => values.length === 0);
  if (empty || groups.length === 0) {
    throw new Error(empty && !isPaired ? `${quoted(empty.name)} has no numbers.` : "No row is complete.");
  }
  const total = groups.reduce((sum, { values }) => sum + values.length, 0);
  const names = toldApart(groups.map(({ name }) => name));
  const summed = names.filter((_, i) => endsInTotal(groups[i].values)).map(quoted);
  return {
    groups: groups.map(({ values }, i) => ({ name: names[i], values })),
    account: said(
      `Read ${isPaired ? counted(total / groups.length, "complete row") : counted(total, "number")} in ${counted(groups.length, "group")}.`,
      ...remarks,
      ignored.length > 0 && `Ignored ${listed(ignored.map(({ name }) => quoted(name)))}.`,
      ...account,
      summed.length > 0 &&
        `The last number of ${listed(summed)} is the sum of the others. If it is a total, delete it.`,
    ),
  };
}
