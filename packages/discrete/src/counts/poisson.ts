import {
  classOf,
  defineDiscreteFamily,
  densityOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  randomOf,
} from "@dist/core";
import { countableMean, isCount } from "../domains";
import { lawOfMean, poissonMass, poissonTail } from "./poisson-law";

function isOrdinary(k: number, lambda: number): boolean {
  return isCount(k) && lambda > 0 && lambda < Infinity;
}

const poisson = /* @__PURE__ */ defineDiscreteFamily({
  name: "Poisson",
  r: "pois",
  params: {
    /** The expected number of events, from 0 to 9e15. */
    mean: { domain: "nonnegative", r: "lambda" },
  },
  law: (lambda: number) => countableMean("mean", lambda) ?? lawOfMean(lambda),
  limit: lawOfMean,
  shortcuts: {
    density: (k, _, log, lambda) => (isOrdinary(k, lambda) ? poissonMass(k, lambda, log) : NaN),
    tail: (k, upper, log, lambda) => (isOrdinary(k, lambda) ? poissonTail(k, lambda, upper, log) : NaN),
  },
});

/** The parameters of `Poisson`. */
export type PoissonParams = ParamsOf<typeof poisson>;

/** The number of independent events in an interval, from 0 up. */
export class Poisson extends /* @__PURE__ */ classOf(poisson) {}

/** The Poisson mass, for a mean lambda of 0 or more. */
export const dpois = /* @__PURE__ */ densityOf(poisson);
/** The Poisson tail probability, for a mean lambda of 0 or more. */
export const ppois = /* @__PURE__ */ probabilityOf(poisson);
/** The Poisson quantile, rounded up, for a mean lambda of 0 or more. */
export const qpois = /* @__PURE__ */ quantileOf(poisson);
/** Draws from the Poisson distribution, for a mean lambda of 0 or more. */
export const rpois = /* @__PURE__ */ randomOf(poisson);
