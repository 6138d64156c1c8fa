import type { Complex } from "@dist/special-functions/internal";
import type { Wide } from "@dist/special-functions/kernels";

/** A factor's Mellin transform about a real power t. */
export interface TiltedFactor {
  /** log E Y^t. */
  readonly level: Wide;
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
  /** Two parts of its probability, of which only one has its pole. Nothing if it is all one. */
  split?(t: Wide): readonly [Factor, Factor] | undefined;
  /** The same without the least likely values of Y, whose probability is under e^-depth. */
  trimmed?(depth: number): Factor;
}
