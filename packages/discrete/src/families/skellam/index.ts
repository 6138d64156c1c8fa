import {
  type DensityOf,
  type DiscreteLaw,
  defineDiscreteFamily,
  densityOf,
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
import { SkellamLaw } from "./law";

/** The sums over a Poisson mixture are made for means of up to five times this. */
const MAX_MEAN = 1e13;

function summable(name: string, mean: number): Problem | undefined {
  return mean <= MAX_MEAN ? undefined : mustBe(name, "at most 1e13", mean);
}

/** The descriptor of `Skellam`. */
export const skellam = /* @__PURE__ */ defineDiscreteFamily({
  name: "Skellam",
  r: "skellam",
  params: {
    /** The mean of the count that is added, from 0 to 1e13. */
    mean1: { domain: "nonnegative" },
    /** The mean of the count that is subtracted, from 0 to 1e13. */
    mean2: { domain: "nonnegative" },
  },
  law: (mean1: number, mean2: number): DiscreteLaw | Problem =>
    summable("mean1", mean1) ??
    summable("mean2", mean2) ??
    (mean1 + mean2 > 0 ? new SkellamLaw(mean1, mean2) : new PointMass(0, [-Infinity, Infinity])),
});

/** The parameters of `Skellam`. */
export type SkellamParams = ParamsOf<typeof skellam>;

/** The difference of two independent Poisson counts: a whole number of either sign. */
export class Skellam extends /* @__PURE__ */ builtInClassOf(skellam) {}

/** The Skellam mass, for two means from 0 to 1e13. */
export const dskellam: DensityOf<typeof skellam> = /* @__PURE__ */ densityOf(skellam);
/** The Skellam tail probability, for two means from 0 to 1e13. */
export const pskellam: TailOf<typeof skellam> = /* @__PURE__ */ probabilityOf(skellam);
/** The Skellam quantile, rounded up, for two means from 0 to 1e13. */
export const qskellam: TailOf<typeof skellam> = /* @__PURE__ */ quantileOf(skellam);
/** Draws from the Skellam distribution, for two means from 0 to 1e13. */
export const rskellam: RandomOf<typeof skellam> = /* @__PURE__ */ randomOf(skellam);
