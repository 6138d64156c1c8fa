/**
 * How the gradient functions recognise what `truncate`, `affine` and `mixture` have made. `@dist/models` and the
 * families' packages do not depend on one another, so they agree on a mark here, and the parts are read from `params`.
 */
import type { Distribution } from "@dist/core";

/** Both builds of the package share this key. A name alone would not do, since a user's law may take any name. */
const MARK = /* @__PURE__ */ Symbol.for("@dist/models combination");

/** A distribution that is made of others, which are of the kind `D`. */
export type Combination<D> =
  | { readonly name: "Truncated"; readonly params: { readonly of: D; readonly low: number; readonly high: number } }
  | { readonly name: "Affine"; readonly params: { readonly of: D; readonly shift: number; readonly scale: number } }
  | {
      readonly name: "Mixture";
      readonly params: { readonly components: readonly D[]; readonly weights: readonly number[] };
    };

/** Marks the `params` of a distribution that `@dist/models` is about to make. The mark is not enumerable. */
export function markAsCombined<Params extends object>(params: Params): Params {
  return Object.defineProperty(params, MARK, { value: true });
}

/** `d` as a combination, or nothing if it is not one. */
export function combinationOf<D extends Distribution>(d: D): Combination<D> | undefined {
  const { name } = d;
  const isCombination = (name === "Truncated" || name === "Affine" || name === "Mixture") && MARK in d.params;
  return isCombination ? (d as unknown as Combination<D>) : undefined;
}

/** The method by which a member of a family that `locationScale` has widened gives the `affine` that it equals. */
export const AS_AFFINE: unique symbol = /* @__PURE__ */ Symbol.for("@dist/models as affine");

/** The shifted and scaled distribution that a member of a widened family equals, or nothing for any other. */
export function affineBehind<D extends Distribution>(d: D): { of: D; shift: number; scale: number } | undefined {
  return (d as { [AS_AFFINE]?(): { params: { of: D; shift: number; scale: number } } })[AS_AFFINE]?.().params;
}

/**
 * Records a type `T` for `Noted` to read back, even in another copy of this package. The `object` in the union makes
 * any two notes assignable to each other, so a note never makes the compiler refuse a value.
 */
export interface TypeNote<T> {
  readonly note?: readonly [T] | object;
}

type OnlyElement<List> = List extends readonly [infer T] ? T : never;

/** The type in the note that `Holder` has under `Key`, or `never` if it has none. */
export type Noted<Holder, Key extends string> = Key extends keyof Holder
  ? NonNullable<Holder[Key]> extends { readonly note?: infer List }
    ? OnlyElement<List>
    : never
  : never;

/**
 * Records the type that an argument had, from which a gradient's type is found. It does not narrow the type that it
 * joins, so one variable may still hold first a truncated normal and then a truncated gamma.
 */
export interface GivenAs<Given> {
  /** Only a type: it is never there. */
  readonly "~given"?: TypeNote<Given>;
}

/** The type that `GivenAs` recorded, or `never` if there is none. */
export type Given<Parameter> = Noted<Parameter, "~given">;
