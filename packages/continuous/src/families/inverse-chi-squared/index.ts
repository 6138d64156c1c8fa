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
import { givenOf } from "@dist/core/internal";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { halve, Scaling } from "../../shared/scaled-gamma/scaling";
import { estimator } from "./estimate";
import { InverseChiSquaredLaw } from "./law";
import { inverseChiSquaredLimit } from "./limit";

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new InverseChiSquaredLaw(1, /* @__PURE__ */ new Scaling("c/x", 1));

/** The descriptor of `InverseChiSquared`. */
export const inverseChiSquared = /* @__PURE__ */ defineFamily({
  name: "InverseChiSquared",
  r: "invchisq",
  params: {
    /** The degrees of freedom: positive and finite. */
    df: { domain: "positive" },
    /** Positive, and 1 / df by default. */
    scale: { domain: "positive", optional: true },
  },
  law(df: number, scale: number | undefined) {
    // The default scale makes df × scale exactly 1, though 1 / df would round.
    const scaling = scale === undefined ? new Scaling("c/x", 0.5) : new Scaling("c/x", scale, halve(df));
    return new InverseChiSquaredLaw(halve(df), scaling);
  },
  limit: inverseChiSquaredLimit,
  reuse: (df, scale) => kept.moveTo(halve(df), "c/x", scale ?? 0.5, scale === undefined ? 1 : halve(df)),
});

/** The parameters of `InverseChiSquared`. */
export type InverseChiSquaredParams = ParamsOf<typeof inverseChiSquared>;

function withScale({ df, scale }: InverseChiSquaredParams): Required<InverseChiSquaredParams> {
  return { df, scale: scale ?? 1 / df };
}

/**
 * The scaled inverse chi-squared distribution on [0, ∞): InverseGamma(df / 2, df × scale / 2). The default scale
 * gives the law of 1 / χ²; a scale of 1 gives that of df / χ².
 */
export class InverseChiSquared extends /* @__PURE__ */ withEstimator(
  /* @__PURE__ */ builtInClassOf(inverseChiSquared, withScale),
  estimator,
) {
  constructor(params: InverseChiSquaredParams, policy?: Policy) {
    // A member's `params` may show a rounded 1 / df, which stands for the exact one.
    super(params && (givenOf(params) as InverseChiSquaredParams), policy);
  }

  /** Whether the scale was left at 1 / df, and so moves with `df`. */
  get hasDefaultScale(): boolean {
    return !("scale" in givenOf(this.params));
  }
}

/** The inverse chi-squared density, for df > 0 and scale > 0 (1 / df by default). */
export const dinvchisq: DensityOf<typeof inverseChiSquared> = /* @__PURE__ */ densityOf(inverseChiSquared);
/** The inverse chi-squared tail probability, for df > 0 and scale > 0 (1 / df by default). */
export const pinvchisq: TailOf<typeof inverseChiSquared> = /* @__PURE__ */ probabilityOf(inverseChiSquared);
/** The inverse chi-squared quantile, for df > 0 and scale > 0 (1 / df by default). */
export const qinvchisq: TailOf<typeof inverseChiSquared> = /* @__PURE__ */ quantileOf(inverseChiSquared);
/** Draws from the inverse chi-squared distribution, for df > 0 and scale > 0 (1 / df by default). */
export const rinvchisq: RandomOf<typeof inverseChiSquared> = /* @__PURE__ */ randomOf(inverseChiSquared);
