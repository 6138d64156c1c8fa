/**
 * What `LogProduct` needs to know of each factor Y of a product: its Mellin transform E Y^t, which is the moment
 * generating function of log Y. Tilting by t multiplies the density of Y by Y^t.
 */
import type { Complex } from "@dist/special-functions/internal";
import type { Wide } from "@dist/special-functions/kernels";

/** A factor's Mellin transform about a real power t. */
export interface TiltedFactor {
  /** log E Y^t. */
  readonly logScale: Wide;
  /** Roughly the mean of log Y under the tilt. */
  readonly centre: Wide;
  /** log(E Y^(t + dt) / E Y^t) - centre dt. */
  logAt(dt: Complex): Complex;
}

/** A positive variable Y, or a part of its probability, known by its Mellin transform E Y^t. */
export interface Factor {
  /** The transform is finite for t above minus this. */
  readonly pole: Wide;
  /** Roughly the mean and variance of log Y, when its density is tilted by Y^t. */
  moments(t: Wide): { readonly mean: number; readonly variance: number };
  tilt(t: Wide): TiltedFactor;
  /** Splits the measure into two parts, of which only the first has the nearest pole. It gives nothing if it cannot. */
  split?(t: Wide): readonly [Factor, Factor] | undefined;
  /** The same without the least likely values of Y, whose probability is under e^-depth. */
  trimmed?(depth: number): Factor;
}
