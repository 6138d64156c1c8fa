/**
 * The likelihood equations are ψ(αᵢ) - ψ(A) = mean log xᵢ, where A is the sum of the shapes. As they stand they lose
 * log₁₀ A digits. So let mᵢ be the mean share, sᵢ = log mᵢ - mean log xᵢ, g(a) = log a - ψ(a) and αᵢ = A mᵢ e^δᵢ. They
 * become δᵢ - g(αᵢ) + g(A) + sᵢ = 0, in which every term is small, and A is fixed by Σ mᵢ (e^δᵢ - 1) = 0.
 */
import { ConvergenceError, DomainError } from "@dist/core";
import { exp, expm1, findRoot, logMinusDigamma, sumOf, wide } from "@dist/special-functions/internal";
import { MAX_LENGTH, type Rows, SUM_TOLERANCE } from "../../shared/arguments";
import { fitOf, type MultivariateFit, readColumns } from "../../shared/fit";
import { devianceOfProduct } from "../../shared/gamma-terms";
import { wideSum } from "../../shared/sums";
import { Dirichlet } from "./index";

const OWNER = "fitDirichlet";

/** The root of a function that is negative before it and positive after. Steps that double from `start` bracket it. */
function risingRoot(f: (x: number) => number, start: number): number {
  const direction = f(start) < 0 ? 1 : -1;
  for (let near = 0, far = 1; far <= 1024; near = far, far *= 2) {
    if (direction * f(start + direction * far) >= 0)
      return findRoot(f, start + direction * near, start + direction * far);
  }
  throw new ConvergenceError(`${OWNER}: the likelihood equations have no root`);
}

/** The maximum-likelihood Dirichlet, for rows of positive shares that each sum to 1 and are not all the same. */
export function fitDirichlet(rows: Rows): MultivariateFit<Dirichlet> {
  const columns = readColumns(OWNER, rows, MAX_LENGTH, "positive", (share) => share > 0);
  const reciprocals = Array.from(rows, (row, i) => {
    const sum = wideSum(row);
    if (Math.abs(sum.high - 1) <= SUM_TOLERANCE) return wide(1).over(sum);
    throw new DomainError(`${OWNER}: rows[${i}] must sum to 1, but sums to ${sum.high}`);
  });
  if (columns.length < 2 || columns.every((column) => column.every((share) => share === column[0]))) {
    throw new DomainError(`${OWNER}: the likelihood has no maximum, since the rows are all the same`);
  }

  const summaries = columns.map((column) => {
    const mean = column.reduce((sum, share, i) => sum.plus(reciprocals[i].times(share)), wide(0)).over(rows.length);
    const deviances = column.map((share, i) => devianceOfProduct(1, wide(share).over(mean), reciprocals[i]).high);
    return { mean: mean.high, spread: sumOf(deviances) / rows.length };
  });
  const shiftsAt = (total: number): number[] =>
    summaries.map(({ mean, spread }) => {
      const constant = logMinusDigamma(total) + spread;
      return risingRoot((shift) => shift + constant - logMinusDigamma(total * mean * exp(shift)), 0);
    });
  const shortfall = (total: number): number =>
    -sumOf(shiftsAt(total).map((shift, i) => summaries[i].mean * expm1(shift)));

  // For large shapes g(a) is 1/2a, which gives the start.
  const guess = (columns.length - 1) / (2 * sumOf(summaries.map(({ mean, spread }) => mean * spread)));
  const total = guess * exp(risingRoot((logRatio) => shortfall(guess * exp(logRatio)), 0));
  const alpha = shiftsAt(total).map((shift, i) => total * summaries[i].mean * exp(shift));
  return fitOf(new Dirichlet({ alpha }), rows, alpha.length);
}
