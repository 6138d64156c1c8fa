import type { Selection } from "../family";

/** Measurements that are not a race against the peers. */
export interface Section {
  /** Its name on the command line. */
  readonly name: string;
  readonly title: string;
  /** Whether its tables go beside the standings when they are published, and not among the rows. */
  readonly isSummary?: boolean;
  /** The cells of each table, with the header first. */
  tables(selection: Selection): string[][][];
}
