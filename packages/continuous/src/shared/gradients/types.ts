import type { AnyDistribution, Mapped, Numbers } from "@dist/core";
import type { Given, Noted, PartialIn } from "@dist/special-functions/internal";
import type { ChiSquared } from "../../families/chi-squared/index";
import type { Gamma, SecondName } from "../../families/gamma/index";
import type { InverseChiSquared } from "../../families/inverse-chi-squared/index";
import type { InverseGamma } from "../../families/inverse-gamma/index";
import type { Normal } from "../../families/normal/index";

/**
 * The gamma family and the normal.
 * @deprecated The gradient functions take every continuous distribution, so write `AnyDistribution` from `@dist/core`.
 */
export type Differentiable = Gamma | InverseGamma | InverseChiSquared | ChiSquared | Normal;

/** A `Gamma` from any copy of this package. */
export type AnyGamma = Pick<Gamma, keyof Gamma>;

type GammaPartials<Second, Value> = "scale" | "rate" extends Second
  ? { shape: Value; scale?: Value; rate?: Value }
  : { [Name in "shape" | (Second & string)]: Value };

/** A number for a number, and a column for an array. An argument of type `any` counts as a number. */
export type ValueFor<X extends Numbers> = [X] extends [number] ? number : Mapped<X>;

/** One partial for each name in a distribution's `params`. */
type Partials<D extends { readonly params: object }, Value> = D extends AnyGamma
  ? GammaPartials<SecondName<Noted<D, "~names">>, Value>
  : { -readonly [Name in keyof D["params"]]: PartialOrParts<D["params"][Name], Value> };

/** The partial in a parameter, unless that holds the parts of a truncation, a map or a mixture. */
type PartialOrParts<Parameter, Value> = [Given<Parameter>] extends [never]
  ? PartialIn<Parameter, Value>
  : OfParts<Given<Parameter>, Value>;

/** The partials of a distribution, or of each in a list. */
type OfParts<Parts, Value> = Parts extends { readonly params: object }
  ? Partials<Parts, Value>
  : { -readonly [Index in keyof Parts]: OfParts<Parts[Index], Value> };

/** A function's value, with its partial derivatives in x and in each parameter of `D`. Columns are `Float64Array`s. */
export type Gradient<D extends AnyDistribution, Value = number> = { value: Value; x: Value } & Partials<D, Value>;

/** A quantile, with its partial derivatives in p and in each parameter of `D`. Columns are `Float64Array`s. */
export type QuantileGradient<D extends AnyDistribution, Value = number> = { value: Value; p: Value } & Partials<
  D,
  Value
>;
