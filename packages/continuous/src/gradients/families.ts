import { wrongType } from "@dist/core";
import type { ChiSquared } from "../gamma-family/chi-squared";
import type { Gamma, SecondName } from "../gamma-family/gamma";
import type { InverseChiSquared } from "../gamma-family/inverse-chi-squared";
import type { InverseGamma } from "../gamma-family/inverse-gamma";
import { halve, Scaling } from "../gamma-family/scaling";
import type { Normal } from "../normal/normal";
import { NormalSensitivity } from "./normal";
import { ScaledGammaSensitivity } from "./scaled-gamma";
import type { Sensitivity } from "./sensitivity";

/** The distributions that have gradients. */
export type Differentiable = Gamma | InverseGamma | InverseChiSquared | ChiSquared | Normal;

type GammaPartials<Second> = "scale" | "rate" extends Second
  ? { shape: number; scale?: number; rate?: number }
  : { [Name in "shape" | (Second & string)]: number };

/** One number for each name in a distribution's `params`. */
export type Partials<D extends Differentiable> =
  D extends Gamma<infer Given> ? GammaPartials<SecondName<Given>> : { -readonly [Name in keyof D["params"]]: number };

// By name and not by class, so that a bundle holds no class that it does not use.
const FAMILIES: Readonly<Record<string, (distribution: never) => Sensitivity>> = {
  Gamma({ shape, scale, params: { rate } }: Gamma) {
    const scaling = rate === undefined ? new Scaling("x/c", scale) : new Scaling("x*c", rate);
    return new ScaledGammaSensitivity([shape, scaling.value], shape, scaling);
  },
  InverseGamma: ({ shape, scale }: InverseGamma) =>
    new ScaledGammaSensitivity([shape, scale], shape, new Scaling("c/x", scale)),
  InverseChiSquared({ df, scale, hasDefaultScale }: InverseChiSquared) {
    const scaling = hasDefaultScale ? new Scaling("c/x", 0.5) : new Scaling("c/x", scale, halve(df));
    return new ScaledGammaSensitivity([df, scale], halve(df), scaling, !hasDefaultScale);
  },
  ChiSquared: ({ df }: ChiSquared) => new ScaledGammaSensitivity([df], halve(df), new Scaling("x/c", 2)),
  Normal: ({ params: { mean, sd } }: Normal) => new NormalSensitivity(mean, sd),
};

/** The response of a distribution, or a `TypeError` from `owner` if it has no gradients. */
export function sensitivityOf(owner: string, distribution: Differentiable): Sensitivity {
  const name = distribution?.name;
  if (Object.hasOwn(FAMILIES, name) && distribution.params) return FAMILIES[name](distribution as never);
  const expected = `one of ${Object.keys(FAMILIES).join(", ")}`;
  throw wrongType(owner, "the distribution", expected, distribution?.params ? name : distribution);
}
