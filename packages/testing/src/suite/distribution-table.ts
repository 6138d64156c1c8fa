import { show } from "../measure/report";
import { gives, statedCondition } from "./function-table";
import { attempt, conditionOf, type Outcome } from "./judge";
import {
  type Budget,
  FORWARD,
  INVERSES,
  INVERTS,
  type Inverse,
  isDiscrete,
  type ReferenceRow,
  SUMMARIES,
  type Subject,
} from "./types";

/** A distribution with its rows of a reference table. */
export interface TabledSubject extends Subject {
  readonly rows: readonly ReferenceRow[];
}

/** A call that a table asks for. */
export interface Case {
  readonly args: readonly number[];
  readonly expected: number;
  readonly condition: number;
}

const RESULT_COLUMNS: readonly string[] = [...FORWARD, ...INVERSES, "probability", "atLeast", ...SUMMARIES];

/** Whether a method describes a distribution by one number. */
export const isSummary = (method: string): boolean => SUMMARIES.some((name) => name === method);

/** Splits a table by its parameters, the columns before `x`. */
export function groupByParams(rows: readonly ReferenceRow[]): { columns: ReferenceRow; rows: ReferenceRow[] }[] {
  const names = Object.keys(rows[0]);
  const split = names.indexOf("x");
  if (split < 0) throw new TypeError("A distribution's table needs a column named x, after its parameters");
  for (const name of names.slice(split + 1)) {
    if (name === "upper" || RESULT_COLUMNS.includes(name.replace(/Condition$/, ""))) continue;
    throw new TypeError(`The table's column ${name} is none of upper, ${RESULT_COLUMNS.join(", ")}`);
  }
  const groups = new Map<string, { columns: ReferenceRow; rows: ReferenceRow[] }>();
  for (const row of rows) {
    const columns = Object.fromEntries(names.slice(0, split).map((name) => [name, row[name]]));
    const group = groups.get(show(columns)) ?? { columns, rows: [] };
    group.rows.push(row);
    groups.set(show(columns), group);
  }
  return [...groups.values()];
}

/**
 * A discrete inverse must give x exactly, at the argument halfway up the step of the cdf at x.
 * Steps so small that errors within the budget could hide them are left out.
 */
function midStepCase(row: ReferenceRow, method: Inverse, budget: Budget): Case[] {
  const edge = row[INVERTS[method]];
  const halfStep = {
    quantile: -row.pdf / 2,
    isf: row.pdf / 2,
    quantileLog: Math.log1p(-Math.exp(row.logpdf - edge) / 2),
    isfLog: Math.log1p(Math.exp(row.logpdf - edge) / 2),
  }[method];
  const argument = edge + halfStep;
  const isClear = Math.abs(halfStep) > 8 * budget.max * Number.EPSILON * Math.abs(edge) + 1e-300;
  return isClear && Number.isFinite(argument) ? [{ args: [argument], expected: row.x, condition: 0 }] : [];
}

function rowCases(row: ReferenceRow, method: string, discrete: boolean, budget: Budget): Case[] {
  const inverted: string | undefined = INVERTS[method as Inverse];
  if (inverted && discrete) return midStepCase(row, method as Inverse, budget);
  if (method === "chf" && !gives(row, "chf") && gives(row, "logsf")) {
    return [{ args: [row.x], expected: -row.logsf, condition: statedCondition(row, "logsf") }];
  }
  const column = method.replace("pmf", "pdf");
  if (!gives(row, column)) return [];
  const args = isSummary(method) ? [] : method === "probability" ? [row.x, row.upper] : [row[inverted ?? "x"]];
  const condition = Math.max(statedCondition(row, column), conditionOf(method, row[column]));
  return [{ args, expected: row[column], condition }];
}

/** The calls of one method that a subject's rows ask for. */
export function casesOf({ distribution, rows }: TabledSubject, method: string, budget: Budget): Case[] {
  return rows.flatMap((row) => rowCases(row, method, isDiscrete(distribution), budget));
}

/** The methods for which a table gives any value. */
export function tabledMethods(subjects: readonly TabledSubject[], budget: Budget): string[] {
  const methods = [...RESULT_COLUMNS, ...(isDiscrete(subjects[0].distribution) ? ["pmf", "logpmf"] : [])];
  return methods.filter((method) => subjects.some((subject) => casesOf(subject, method, budget).length > 0));
}

/** Pairs a case with what came of it. */
export function outcomeOf(
  { label }: Subject,
  method: string,
  { args, expected, condition }: Case,
  got: unknown,
): Outcome {
  return { call: `${label} ${method}(${args.join(", ")})`, got, expected, condition };
}

/** Calls a method with each case's numbers. */
export function byNumber(subject: TabledSubject, method: string, budget: Budget): Outcome[] {
  const methods = subject.distribution as unknown as Record<string, (...args: number[]) => number>;
  return casesOf(subject, method, budget).map((each) => {
    const got = attempt(() => methods[method](...each.args));
    return outcomeOf(subject, method, each, got);
  });
}
