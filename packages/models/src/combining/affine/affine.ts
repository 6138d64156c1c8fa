import type { ContinuousDistribution, DiscreteDistribution, Distribution, Law, Policy, Problem } from "@dist/core";
import { finite, mustBe, readParameters } from "@dist/core";
import { wide } from "@dist/special-functions/kernels";
import type { Component } from "../component";
import { Blend, partsOf } from "../mixture/blend";
import { lawOfBlend } from "../mixture/laws";
import { withinDepth } from "../nesting";
import { TruncatedLaw } from "../truncation/continuous-law";
import { hasLaw, readComponent, wrap } from "../wrap";
import { AffineLaw, MovedLaw, ShiftedCountLaw } from "./laws";
import { Line } from "./line";
import { AffineMap } from "./map";
import { MovedCutLaw } from "./moved-cut-law";
import { RememberingComponent } from "./remembering";

/** The parameters of a shifted and scaled distribution. */
export interface AffineParams {
  /** The distribution of X. */
  readonly of: Distribution;
  /** What is added: 0 by default. */
  readonly shift: number;
  /** What X is multiplied by: 1 by default. */
  readonly scale: number;
}

function problemWith({ component, map: { shift, scale }, low, high }: Line): Problem | undefined {
  if (component.isDiscrete) {
    if (!Number.isSafeInteger(shift)) return mustBe("shift", "a whole number between -2^53 and 2^53 for counts", shift);
    return Math.abs(scale) === 1 ? undefined : mustBe("scale", "1 or -1 for counts", scale);
  }
  if (scale < 0 && component.law.hasAtomAtLow) return mustBe("scale", "positive for a law with a point mass", scale);
  return low < high ? undefined : `the whole support rounds to ${low}`;
}

/** The component, made to keep its values if it is itself a moved law, or a truncation of one. */
function asInner(component: Component): Component {
  const { law } = component;
  const moved = law instanceof TruncatedLaw ? law.truncation.component.law : law;
  return moved instanceof AffineLaw ? new RememberingComponent(law, false) : component;
}

/** The same line with a single map, if its component is itself a moved law and the two maps can be merged. */
function merged(line: Line): Line {
  const { law } = line.component;
  const single = law instanceof MovedLaw ? law.line.followedBy(line.map) : undefined;
  return single && !problemWith(single) ? single : line;
}

function continuousLawOf(line: Line): AffineLaw {
  const { law } = line.component;
  if (!(law instanceof TruncatedLaw)) return new AffineLaw(line);
  const inner = law.truncation.component.law;
  const uncut = inner instanceof AffineLaw ? inner.line.followedBy(line.map) : undefined;
  return uncut ? new MovedCutLaw(line, law.truncation, continuousLawOf(uncut)) : new AffineLaw(line);
}

/** A mixture becomes a mixture of its moved parts, so that nothing is interpolated across a jump of its density. */
function movedLaw(whole: Component, shift: number, scale: number): Law | Problem {
  if (shift === 0 && scale === 1) return whole.law;
  const map = new AffineMap(wide(shift), wide(scale));
  const parts = partsOf(whole).map(({ component, weight }) => ({ line: new Line(asInner(component), map), weight }));
  const problem = parts.map(({ line }) => problemWith(line)).find(Boolean);
  if (problem) return problem;
  const moved = parts.map(({ line, weight }) => ({
    component: whole.like(whole.isDiscrete ? new ShiftedCountLaw(merged(line)) : continuousLawOf(merged(line))),
    weight,
  }));
  const [low, high] = map.imageOf(whole.range);
  return withinDepth(lawOfBlend(new Blend(moved), [low, high]));
}

/** shift + scale X for a count X, a whole `shift` and a `scale` of 1 or -1. Its policy carries over, under any given here. */
export function affine(
  distribution: DiscreteDistribution,
  line: { readonly shift?: number; readonly scale?: number },
  policy?: Policy,
): DiscreteDistribution<AffineParams>;
/** shift + scale X, for a finite `shift` and a finite `scale` other than 0, which may be negative. */
export function affine(
  distribution: Distribution,
  line: { readonly shift?: number; readonly scale?: number },
  policy?: Policy,
): ContinuousDistribution<AffineParams>;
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
