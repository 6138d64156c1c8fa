import {
  type DensityOf,
  type DiscreteLaw,
  defineDiscreteFamily,
  densityOf,
  type Interval,
  mustBe,
  type ParamsOf,
  type Problem,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { PointMass } from "../../shared/point-mass";
import { ZipfLaw } from "./law";

/** Not far above this, the mass at 2 underflows, and the moments with it. */
const MAX_EXPONENT = 1000;

const LAST_RANK: Interval = { low: 1, high: 9007199254740991, whole: true, orInfinity: true };

function lawOfRanks(exponent: number, max: number): DiscreteLaw | Problem {
  if (exponent > MAX_EXPONENT) return mustBe("exponent", `at most ${MAX_EXPONENT}`, exponent);
  if (max === Infinity && exponent <= 1) return mustBe("exponent", "above 1, unless max is finite", exponent);
  return max > 1 ? new ZipfLaw(exponent, max) : new PointMass(1);
}

/** The descriptor of `Zipf`. */
export const zipf = /* @__PURE__ */ defineDiscreteFamily({
  name: "Zipf",
  r: "zipf",
  params: {
    /** The power s by which the masses fall, from 0 to 1000. It must be above 1 if `max` is infinite. */
    exponent: { domain: "nonnegative" },
    /** The last rank: a whole number from 1 to 2^53 - 1, or Infinity, which is the default. */
    max: { domain: LAST_RANK, default: Infinity },
  },
  law: lawOfRanks,
});

/** The parameters of `Zipf`. */
export type ZipfParams = ParamsOf<typeof zipf>;

/**
 * A rank k from 1 to `max`, with a chance in proportion to 1 / k^exponent. Without `max` it is the zeta distribution,
 * whose draws and quantiles are rounded to doubles past 2^53, and are Infinity past the largest double.
 */
export class Zipf extends /* @__PURE__ */ builtInClassOf(zipf) {}

/** The Zipf mass, for an exponent up to 1000, which is above 1 unless `max` is given. */
export const dzipf: DensityOf<typeof zipf> = /* @__PURE__ */ densityOf(zipf);
/** The Zipf tail probability, for an exponent up to 1000, which is above 1 unless `max` is given. */
export const pzipf: TailOf<typeof zipf> = /* @__PURE__ */ probabilityOf(zipf);
/** The Zipf quantile, rounded up, for an exponent up to 1000, which is above 1 unless `max` is given. */
export const qzipf: TailOf<typeof zipf> = /* @__PURE__ */ quantileOf(zipf);
/** Draws from the Zipf distribution, for an exponent up to 1000, which is above 1 unless `max` is given. */
export const rzipf: RandomOf<typeof zipf> = /* @__PURE__ */ randomOf(zipf);
