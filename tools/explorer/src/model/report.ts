import type { State } from "../state";
import type { Program } from "./code";
import type { Comparison } from "./comparing/compare";
import type { Exploration } from "./exploring/explore";
import type { Fitted } from "./fitting/fit";
import type { Ranking } from "./fitting/ranking";
import type { Paste, Role } from "./paste/paste";
import type { Problem } from "./problems";

/** What the page asks of a worker: the report for one of its views, or the ranking of families. */
export interface Task {
  readonly job: "explore" | "fit" | "compare" | "rank";
  readonly state: State;
  readonly paste: Paste;
}

/** What a worker answers. It has the part for its job, unless the problems prevent that. */
export interface Report {
  readonly problems: readonly Problem[];
  /** How fields were understood, where they do not show it. */
  readonly remarks?: readonly Problem[];
  /** What was read from the pasted text, and what was skipped. */
  readonly reading?: readonly string[];
  /** The columns of a pasted table, and what each was taken to hold. */
  readonly columns?: readonly { readonly index: number; readonly name: string; readonly role: Role }[];
  readonly exploration?: Exploration;
  readonly fitted?: Fitted;
  readonly ranking?: Ranking;
  readonly comparison?: Comparison;
  /** The code that gives the same numbers. */
  readonly program?: Program;
}
