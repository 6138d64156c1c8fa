import {
  type DensityOf,
  defineDiscreteFamily,
  densityOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { SUCCESS_CHANCE } from "../../shared/domains";
import { estimator } from "./estimate";
import { GeometricLaw, lawOfFirstSuccess } from "./law";

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new GeometricLaw(0.5);

/** The descriptor of `Geometric`. */
export const geometric = /* @__PURE__ */ defineDiscreteFamily({
  name: "Geometric",
  r: "geom",
  params: {
    /** The chance of a success, in (0, 1]. */
    p: { domain: SUCCESS_CHANCE, r: "prob" },
  },
  law: (prob: number) => lawOfFirstSuccess(prob),
  reuse: (prob) => (prob < 1 ? kept.moveTo(prob) : lawOfFirstSuccess(prob)),
});

/** The parameters of `Geometric`. */
export type GeometricParams = ParamsOf<typeof geometric>;

/** The number of failures before the first success, from 0 up. */
export class Geometric extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(geometric), estimator) {}

/** The geometric mass, for prob in (0, 1]. */
export const dgeom: DensityOf<typeof geometric> = /* @__PURE__ */ densityOf(geometric);
/** The geometric tail probability, for prob in (0, 1]. */
export const pgeom: TailOf<typeof geometric> = /* @__PURE__ */ probabilityOf(geometric);
/** The geometric quantile, rounded up, for prob in (0, 1]. */
export const qgeom: TailOf<typeof geometric> = /* @__PURE__ */ quantileOf(geometric);
/** Draws from the geometric distribution, for prob in (0, 1]. */
export const rgeom: RandomOf<typeof geometric> = /* @__PURE__ */ randomOf(geometric);
