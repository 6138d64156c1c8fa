/** A comparison of one call of `@dist/inference` with R or SciPy. Each file in `areas/` exports a list named `CASES`. */

/** A known difference in one field. */
export interface KnownDifference {
  /** The first cell of its row under "Tests and intervals" in docs/coming-from.md, which gives the reason. */
  readonly reason: string;
  /** The largest relative difference that the reason explains. */
  readonly within: number;
}

/** One call. It has either `inR` or `inSciPy`. */
export interface Case {
  /** The call, as the report names it. */
  readonly name: string;
  /**
   * The data, as R expressions by name. They reach `ours` and SciPy to the last bit: a vector as an array (also if it
   * has one element), a matrix or table as an array of rows, a list or data frame as an array of its members, and NA as NaN.
   */
  readonly data?: Readonly<Record<string, string>>;
  /** Our result. */
  // biome-ignore lint/suspicious/noExplicitAny: the shape of the data is known only to the R expressions.
  ours(data: Record<string, any>): unknown;
  /**
   * An R expression in the data's names. Its value is shaped like our result, with only the fields to compare.
   * `fields(test, ...)` makes one from an `htest`; its further arguments add fields, or drop them with NULL.
   */
  readonly inR?: string;
  /** The same as a Python expression, with `stats` and `numpy` in scope, and a `dict` for a record. */
  readonly inSciPy?: string;
  /** The relative difference that counts as agreement: 1e-10 by default. */
  readonly tolerance?: number;
  /** The fields that differ, by name. `pValue` also stands for `comparisons.0.pValue`. */
  readonly differences?: Readonly<Record<string, KnownDifference>>;
}
