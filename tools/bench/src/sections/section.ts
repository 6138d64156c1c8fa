import type { Selection } from "../family";

/** Measurements that are not a race against the peers. */
export interface Section {
  /** Its name on the command line. */
  readonly name: string;
  readonly title: string;
  /** The cells of each table, with the header first. */
  tables(selection: Selection): string[][][];
}
