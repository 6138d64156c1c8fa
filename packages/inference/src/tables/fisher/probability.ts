/**
 * The probability of a table, given its margins, and Freeman and Halton's statistic. Both are written in Poisson masses,
 * whose logarithms are of modest size (Loader, 2000), because log factorials of large counts would cancel.
 */
import { deviance, log, stirlingError, type Wide, wide } from "@dist/special-functions/kernels";
import { freeCells, type Table, totalOf } from "../read-table";

/** Minus the logarithm of the Poisson mass at `count`. The mean may have a low word. */
export function minusLogPoisson(count: number, mean: number, meanLow = 0): number {
  return count === 0 ? mean : deviance(count, mean, meanLow) + stirlingError(count) + 0.5 * log(2 * Math.PI * count);
}

/** The sum of some function of each cell's count and its expected count. */
function sumOverCells({ cells, rows, columns, total }: Table, term: (count: number, mean: Wide) => number): number {
  return totalOf(
    rows.map((row, i) => totalOf(columns.map((c, j) => term(cells[i][j], wide(row).times(c).over(total))))),
  );
}

/** The logarithm of the probability of the table among those with its margins. */
export function logProbability(table: Table): number {
  const atOwnMeans = (counts: readonly number[]): number => totalOf(counts.map((n) => minusLogPoisson(n, n)));
  const margins = atOwnMeans(table.rows) + atOwnMeans(table.columns) - atOwnMeans([table.total]);
  return margins - sumOverCells(table, (count, mean) => minusLogPoisson(count, mean.high, mean.low));
}

/**
 * Freeman and Halton's statistic, −2 log(P / P₀), where P is the table's probability and P₀ is the peak of its normal
 * approximation. For large counts it is chi-squared. For small ones it can be a little below 0.
 */
export function freemanHalton(table: Table): number {
  const { rows, columns, total } = table;
  const logsOf = (totals: readonly number[]): number => totalOf(totals.map((n) => log(n / total)));
  const logVariance =
    freeCells(table) * log(2 * Math.PI * total) +
    (columns.length - 1) * logsOf(rows) +
    (rows.length - 1) * logsOf(columns);
  return -2 * logProbability(table) - logVariance;
}

/**
 * The mean of that statistic over its degrees of freedom, which is 1 for large counts. The entropy of a Poisson count
 * with the mean e falls short of the normal's by 1 / (12 e) + 1 / (24 e²), and the statistic falls short by twice that for
 * each cell, less what the margins take up. In a large table this adds up to a good part of a standard deviation. The
 * series fails for expected counts below about 2.5. The result is then 1, which errs towards large p-values.
 */
export function meanPerFreeCell(table: Table): number {
  const { rows, columns, total } = table;
  const excess = (totals: readonly number[], term: (ratio: number) => number): number =>
    totalOf(totals.map((n) => term(total / n))) - 1;
  const overCells = (term: (ratio: number) => number): number =>
    (excess(rows, term) * excess(columns, term)) / term(total);
  const shortfall = overCells((ratio) => ratio) / 6 + overCells((ratio) => ratio * ratio) / 12;
  const share = shortfall / freeCells(table);
  return share < 0.08 ? 1 - share : 1;
}
