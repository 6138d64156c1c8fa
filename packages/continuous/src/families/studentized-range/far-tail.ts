/**
 * The far upper tail of the studentized range of k means. For one pair of means, the studentized difference is √2 T,
 * where T is Student's t. Far out, two pairs hardly ever exceed q together, so Bonferroni's bound k (k - 1) P[T > q /
 * √2] is the tail itself.
 */
import {
  carried,
  normalDensityAt,
  normalTailAt,
  type Scaled,
  StudentKernel,
  scaled,
  tailOfKernel,
  Wide,
} from "@dist/special-functions/kernels";

const ROOT_HALF = /* @__PURE__ */ new Wide(Math.SQRT1_2, -4.833646656726457e-17);

/** The density, the upper tail and the hazard at one point of the far tail. */
export interface FarTail {
  readonly density: Scaled;
  readonly survival: Scaled;
  readonly hazard: number;
}

/** Whether the ranges w that make up the tail at q are about 36 or more. The bound errs by k e^(-w²/12) relatively. */
export function isFar(df: number, q: number): boolean {
  return 0.5 / df + 1 / q / q < 1 / (36 * 36);
}

/** Bonferroni's bound over all ordered pairs, which is exact to the last bit where `isFar` holds. */
export function farTail(groups: number, df: number, q: number): FarTail {
  const t = ROOT_HALF.times(q);
  const { density, survival, hazard } = df === Infinity ? normalAt(t) : studentAt(df, t);
  const pairs = groups * (groups - 1);
  return {
    density: density.times(pairs * Math.SQRT1_2),
    survival: survival.times(pairs),
    hazard: hazard * Math.SQRT1_2,
  };
}

function normalAt(z: Wide): FarTail {
  const density = normalDensityAt(z);
  const survival = normalTailAt(z).size;
  return { density, survival, hazard: z.high > 1e9 ? z.high : density.over(survival).value() };
}

/** Student's law at a wide t. The kernel takes a double, so the low word enters each logarithm to first order. */
function studentAt(df: number, t: Wide): FarTail {
  const kernel = new StudentKernel().withDf(df).at(t.high);
  const drift = t.low / t.high;
  const density = scaled(kernel.peak, carried(kernel.logDrop()).minus((df + 1) * kernel.share * drift));
  kernel.expand();
  const slope = kernel.slope();
  const { factor, exponent } = tailOfKernel(true, kernel).size;
  return { density, survival: scaled(factor, exponent.minus(slope * drift)), hazard: slope / t.high };
}
