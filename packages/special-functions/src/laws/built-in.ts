/**
 * How the gradient functions recognise a family of ours that comes from another copy of its package, and so has another
 * descriptor. A name alone would not do, since a user's family may take any name.
 */
import { classOf, Distribution, type Family, familyOf } from "@dist/core";

/** Every copy of the package shares this key. */
const BUILT_IN = /* @__PURE__ */ Symbol.for("@dist/special-functions built-in family");

/** `classOf` for a family of `@dist/continuous` or `@dist/discrete`. It marks the class as one of ours. */
export const builtInClassOf: typeof classOf = (family, complete) =>
  Object.defineProperty(classOf(family, complete), BUILT_IN, { value: true });

/** Whether two descriptors have the same names. Our formulas would not serve a version that added a parameter. */
function isAlike(own: Family, other: Family): boolean {
  return own.name === other.name && String(Object.keys(own.params)) === String(Object.keys(other.params));
}

/** The entry for the family of a distribution, or for the same family of ours in another copy. */
export function entryOfFamily<Entry extends { readonly family: Family }>(
  entries: readonly Entry[],
  distribution: object,
): Entry | undefined {
  const family = familyOf(distribution);
  const own = entries.find((entry) => entry.family === family);
  if (own || !(BUILT_IN in distribution.constructor)) return own;
  return entries.find((entry) => isAlike(entry.family, family as Family));
}

/**
 * Whether `Class` is our class `Own`, in this copy or another. A subclass of either is not: the mark is on the class that
 * `builtInClassOf` made, and only ours extends that directly.
 */
export function isCopyOf(Own: object, Class: object): boolean {
  if (Class === Own) return true;
  return (
    Object.hasOwn(Object.getPrototypeOf(Class), BUILT_IN) && isAlike(familyOf(Own) as Family, familyOf(Class) as Family)
  );
}

/** The error for a distribution that has no entry, and no `score` method that takes this `argument`. */
export function noGradients(
  owner: string,
  d: Distribution,
  argument: "x" | "k",
  entries: readonly { readonly family: Family }[],
): TypeError {
  const { name } = d;
  const isOwnCopy = Object.prototype.isPrototypeOf.call(Distribution.prototype, d);
  const cause = `${owner}: ${name} has no gradients, because its law has no score(${argument}) method`;
  if (isOwnCopy || !entries.some(({ family }) => family.name === name)) return new TypeError(cause);
  return new TypeError(
    `${cause}; if it is our ${name} from another version, install one version of all @dist packages`,
  );
}
