import type { BigFloat, HighPrecision } from "@dist/testing";
import { rounded, table } from "../emit";
import { chebyshevPoints } from "../fit";

/** The roots of the Legendre polynomial of degree n, by Newton's method from Chebyshev's points. */
function gaussNodes(hp: HighPrecision, n: number): BigFloat[] {
  return chebyshevPoints(hp, n, -1, 1).map((start) => {
    let x = start;
    for (let step = 0; step < 20; step++) {
      let [previous, current] = [hp(1), x];
      for (let k = 2; k <= n; k++) {
        [previous, current] = [
          current,
          x
            .mul(current)
            .mul(2 * k - 1)
            .sub(previous.mul(k - 1))
            .div(k),
        ];
      }
      x = x.sub(current.mul(x.square().sub(1)).div(x.mul(current).sub(previous).mul(n)));
    }
    return x;
  });
}

/** The nodes on which the core sums and fits. */
export function interpolationNodes(hp: HighPrecision): string[] {
  const chebyshev = chebyshevPoints(hp, 10, -1, 1).map((x) => rounded(x, 3));
  return [
    table("Chebyshev's nodes on [-1, 1], to the few digits that interpolation needs.", "CHEBYSHEV_NODES", chebyshev),
  ];
}

/** Gauss-Legendre's rule on [0, 1]. Each weight is 1 / Σ (2k + 1) Pₖ² at its node, the sum over k < n (Christoffel). */
function gaussRule(hp: HighPrecision, n: number, prefix: string): string[] {
  const roots = gaussNodes(hp, n);
  const weights = roots.map((x) => {
    let [previous, current, sum] = [hp(0), hp(1), hp(0)];
    for (let k = 0; k < n; k++) {
      sum = sum.add(current.square().mul(2 * k + 1));
      const next = x.mul(current).mul(2 * k + 1);
      [previous, current] = [current, next.sub(previous.mul(k)).div(k + 1)];
    }
    return rounded(hp(1).div(sum));
  });
  const nodes = roots.map((x) => rounded(x.add(1).div(2)));
  return [
    table("Gauss-Legendre's nodes on [0, 1].", `${prefix}NODES`, nodes),
    table("Their weights.", `${prefix}WEIGHTS`, weights),
  ];
}

/** The rule for the hypergeometric tail. */
export const tailQuadrature = (hp: HighPrecision): string[] => gaussRule(hp, 26, "");

/** The rule for each panel of the adaptive quadrature. */
export const panelQuadrature = (hp: HighPrecision): string[] => gaussRule(hp, 12, "GAUSS_");
