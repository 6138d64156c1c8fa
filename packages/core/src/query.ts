/** One of the functions of a distribution that take a number or an array. */
export interface Query {
  readonly kind: "density" | "tail" | "inverse" | "hazard" | "chf" | "atLeast";
  /** About P[X > x] rather than P[X <= x]. */
  readonly upper: boolean;
  /** The density or probability, given or asked for, is a logarithm. */
  readonly log: boolean;
}

/** The query of a kind, tail and scale. */
export function query(kind: Query["kind"], upper: boolean, log: boolean): Query {
  return { kind, upper, log };
}
