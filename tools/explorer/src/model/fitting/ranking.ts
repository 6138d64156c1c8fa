/** Fits many families to the pasted data, ranks them by AIC, and tests their fits for as long as there is time. */
import { compareFits } from "@dist/models";
import { type Family, families } from "../../families";
import { classFor } from "../build";
import { importOf, type Program, programOf, shows } from "../code";
import { type Column, readColumn } from "../paste/column";
import type { Paste } from "../paste/paste";
import { messageOf, orMessage, withWarnings } from "../problems";
import type { Report } from "../report";
import { type Goodness, goodnessLine, goodnessOf, isAffordable, OUT_OF_TIME } from "./goodness";
import { refusalOf } from "./refusals";

/** A family that has a fit. */
export interface Ranked {
  readonly family: Family;
  readonly aic: number;
  readonly warnings: string[];
  /** The test of its fit, or the reason that there is none. It is absent while it is awaited. */
  readonly goodness?: Goodness | string;
}

/** The families, by what became of them. Masses and densities have AICs in different units, so they are ranked apart. */
export interface Ranking {
  readonly counts: Ranked[];
  readonly continuous: Ranked[];
  readonly refused: { readonly family: Family; readonly reason: string }[];
  /** Those that have not been fitted yet. */
  readonly waiting: Family[];
  readonly notes: string[];
}

/** In milliseconds. It leaves room, under the page's limit, for a fit that has begun. */
const BUDGET = 12_000;

/** One test may use this share of the time that is left, so that a slow family does not starve those below it. */
const SHARE = 0.5;

/** The milliseconds of a quick turn. */
const QUICK_TURN = 300;

/** These groups describe statistics rather than data, and like the stable law they take seconds for one fit. */
const isCandidate = ({ name, group }: Family): boolean =>
  name !== "Stable" && !["Non-central", "Test statistics", "Sums and products"].includes(group);

/** A ranked family, with the milliseconds that its fit took. */
type Timed = Ranked & { readonly duration: number };

function fitOne(family: Family, column: Column): Timed | string {
  const start = performance.now();
  const compared = orMessage(() => withWarnings(() => compareFits([classFor(family)], column.values)));
  if (typeof compared === "string") return compared;
  const [[{ fit, error }], warnings] = compared;
  if (fit) return { family, aic: fit.aic, warnings, duration: performance.now() - start };
  const { field, message } = refusalOf(family, column, messageOf(error));
  return field !== "data" && message.endsWith("estimated")
    ? `${message}; open the family, and give it a value`
    : message;
}

function programFor(values: number[], { counts, continuous }: Ranking): Program | undefined {
  const kinds = Object.entries({ discrete: counts, continuous }).filter(([, rows]) => rows.length > 0);
  const namesOf = (rows: Ranked[]): string => rows.map(({ family }) => family.name).join(", ");
  const linesOf = (kind: string, { family, aic, goodness }: Ranked, i: number): string[] => [
    shows(`${kind}[${i}].fit?.aic`, aic),
    ...(typeof goodness === "object" ? [goodnessLine(family, {}, goodness)] : []),
  ];
  if (kinds.length === 0) return undefined;
  return programOf((data) => [
    importOf("createRng", "core"),
    ...kinds.map(([kind, rows]) => importOf(namesOf(rows), kind)),
    importOf("goodnessOfFit", "inference"),
    importOf("compareFits", "models"),
    "",
    `const data = ${data(values)};`,
    ...kinds.flatMap(([kind, rows]) => [
      `const ${kind} = compareFits([${namesOf(rows)}], data);`,
      ...rows.flatMap((row, i) => linesOf(kind, row, i)),
    ]),
  ]);
}

/**
 * The turns that the families get for their tests. The best of each kind go first. Then each of the others has a quick
 * turn, which is enough where the fit has a closed form, and those that remain share the time in the order of their ranks.
 */
function turnsOf(fitted: Timed[]): { family: Family; isQuick: boolean }[] {
  const rankOf = (row: Timed): number =>
    fitted.filter(({ family, aic }) => family.discrete === row.family.discrete && aic < row.aic).length;
  const turns = (rows: Timed[], isQuick: boolean) => rows.map(({ family }) => ({ family, isQuick }));
  const best = fitted.filter((row) => rankOf(row) === 0);
  const others = fitted.filter((row) => rankOf(row) > 0).sort((a, b) => rankOf(a) - rankOf(b));
  return [...turns(best, false), ...turns(others, true), ...turns(others, false)];
}

function testWithin(milliseconds: number, { family, duration }: Timed, values: number[]): Goodness | string {
  const deadline = performance.now() + milliseconds;
  // A test starts by fitting the data again, which cannot be stopped.
  const isWorthTrying = duration < milliseconds / 4 && isAffordable(family, values, milliseconds);
  return isWorthTrying ? goodnessOf(family, values, {}, deadline) : OUT_OF_TIME;
}

/** Ever fuller rankings: one more family is fitted each time, and then one more is tested. */
export function* rankPasted(
  paste: Paste,
  candidates = families.filter(isCandidate),
  budget = BUDGET,
): Generator<Report> {
  const deadline = performance.now() + budget;
  const column = orMessage(() => readColumn(paste));
  // The fit of the chosen family reads the same text, and shows what is wrong with it.
  if (typeof column === "string" || column.values.length < 2) return yield { problems: [] };

  const { values, places } = column;
  const fraction = values.findIndex((value) => !Number.isInteger(value));
  const notes = fraction < 0 ? [] : [`Families of counts were not tried, because ${places[fraction]} is not whole.`];
  // Those with few parameters are quick, so they come first in case the time runs out.
  const waiting = candidates
    .filter(({ discrete }) => !discrete || fraction < 0)
    .sort((a, b) => a.parameters.length - b.parameters.length);
  const fitted: Timed[] = [];
  const refused: Ranking["refused"] = [];
  const report = (): Report => {
    const [counts, continuous] = [true, false].map((kind) => fitted.filter(({ family }) => family.discrete === kind));
    const ranking = { counts, continuous, refused: [...refused], waiting: [...waiting], notes };
    return { problems: [], ranking, program: programFor(values, ranking) };
  };

  for (const family of [...waiting]) {
    yield report();
    const row = performance.now() < deadline ? fitOne(family, column) : "there was no time left to fit it";
    if (typeof row === "string") refused.push({ family, reason: row });
    else fitted.push(row);
    fitted.sort((a, b) => a.aic - b.aic);
    waiting.shift();
  }
  for (const { family, isQuick } of turnsOf(fitted)) {
    const at = fitted.findIndex((row) => row.family === family);
    if (fitted[at].goodness !== undefined) continue;
    yield report();
    const allowed = Math.min(SHARE * (deadline - performance.now()), isQuick ? QUICK_TURN : Infinity);
    const goodness = testWithin(allowed, fitted[at], values);
    if (!isQuick || goodness !== OUT_OF_TIME) fitted[at] = { ...fitted[at], goodness };
  }
  yield report();
}
