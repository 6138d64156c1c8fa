import type { Scaled, Wide } from "@dist/special-functions/kernels";
import { scaled, Tail } from "@dist/special-functions/kernels";

/** The standard logistic density, at any z. */
export function logisticDensityAt(z: Wide): Scaled {
  const odds = scaled(1, z.abs().negated());
  const value = odds.value();
  return odds.over(1 + value * (2 + value));
}

/** The smaller standard logistic tail, at any z. */
export function logisticTailAt(z: Wide): Tail {
  const odds = scaled(1, z.abs().negated());
  return new Tail(z.high > 0, odds.over(1 + odds.value()));
}
