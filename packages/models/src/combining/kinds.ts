/**
 * Tells the combined laws apart. Each states its kind, since `instanceof` would miss those that another copy of this
 * package has made, and they would not be merged or taken apart. The two copies then read each other's `Line`,
 * `Truncation` and `Blend`. A release that changes those must rename the key `"~combined"`, so that other
 * versions treat its laws as ordinary ones.
 */
import type { Law } from "@dist/core";
import type { AffineLaw, MovedLaw } from "./affine/laws";
import type { TruncatedLaw } from "./truncation/continuous-law";
import type { TruncatedCountLaw } from "./truncation/discrete-law";

type Kind = "affine" | "shifted count" | "truncated" | "truncated count" | "mixture";

/** The kind of a law that `affine`, `truncate` or `mixture` has made, or nothing for any other. */
export function kindOf(law: Law): Kind | undefined {
  return (law as { readonly "~combined"?: Kind })["~combined"];
}

/** Whether a law is shift + scale X, for a continuous X. */
export function isAffine(law: Law): law is AffineLaw {
  return kindOf(law) === "affine";
}

/** Whether a law is shift + scale X, for an X of either kind. */
export function isMoved(law: Law): law is Law & MovedLaw {
  return isAffine(law) || kindOf(law) === "shifted count";
}

/** Whether a law is a truncation of a continuous law. */
export function isTruncatedContinuous(law: Law): law is TruncatedLaw {
  return kindOf(law) === "truncated";
}

/** Whether a law is a truncation of a law of either kind. */
export function isTruncated(law: Law): law is TruncatedLaw | TruncatedCountLaw {
  return isTruncatedContinuous(law) || kindOf(law) === "truncated count";
}
