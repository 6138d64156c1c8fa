import type { State } from "../state";
import type { Exploration } from "./explore";
import type { Fitted } from "./fitting";
import type { Problem } from "./problems";

/** What the page asks of its worker. */
export interface Task {
  readonly state: State;
  /** The pasted text. */
  readonly data: string;
}

/** What the worker answers. It has the part for the view on show, unless the problems prevent that. */
export interface Report {
  readonly problems: readonly Problem[];
  readonly exploration?: Exploration;
  readonly fitted?: Fitted;
  /** What was read from the pasted text, and what was skipped. */
  readonly reading?: readonly string[];
}
