import type { Family, Parameter } from "@dist/core";

/** A non-central family as R's functions take it. */
export type WithOptionalNcp<F extends Family> = F & {
  readonly params: {
    /** The non-centrality, and 0 by default: the shift δ for t, and λ = Σ μ² for the others. */
    readonly ncp: { readonly default: 0 };
  };
};

/** A class needs its ncp. In R's functions it is an option, which is 0 by default. */
export function withOptionalNcp<F extends Family & { params: { ncp: Parameter } }>(family: F): WithOptionalNcp<F> {
  return { ...family, params: { ...family.params, ncp: { ...family.params.ncp, default: 0 } } };
}
