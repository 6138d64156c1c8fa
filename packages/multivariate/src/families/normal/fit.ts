import { DomainError } from "@dist/core";
import { wide } from "@dist/special-functions/internal";
import { rowsOf, symmetricMatrix } from "../../linear-algebra/matrix";
import { PivotedCholesky } from "../../linear-algebra/pivoted-cholesky";
import { WideVector } from "../../linear-algebra/wide-cholesky";
import { MAX_MATRIX_SIZE, type Rows } from "../../shared/arguments";
import { fitOf, type MultivariateFit, readColumns } from "../../shared/fit";
import { wideSum } from "../../shared/sums";
import { MultivariateNormal } from "./index";

/**
 * The maximum-likelihood normal, for finite data with one observation in each row. Its covariance divides by the number
 * of rows, not by one less. There must be more rows than columns, and no column may follow from the others.
 */
export function fitMultivariateNormal(rows: Rows): MultivariateFit<MultivariateNormal> {
  const owner = "fitMultivariateNormal";
  const columns = readColumns(owner, rows, MAX_MATRIX_SIZE, "finite", Number.isFinite);
  const size = columns.length;
  if (rows.length <= size) {
    throw new DomainError(`${owner}: ${size} columns need at least ${size + 1} rows, but there are ${rows.length}`);
  }
  const means = columns.map((column) => wideSum(column).over(rows.length));
  const offsets = columns.map((column, j) => {
    const vector = new WideVector(column.length);
    for (let i = 0; i < column.length; i++) vector.set(i, wide(column[i]).minus(means[j]));
    return vector;
  });
  const covariance = symmetricMatrix(size, (i, j) => offsets[i].dot(offsets[j]).over(rows.length).high);
  if (!covariance.entries.every(Number.isFinite))
    throw new DomainError(`${owner}: the covariance of the data overflows`);
  const [dependent] = new PivotedCholesky(covariance).complete().pending;
  if (dependent !== undefined) {
    const cause = `column ${dependent} is constant or follows from the others`;
    throw new DomainError(`${owner}: the likelihood has no maximum, since ${cause}`);
  }
  const distribution = new MultivariateNormal({ mean: means.map(({ high }) => high), covariance: rowsOf(covariance) });
  return fitOf(distribution, rows, (size * (size + 3)) / 2);
}
