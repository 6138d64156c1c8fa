import { checkNames, readChoice } from "./arguments";

/** How a discrete quantile that falls between two whole numbers is rounded. */
export type DiscreteQuantile = "outwards" | "inwards" | "up" | "down" | "nearest";

/** How a distribution object treats bad input, and how it rounds discrete quantiles. */
export interface Policy {
  /** `"throw"` (default) raises a `DomainError`; `"nan"` answers NaN. */
  readonly domainError?: "throw" | "nan";
  /** `"throw"` (default if discrete) makes an x outside the support a domain error; `"extend"` answers 0 or 1. */
  readonly outsideSupport?: "throw" | "extend";
  /** `"outwards"` by default; R and SciPy round `"up"`. */
  readonly discreteQuantile?: DiscreteQuantile;
}

/** `policy` checked, frozen and completed with the defaults. */
export function resolvePolicy(
  owner: string,
  outsideDefault: "throw" | "extend",
  policy: Policy = {},
): Required<Policy> {
  checkNames(owner, "the policy", policy, ["domainError", "outsideSupport", "discreteQuantile"]);
  const { domainError, outsideSupport = outsideDefault, discreteQuantile } = policy;
  const roundings = ["outwards", "inwards", "up", "down", "nearest"] as const;
  return Object.freeze({
    domainError: readChoice(owner, "domainError", domainError, ["throw", "nan"] as const),
    outsideSupport: readChoice(owner, "outsideSupport", outsideSupport, ["throw", "extend"] as const),
    discreteQuantile: readChoice(owner, "discreteQuantile", discreteQuantile, roundings),
  });
}
