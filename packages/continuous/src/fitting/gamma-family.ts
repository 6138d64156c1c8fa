import { positive } from "@dist/core";
import {
  carry,
  deviance,
  findRoot,
  GammaKernel,
  logMinusDigamma,
  normalize,
  trigammaExcess,
} from "@dist/special-functions/kernels";
import { Gamma } from "../gamma-family/gamma";
import { InverseChiSquared } from "../gamma-family/inverse-chi-squared";
import { InverseGamma } from "../gamma-family/inverse-gamma";
import { pointDeviance } from "../gamma-family/point-deviance";
import { Scaling } from "../gamma-family/scaling";
import { checkData, checkScale, type Fit, fitOf, meanOf } from "./fit";

/** A gamma fit of the data or of their reciprocals. */
interface ShapeFit {
  readonly shape: number;
  /** The arithmetic mean of the data, or the harmonic mean if their reciprocals were fitted. */
  readonly mean: number;
  /** Standard errors, each relative to its parameter. */
  readonly shapeError: number;
  readonly scaleError: number;
}

/**
 * The shape solves log a - ψ(a) = log(mean z) - mean(log z), where z is x / c or c / x for any c. The right side is
 * about 1/2a, so taken as it stands it loses log₁₀ a digits. With c at the mean, it is a mean of positive deviances.
 */
function fitShape(owner: string, data: ArrayLike<number>, operation: "x/c" | "c/x"): ShapeFit {
  const [least, greatest] = checkData(owner, data, positive);
  const isDirect = operation === "x/c";
  const point = new GammaKernel(1);

  // Relative to the end that dominates it, the mean cannot overflow.
  const toEnd = new Scaling(operation, isDirect ? greatest : least);
  const share = meanOf(data, (x) => toEnd.forward(x, point).x);
  const centre = isDirect ? greatest * share : least / share;

  // The centre was rounded, which shows when the data differ only in their last digits.
  const toCentre = new Scaling(operation, centre);
  const excess = meanOf(data, (x) => toCentre.forward(x, point).x - 1 + point.xLow);
  const spread =
    meanOf(data, (x) => pointDeviance(toCentre.forward(x, point))) - deviance(1, normalize(1, excess), carry.low);

  // 1/2a < log a - ψ(a) < 1/a brackets the root.
  const shape = findRoot((a) => logMinusDigamma(a) - spread, 0.49 / spread, 1.01 / spread);
  const information = trigammaExcess(shape);
  const shapeError = 1 / Math.sqrt(data.length * shape * information);
  return {
    shape,
    mean: isDirect ? centre + centre * excess : centre - (centre * excess) / (1 + excess),
    shapeError,
    scaleError: shapeError * Math.sqrt(1 + information),
  };
}

/** The maximum-likelihood gamma, for positive finite data that are not all equal. */
export function fitGamma(data: ArrayLike<number>): Fit<Gamma<"shape" | "scale">, "shape" | "scale"> {
  const { shape, mean, shapeError, scaleError } = fitShape("fitGamma", data, "x/c");
  const scale = checkScale("fitGamma", "scale", mean / shape);
  return fitOf(data, new Gamma({ shape, scale }), { shape: shape * shapeError, scale: scale * scaleError });
}

/** The maximum-likelihood inverse gamma, for positive finite data that are not all equal. */
export function fitInverseGamma(data: ArrayLike<number>): Fit<InverseGamma, "shape" | "scale"> {
  const { shape, mean, shapeError, scaleError } = fitShape("fitInverseGamma", data, "c/x");
  const scale = checkScale("fitInverseGamma", "scale", mean * shape);
  return fitOf(data, new InverseGamma({ shape, scale }), { shape: shape * shapeError, scale: scale * scaleError });
}

/** The maximum-likelihood `df` and `scale` of an inverse chi-squared, for positive finite data that are not all equal. */
export function fitInverseChiSquared(data: ArrayLike<number>): Fit<InverseChiSquared, "df" | "scale"> {
  const { shape, mean, shapeError } = fitShape("fitInverseChiSquared", data, "c/x");
  const [df, scale] = [2 * shape, checkScale("fitInverseChiSquared", "scale", mean)];
  // These two parameters are orthogonal: the information has no cross term.
  const standardErrors = { df: df * shapeError, scale: scale / Math.sqrt(data.length * shape) };
  return fitOf(data, new InverseChiSquared({ df, scale }), standardErrors);
}
