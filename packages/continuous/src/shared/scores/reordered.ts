import type { CompleteDerivatives } from "../gradients/protocol";
import { type Signed, signed } from "../gradients/signed";

/**
 * Lets a law borrow the derivatives of one with other parameters, such as its limit at an infinite df. For each of the
 * borrower's parameters, `places` holds its index among the lender's, or -1 if it has no effect.
 */
export function reordered(lender: CompleteDerivatives, places: readonly number[]): CompleteDerivatives {
  const pick = (list: Signed[]): Signed[] => places.map((place) => list[place] ?? signed(0));
  return {
    score(x) {
      const [inX, ...rest] = lender.score(x);
      return [inX, ...pick(rest)];
    },
    dxdTheta: (x) => pick(lender.dxdTheta(x)),
    atQuantile(tail) {
      const { dxdTheta, tailOverDensity } = lender.atQuantile(tail);
      return { dxdTheta: pick(dxdTheta), tailOverDensity };
    },
    specialCase(method, x) {
      const partials = lender.specialCase?.(method, x);
      return partials && [partials[0], ...places.map((place) => (place < 0 ? 0 : partials[place + 1]))];
    },
  };
}
