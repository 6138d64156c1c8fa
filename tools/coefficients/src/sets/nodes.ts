import type { BigFloat, HighPrecision } from "@dist/testing";
import { rounded, table } from "../emit";
import { chebyshevPoints } from "../fit";

/** Legendre's polynomials of degrees n - 1 and n, by Bonnet's recurrence. */
function legendre(x: BigFloat, n: number): [previous: BigFloat, current: BigFloat] {
  let [previous, current] = [x.like(1), x];
  for (let k = 2; k <= n; k++) {
    const lead = x.mul(current).mul(2 * k - 1);
    [previous, current] = [current, lead.sub(previous.mul(k - 1)).div(k)];
  }
  return [previous, current];
}

/** The roots of the Legendre polynomial of degree n, by Newton's method from Chebyshev's points. */
function gaussNodes(hp: HighPrecision, n: number): BigFloat[] {
  return chebyshevPoints(hp, n, -1, 1).map((start) => {
    let x = start;
    for (let step = 0; step < 20; step++) {
      const [previous, current] = legendre(x, n);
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
export function legendreQuadrature(hp: HighPrecision, n: number): string[] {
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
  return [table("Gauss-Legendre's nodes on [0, 1].", "NODES", nodes), table("Their weights.", "WEIGHTS", weights)];
}

/** The rule for the stable laws, with the two highest Legendre polynomials that it can tell from 0 at its nodes. */
export function stableQuadrature(hp: HighPrecision): string[] {
  const n = 24;
  const roots = gaussNodes(hp, n);
  const polynomial = (name: string, degree: number): string =>
    table(
      `Legendre's polynomial of degree ${degree} at those nodes.`,
      name,
      roots.map((x) => rounded(legendre(x, degree)[1])),
    );
  return [...legendreQuadrature(hp, n), polynomial("EVEN_POLYNOMIAL", n - 2), polynomial("ODD_POLYNOMIAL", n - 1)];
}

/**
 * Gauss-Lobatto's rule on [0, 1], with n + 1 points. Its nodes are the zeros of x Pₙ - Pₙ₋₁, whose derivative is
 * (n + 1) Pₙ, and each weight is 1 / (n (n + 1) Pₙ²).
 */
export function panelQuadrature(hp: HighPrecision): string[] {
  const n = 12;
  const inner = gaussNodes(hp, n).flatMap((x, i, all) => (i > 0 ? x.add(all[i - 1]).div(2) : []));
  const roots = [hp(-1), ...inner, hp(1)].map((start) => {
    let x = start;
    for (let step = 0; step < 20; step++) {
      const [previous, current] = legendre(x, n);
      x = x.sub(
        x
          .mul(current)
          .sub(previous)
          .div(current.mul(n + 1)),
      );
    }
    return x;
  });
  const nodes = roots.map((x) => rounded(x.add(1).div(2)));
  const weights = roots.map((x) =>
    rounded(
      hp(1).div(
        legendre(x, n)[1]
          .square()
          .mul(n * (n + 1)),
      ),
    ),
  );
  return [table("Gauss-Lobatto's nodes on [0, 1].", "NODES", nodes), table("Their weights.", "WEIGHTS", weights)];
}
