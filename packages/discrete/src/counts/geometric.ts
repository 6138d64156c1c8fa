import {
  classOf,
  defineDiscreteFamily,
  densityOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  randomOf,
} from "@dist/core";
import { isCount, SUCCESS_CHANCE } from "../domains";
import { geometricMass, geometricTail, lawOfFirstSuccess, locateGeometric } from "./geometric-law";

const geometric = /* @__PURE__ */ defineDiscreteFamily({
  name: "Geometric",
  r: "geom",
  params: {
    /** The chance of a success, in (0, 1]. */
    p: { domain: SUCCESS_CHANCE, r: "prob" },
  },
  law: (prob: number) => lawOfFirstSuccess(prob),
  shortcuts: {
    density: (k, _, log, p) => (isCount(k) && p > 0 && p < 1 ? geometricMass(k, p, log) : NaN),
    tail: (k, upper, log, p) => (isCount(k) && p > 0 && p < 1 ? geometricTail(k, p, upper, log) : NaN),
    inverse: (tail, upper, log, p) =>
      !log && tail > 0 && tail < 1 && p > 0 && p < 1 ? locateGeometric(tail, p, upper) : NaN,
  },
});

/** The parameters of `Geometric`. */
export type GeometricParams = ParamsOf<typeof geometric>;

/** The number of failures before the first success, from 0 up. */
export class Geometric extends /* @__PURE__ */ classOf(geometric) {}

/** The geometric mass, for prob in (0, 1]. */
export const dgeom = /* @__PURE__ */ densityOf(geometric);
/** The geometric tail probability, for prob in (0, 1]. */
export const pgeom = /* @__PURE__ */ probabilityOf(geometric);
/** The geometric quantile, rounded up, for prob in (0, 1]. */
export const qgeom = /* @__PURE__ */ quantileOf(geometric);
/** Draws from the geometric distribution, for prob in (0, 1]. */
export const rgeom = /* @__PURE__ */ randomOf(geometric);
