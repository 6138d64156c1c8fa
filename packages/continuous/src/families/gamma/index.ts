import {
  type DensityOf,
  defineFamily,
  densityOf,
  type ParamsOf,
  type Policy,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf, type TypeNote, withEstimator } from "@dist/special-functions/internal";
import { positivePoint } from "../../shared/limits";
import { Scaling } from "../../shared/scaled-gamma/scaling";
import { drawRows } from "./draw-rows";
import { estimator } from "./estimate";
import { GammaLaw } from "./law";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { constantOf, keptWith, operationFor } from "./rate-or-scale";
import { simd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

/** The descriptor of `Gamma`. */
export const gamma = /* @__PURE__ */ defineFamily({
  name: "Gamma",
  params: {
    /** Positive. A whole shape gives the Erlang distribution. */
    shape: { domain: "positive" },
    /** 1 / scale, positive. Give a rate or a scale, not both. */
    rate: { domain: "positive", optional: true },
    /** Positive, and 1 by default. */
    scale: { domain: "positive", optional: true },
  },
  law: (shape: number, rate: number | undefined, scale: number | undefined) =>
    new GammaLaw(shape, new Scaling(operationFor(rate), constantOf(rate, scale))),
});

/** The parameters of `Gamma`. */
export type GammaParams = ParamsOf<typeof gamma>;

function withScale(params: GammaParams): GammaParams {
  return params.rate === undefined ? { shape: params.shape, scale: params.scale ?? 1 } : params;
}

/** The name beside `shape` in the `params` of a gamma that was given these names. */
export type SecondName<Given> = "rate" extends Given ? Exclude<Given, "shape"> : "scale";

/**
 * The gamma distribution on [0, ∞), with mean shape × scale. An integer shape gives the Erlang distribution.
 * `Given` is inferred: the names given to the constructor, from which types can tell a rate from a scale.
 */
export class Gamma<Given extends keyof GammaParams = keyof GammaParams> extends /* @__PURE__ */ withEstimator(
  /* @__PURE__ */ builtInClassOf(gamma, withScale),
  estimator,
) {
  /** Only a type. Its `-?` makes the compiler compare two gammas by this member, and not by `Given` itself. */
  declare protected readonly absent?: { [Name in Exclude<"scale" | "rate", SecondName<Given>>]-?: true };
  /** Only a type. From it the gradients read `Given`, even those of another copy of this package. */
  declare readonly "~names"?: TypeNote<Given>;

  constructor(params: GammaParams & { readonly [Name in Given]?: number }, policy?: Policy) {
    super(params, policy);
  }

  /** The scale, or 1 / rate. `params` holds only the one that was given. */
  override get scale(): number {
    return this.params.scale ?? 1 / this.rate;
  }

  /** The rate, or 1 / scale. */
  override get rate(): number {
    return this.params.rate ?? 1 / this.scale;
  }
}

/** What only R's functions need stands apart, so that a bundle of the class leaves it out. */
const inR = /* @__PURE__ */ (() =>
  defineFamily({
    ...gamma,
    limit: (shape, rate, scale) =>
      positivePoint(rate === undefined ? shape * (scale ?? 1) : shape / constantOf(rate, scale)),
    reuse: keptWith,
    loops: { sample: drawRows, takesWholeColumns: true },
  }))();

/** The gamma density, for a positive shape and rate or scale. */
export const dgamma: DensityOf<typeof inR> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(inR));
/** The gamma tail probability, for a positive shape and rate or scale. */
export const pgamma: TailOf<typeof inR> = /* @__PURE__ */ probabilityOf(/* @__PURE__ */ tailSimd.addTo(inR));
/** The gamma quantile, for a positive shape and rate or scale. */
export const qgamma: TailOf<typeof inR> = /* @__PURE__ */ quantileOf(/* @__PURE__ */ quantileSimd.addTo(inR));
/** Draws from the gamma distribution, for a positive shape and rate or scale. */
export const rgamma: RandomOf<typeof inR> = /* @__PURE__ */ randomOf(inR);
