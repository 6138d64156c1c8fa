import type { Selection } from "../family";
import type { Row } from "../row";

/** Measurements that are none of the modes. */
export interface Section {
  /** Its name on the command line. */
  readonly name: string;
  readonly title: string;
  /** Whether its tables go beside the standings when they are published, and not among the rows. */
  readonly isSummary?: boolean;
  /** The cells of each table, with the header first. It adds to `raced` the rows that count in the standings. */
  tables(selection: Selection, raced: Row[]): string[][][];
}
