import type { Selection } from "../family";
import { type Row, speedUp } from "../row";

/** A way of calling, with its target against the fastest peer in each row. */
export interface Mode {
  /** Its name on the command line. */
  readonly name: string;
  readonly title: string;
  /** The least speed-up allowed in any row, and in the geometric mean of the rows. */
  readonly target: { readonly row?: number; readonly mean?: number };
  rows(selection: Selection): Row[];
}

/** A mode's rows, summed up. */
export interface Standing {
  readonly mode: Mode;
  /** The rows in which a peer raced. */
  readonly raced: readonly Row[];
  readonly mean: number;
  readonly slowest: Row;
  readonly isMet: boolean;
}

/** How the rows stand against the target, if a peer raced in any. */
export function standingOf(mode: Mode, rows: readonly Row[]): Standing | undefined {
  const raced = rows.filter((row) => !Number.isNaN(speedUp(row)));
  if (raced.length === 0) return undefined;
  const mean = Math.exp(raced.reduce((sum, row) => sum + Math.log(speedUp(row)), 0) / raced.length);
  const slowest = raced.reduce((worst, row) => (speedUp(row) < speedUp(worst) ? row : worst));
  const isMet = mean >= (mode.target.mean ?? 0) && speedUp(slowest) >= (mode.target.row ?? 0);
  return { mode, raced, mean, slowest, isMet };
}
