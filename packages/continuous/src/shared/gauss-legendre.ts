/** Gauss-Legendre's rule with 32 nodes, for a smooth density from a point to where it no longer matters. */
import { CompensatedSum } from "@dist/special-functions/internal";
import { NODES, WEIGHTS } from "./gauss-legendre.generated";

/** A density is cut off where its logarithm has fallen by this much. The rule holds such a fall to the last bit. */
export const NEGLIGIBLE_FALL = 45;

/** The integral of `f` from 0 to `end`. `f` is analytic, and its logarithm varies by about `NEGLIGIBLE_FALL` at most. */
export function gaussLegendre(f: (u: number) => number, end: number): number {
  const sum = new CompensatedSum();
  for (let i = 0; i < NODES.length; i++) sum.add(WEIGHTS[i] * f(end * NODES[i]));
  return end * sum.value();
}
