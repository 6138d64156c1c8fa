/** What the fits share: their data, and their result. */
import { DomainError, isArrayLike, wrongType } from "@dist/core/internal";
import { log, sumOf } from "@dist/special-functions/internal";
import { eachEntry, type Rows, readList, readVector } from "./arguments";
import type { VectorDistribution } from "./distribution";

/** A maximum-likelihood fit to rows of data. */
export interface MultivariateFit<D extends { readonly params: object }> {
  /** The fitted distribution. */
  readonly distribution: D;
  /** Its parameters. */
  readonly params: D["params"];
  /** The sum of its `logpdf` over the rows. */
  readonly logLikelihood: number;
  /** Akaike's information criterion. Among fits to the same data, the lowest is best. */
  readonly aic: number;
  /** The Bayesian information criterion, which charges more for each parameter. */
  readonly bic: number;
}

/** The columns of two or more rows of the same length, which is at most `most`. Each entry must be as `allowed` says. */
export function readColumns(
  owner: string,
  rows: Rows,
  most: number,
  allowed: string,
  isAllowed: (value: number) => boolean,
): Float64Array[] {
  if (!isArrayLike(rows)) throw wrongType(owner, "rows", "an array of rows", rows);
  if (rows.length < 2) throw new DomainError(`${owner}: there must be at least 2 rows, but there are ${rows.length}`);
  const columns = Array.from(readList(owner, "rows[0]", rows[0], most), () => new Float64Array(rows.length));
  for (let i = 0; i < rows.length; i++) {
    const row = readVector(owner, `rows[${i}]`, rows[i], columns.length);
    const problem = eachEntry(`rows[${i}]`, row, allowed, isAllowed);
    if (problem) throw new DomainError(`${owner}: ${problem}`);
    for (let j = 0; j < columns.length; j++) columns[j][i] = row[j];
  }
  return columns;
}

/** The result for a distribution with `count` free parameters. */
export function fitOf<D extends VectorDistribution>(distribution: D, rows: Rows, count: number): MultivariateFit<D> {
  const logLikelihood = sumOf(distribution.logpdfMany(rows));
  const aic = 2 * (count - logLikelihood);
  return {
    distribution,
    params: distribution.params,
    logLikelihood,
    aic,
    bic: count * log(rows.length) - 2 * logLikelihood,
  };
}
