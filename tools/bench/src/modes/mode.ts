import type { Selection } from "../family";
import { type Row, speedUp } from "../row";

/** A row that takes a tenth longer than its peer. */
export const WITHIN_A_TENTH = 1 / 1.1;

/** The least speed-up wanted in any of some rows, and in their geometric mean. */
export interface Target {
  /** Which rows, in words, and as a pattern for their labels. */
  readonly rows: readonly [description: string, labels: RegExp];
  readonly row?: number;
  readonly mean?: number;
  /** The one peer that counts, if not the fastest. */
  readonly against?: string;
}

/** Every row of a mode. */
export const EVERY_ROW: Target["rows"] = ["all", /^/];

/** A way of calling. */
export interface Mode {
  /** Its name on the command line. */
  readonly name: string;
  readonly title: string;
  /** The benchmark prints how it stands against these. They are not published. */
  readonly targets: readonly Target[];
  rows(selection: Selection): Row[];
}

/** A mode's rows, summed up. */
export interface Standing {
  readonly mode: Omit<Mode, "rows">;
  /** The rows in which a peer raced. */
  readonly raced: readonly Row[];
  /** The geometric means of the speed-ups, or NaN where there are no such rows. */
  readonly mean: number;
  readonly continuous: number;
  readonly discrete: number;
  readonly slowest: Row;
}

/** The geometric mean, or NaN of no values. */
export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The rows summed up, if a peer raced in any. */
export function standingOf(mode: Standing["mode"], rows: readonly Row[]): Standing | undefined {
  const raced = rows.filter((row) => !Number.isNaN(speedUp(row)));
  if (raced.length === 0) return undefined;
  const all = raced.map(speedUp);
  return {
    mode,
    raced,
    mean: geometricMean(all),
    continuous: geometricMean(raced.filter((row) => !row.isDiscrete).map(speedUp)),
    discrete: geometricMean(raced.filter((row) => row.isDiscrete).map(speedUp)),
    slowest: raced[all.indexOf(Math.min(...all))],
  };
}

/** How a target's own rows stand against its own peer, if any of them were raced. */
export function verdictOf({ mode, raced }: Standing, target: Target): (Standing & { isMet: boolean }) | undefined {
  const { rows, row = 0, mean = 0, against } = target;
  const judged = raced
    .filter(({ label }) => rows[1].test(label))
    .map((each) => ({
      ...each,
      outcomes: each.outcomes.filter(({ name }, i) => i === 0 || name === (against ?? name)),
    }));
  const standing = standingOf(mode, judged);
  return standing && { ...standing, isMet: standing.mean >= mean && speedUp(standing.slowest) >= row };
}
