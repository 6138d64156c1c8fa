/** The moments of a doubly non-central F. Its raw moments cancel at a large df, so they are wide. */

import { above, type Problem } from "@dist/core";
import { PoissonRule } from "@dist/special-functions/internal";
import { type Wide, wide } from "@dist/special-functions/kernels";

/** E (X / df)^k for k = 1 to 4, where X is χ²(df, ncp), from its cumulants 2^(n - 1) (n - 1)! (df + n ncp). */
function positiveMoments(df: number, ncp: number): Wide[] {
  const moments = [wide(1)];
  for (let k = 1; k <= 4; k++) {
    let sum = wide(0);
    for (let n = 1, factor = wide(1).over(df); n <= k; n++) {
      sum = sum.plus(factor.times(wide(ncp).times(n).plus(df)).times(moments[k - n]));
      factor = factor.times(2 * (k - n)).over(df);
    }
    moments.push(sum);
  }
  return moments.slice(1);
}

/** E (df / X)^k for k = 1 to `order`, as a Poisson mixture of central ones. The df is above twice the order. */
function negativeMoments(df: number, ncp: number, order: number): Wide[] {
  const poisson = new PoissonRule(ncp / 2);
  // Given the count j, the moment of order k is that of order k - 1 times df / (df + 2j - 2k).
  let given = poisson.counts.map(() => wide(1));
  return Array.from({ length: order }, (_, below) => {
    given = poisson.counts.map((count, i) => given[i].times(df).over(wide(df).plus(2 * (count - below - 1))));
    return poisson.meanOf(given);
  });
}

/** The mean for order 1, and else the central moment of that order, up to 4; or why there is none. */
export function momentOfF(df1: number, df2: number, ncp1: number, ncp2: number, order: number): Wide | Problem {
  const problem = above("df2", df2, 2 * order);
  if (problem) return problem;
  const tops = positiveMoments(df1, ncp1);
  const raw = negativeMoments(df2, ncp2, order).map((moment, k) => moment.times(tops[k]));
  if (order === 1) return raw[0];
  // The binomial sum, by Horner's rule in the mean.
  let sum = wide(1);
  for (let k = 1, choose = order; k <= order; choose = (choose * (order - k)) / ++k) {
    sum = raw[k - 1].times(choose).minus(sum.times(raw[0]));
  }
  return sum;
}
