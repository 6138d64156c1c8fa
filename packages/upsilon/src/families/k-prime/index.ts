/** Lecoutre's K-prime distribution, and the laws that it becomes when a part of it is constant. */
import {
  type ContinuousLaw,
  classOf,
  type DensityOf,
  defineFamily,
  densityOf,
  type ParamsOf,
  type Problem,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
  within,
} from "@dist/core";
import { logOf, wide } from "@dist/special-functions/kernels";
import { DF_OR_INFINITY, gapProblem, MAX_SHIFT, UNIT } from "../../shared/domains";
import { productLaw } from "../../shared/products/log-sum-law";
import type { Ratio } from "../../shared/ratios/moments";
import { RatioLaw } from "../../shared/ratios/ratio-law";
import { studentPointAt } from "../../shared/ratios/student";
import { termProblem } from "../upsilon/terms";
import { ScaledLambdaPrimeLaw } from "./law";
import { PolarIntegral } from "./polar-integral";

/** Without a normal part, K-prime is a √F. */
function rootOfF(df1: number, df2: number, a: number): ContinuousLaw | Problem {
  const terms = [
    { weight: 0.5, df: df1, ncp: 0 },
    { weight: -0.5, df: df2, ncp: 0 },
  ].filter(({ df }) => df < Infinity);
  if (a === 0 || terms.length === 0)
    return "the variable is a constant: where b is 0, a must not be, and a df must be finite";
  const shift = terms.reduce((sum, { weight, df }) => sum.minus(logOf(df).times(weight)), logOf(Math.abs(a)));
  return productLaw(terms, shift, Math.sign(a));
}

function withNormalPart(df1: number, df2: number, a: number, b: number): ContinuousLaw | Problem {
  const problem = within("b", b, UNIT.low, UNIT.high) ?? within("a / b", a / b, -MAX_SHIFT, MAX_SHIFT);
  if (problem) return problem;
  if (df2 === Infinity) {
    const beyond = termProblem(df1, a / b);
    return beyond
      ? `an infinite df2 gives lambda-prime with df = df1 and t = a / b, whose ${beyond}`
      : new ScaledLambdaPrimeLaw(df1, a, b);
  }
  const ratio: Ratio = { shift: wide(a).over(b), topDf: df1, df: df2, ncp: 0, dfName: "df2" };
  const divisor = wide(1).over(b);
  if (df1 === Infinity || a === 0)
    return new RatioLaw(ratio, (y) => studentPointAt(y, wide(df2), ratio.shift), divisor);
  const integral = new PolarIntegral(ratio);
  return new RatioLaw(ratio, (y) => integral.pointAt(y), divisor);
}

const kPrime = /* @__PURE__ */ defineFamily({
  name: "KPrime",
  params: {
    /** The degrees of freedom of the chi-square above the line: from 1e-6 to 1e9, or Infinity. */
    df1: { domain: DF_OR_INFINITY, r: "v1" },
    /** Those of the chi-square below the line. With Infinity, `df1` and a / b have the limits of `LambdaPrime`. */
    df2: { domain: DF_OR_INFINITY, r: "v2" },
    /** The weight of the chi variable above the line: at most 1e5 b in size, unless b is 0. */
    a: { domain: "real" },
    /** The weight of the normal variable: from 1e-100 to 1e100, or 0. */
    b: { domain: "nonnegative", default: 1 },
  },
  law: (v1: number, v2: number, a: number, b: number) =>
    gapProblem("df1", v1) ?? gapProblem("df2", v2) ?? (b === 0 ? rootOfF(v1, v2, a) : withNormalPart(v1, v2, a, b)),
});

/** The parameters of `KPrime`. */
export type KPrimeParams = ParamsOf<typeof kPrime>;

/** Lecoutre's K-prime distribution: (b Z + a √(χ²(df1) / df1)) / √(χ²(df2) / df2), which predicts a t statistic. */
export class KPrime extends /* @__PURE__ */ classOf(kPrime) {}

/** The K-prime density, for v1 and v2 from 1e-6 to 1e9 or Infinity, and |a| up to 1e5 b or a b of 0. */
export const dkprime: DensityOf<typeof kPrime> = /* @__PURE__ */ densityOf(kPrime);
/** The K-prime tail probability, for parameters as for `dkprime`. */
export const pkprime: TailOf<typeof kPrime> = /* @__PURE__ */ probabilityOf(kPrime);
/** The K-prime quantile, for parameters as for `dkprime`. */
export const qkprime: TailOf<typeof kPrime> = /* @__PURE__ */ quantileOf(kPrime);
/** Draws from the K-prime distribution, for parameters as for `dkprime`. */
export const rkprime: RandomOf<typeof kPrime> = /* @__PURE__ */ randomOf(kPrime);
