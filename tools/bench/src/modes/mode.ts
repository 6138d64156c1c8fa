import type { Selection } from "../family";
import { type Row, speedUp } from "../row";

/** A row that takes a tenth longer than its peer. */
export const WITHIN_A_TENTH = 1 / 1.1;

/** The least speed-up allowed in any row, and in the geometric mean of the rows. */
export interface Target {
  readonly row?: number;
  readonly mean?: number;
  /** Only the continuous rows count. Most discrete ones time a look-up, and would flatter the mean. */
  readonly isContinuous?: boolean;
  /** The one peer that counts, if not the fastest. */
  readonly against?: string;
}

/** A way of calling, with its target against the fastest peer in each row. */
export interface Mode {
  /** Its name on the command line. */
  readonly name: string;
  readonly title: string;
  readonly target: Target;
  /** The target of the families that are not in the headline figures, if they have one. */
  readonly othersTarget?: Target;
  rows(selection: Selection): Row[];
}

/** A mode's rows, summed up. */
export interface Standing {
  readonly mode: Mode;
  /** The rows in which a peer raced. */
  readonly raced: readonly Row[];
  /** The geometric means of the speed-ups, or NaN where there are no such rows. */
  readonly mean: number;
  readonly continuous: number;
  readonly discrete: number;
  readonly slowest: Row;
  readonly isMet: boolean;
}

/** The geometric mean, or NaN of no values. */
export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** How the rows stand against the target, if a peer raced in any. */
export function standingOf(mode: Mode, rows: readonly Row[]): Standing | undefined {
  const raced = rows.filter((row) => !Number.isNaN(speedUp(row)));
  if (raced.length === 0) return undefined;
  const all = raced.map(speedUp);
  const continuous = raced.filter((row) => !row.isDiscrete).map(speedUp);
  const discrete = raced.filter((row) => row.isDiscrete).map(speedUp);
  const { row = 0, mean = 0, isContinuous, against } = mode.target;
  const judged = raced
    .filter(({ isDiscrete }) => !(isContinuous && isDiscrete))
    .map(({ outcomes, ...rest }) =>
      speedUp({ ...rest, outcomes: outcomes.filter(({ name }, i) => i === 0 || name === (against ?? name)) }),
    )
    .filter((ratio) => !Number.isNaN(ratio));
  return {
    mode,
    raced,
    mean: geometricMean(all),
    continuous: geometricMean(continuous),
    discrete: geometricMean(discrete),
    slowest: raced[all.indexOf(Math.min(...all))],
    isMet: !(geometricMean(judged) < mean) && judged.every((ratio) => ratio >= row),
  };
}
