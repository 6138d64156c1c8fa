import { normalDensityAt, normalTailAt, normalTailInverse, scaled, wide } from "@dist/special-functions/kernels";
import type { CompleteDerivatives } from "../gradients/protocol";
import { reordered } from "./reordered";
import { type SymmetricVariable, symmetricDerivatives } from "./symmetric";

/** The standard normal variable, which the log-normal law and the t laws with an infinite df use too. */
export const NORMAL: SymmetricVariable = {
  decayRate: (distance) => distance,
  quantile(tail) {
    const z = wide(normalTailInverse(tail));
    return [scaled(z.high), normalTailAt(z).size.over(normalDensityAt(z))];
  },
};

/** The derivatives in df and ncp of a t law with an infinite df, which is a normal law with the mean ncp. */
export function infiniteDfDerivatives(ncp: number): CompleteDerivatives {
  return reordered(symmetricDerivatives(NORMAL, ncp, 1), [-1, 0]);
}
