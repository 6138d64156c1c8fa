import type {
  AnyDiscreteDistribution,
  AnyDistribution,
  ContinuousDistribution,
  DiscreteDistribution,
  Distribution,
  Law,
  Policy,
  Problem,
} from "@dist/core";
import { finite, mustBe, readParameters } from "@dist/core";
import type { GivenAs } from "@dist/special-functions/internal";
import { wide } from "@dist/special-functions/kernels";
import { isEmpirical } from "../../data/empirical/is-empirical";
import type { Component } from "../component";
import { Blend, partsOf } from "../mixture/blend";
import { lawOfBlend } from "../mixture/laws";
import { withinDepth } from "../nesting";
import { hasLaw, readComponent, wrap } from "../wrap";
import { Line } from "./line";
import { AffineMap } from "./map";
import { move, problemWith } from "./move";

/** The parameters of a shifted and scaled distribution. */
export interface AffineParams<Of = Distribution> {
  /** The distribution of X. */
  readonly of: Distribution & GivenAs<Of>;
  /** What is added: 0 by default. */
  readonly shift: number;
  /** What X is multiplied by: 1 by default. */
  readonly scale: number;
}

/** A mixture becomes a mixture of its moved parts, so that nothing is interpolated across a jump of its density. */
function movedLaw(whole: Component, shift: number, scale: number): Law | Problem {
  if (shift === 0 && scale === 1) return whole.law;
  const map = new AffineMap(wide(shift), wide(scale));
  if (isEmpirical(whole.law)) return whole.law.moved((x) => map.at(x));
  const parts = partsOf(whole);
  const problem = parts.map(({ component }) => problemWith(new Line(component, map))).find(Boolean);
  if (problem) return problem;
  const moved = parts.map(({ component, weight }) => ({ component: move(component, map), weight }));
  const [low, high] = map.imageOf(whole.range);
  return withinDepth(lawOfBlend(new Blend(moved), [low, high]));
}

/** shift + scale X for a count X, a whole `shift` and a `scale` of 1 or -1. Its policy carries over, under any given here. */
export function affine<Of extends AnyDiscreteDistribution>(
  distribution: Of,
  line: { readonly shift?: number; readonly scale?: number },
  policy?: Policy,
): DiscreteDistribution<AffineParams<Of>>;
/** shift + scale X, for a finite `shift` and a finite `scale` other than 0, which may be negative. */
export function affine<Of extends AnyDistribution>(
  distribution: Of,
  line: { readonly shift?: number; readonly scale?: number },
  policy?: Policy,
): ContinuousDistribution<AffineParams<Of>>;
export function affine(
  distribution: Distribution,
  line: { readonly shift?: number; readonly scale?: number },
  policy?: Policy,
): Distribution<AffineParams> {
  const component = readComponent("Affine", "the first argument", distribution);
  const { shift = 0, scale = 1 } = readParameters("Affine", line, [], ["shift", "scale"]);
  const law =
    hasLaw("the distribution", component) ??
    finite("shift", shift) ??
    (Number.isFinite(scale) && scale !== 0 ? undefined : mustBe("scale", "finite and not 0", scale)) ??
    movedLaw(component, shift, scale);
  return wrap("Affine", { of: distribution, shift, scale }, law, distribution, policy);
}
