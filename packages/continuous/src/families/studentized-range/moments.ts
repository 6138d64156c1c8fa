/** The moments of Q = W / S, from those of its two independent factors. */
import { above, type Problem } from "@dist/core";
import { type Wide, wide } from "@dist/special-functions/kernels";

/** The first four moments of the range W. */
export type RangeMoments = Readonly<Record<"mean" | "variance" | "skewness" | "kurtosisExcess", number>>;

/** After this many steps of Γ's recurrence, the asymptotic series is good to 1e-22. */
const SHIFT = 256;

/** E[1 / S] = √a Γ(a - 1/2) / Γ(a) with a = df / 2, by DLMF 5.11.14. It is wide, since central moments cancel it. */
function meanOfInverse(df: number): Wide {
  const shape = wide(df / 2);
  const x = shape.plus(SHIFT - 0.75);
  const y = 1 / (x.high * x.high);
  let mean = shape
    .over(x)
    .sqrt()
    .times(wide(1).minus(y * (1 / 64 - y * (21 / 8192 - y * (671 / 524288)))));
  for (let j = 0; j < SHIFT; j++) mean = mean.times(shape.plus(j)).over(shape.plus(j - 0.5));
  return mean;
}

/** The moments of the studentized range for a finite df, or why one does not exist. */
export function studentizedMoments(range: RangeMoments, df: number): Record<keyof RangeMoments, number | Problem> {
  const inverse = meanOfInverse(df);
  const mean = inverse.times(range.mean).high;

  // The central moments of W / E W.
  const second = wide(range.variance).over(range.mean).over(range.mean);
  const third = second.times(second.sqrt()).times(range.skewness);
  const fourth = second.times(second).times(wide(range.kurtosisExcess).plus(3));

  // The raw moments of Q / E Q, by E S⁻ʳ = E S²⁻ʳ df / (df - r).
  const growth = (order: number): Wide => wide(df).over(wide(df).minus(order)).over(inverse).over(inverse);
  const square = growth(2).times(second.plus(1));
  const cube = growth(3).times(second.times(3).plus(third).plus(1));
  const quartic = growth(2)
    .times(growth(4))
    .times(second.times(6).plus(third.times(4)).plus(fourth).plus(1));

  const variance = square.minus(1);
  const centralCube = cube.minus(square.times(3)).plus(2);
  const centralQuartic = quartic.minus(cube.times(4)).plus(square.times(6)).minus(3);
  return {
    mean: above("df", df, 1) ?? mean,
    variance: above("df", df, 2) ?? variance.times(mean).times(mean).high,
    skewness: above("df", df, 3) ?? centralCube.over(variance).over(variance.sqrt()).high,
    kurtosisExcess: above("df", df, 4) ?? centralQuartic.over(variance).over(variance).minus(3).high,
  };
}
