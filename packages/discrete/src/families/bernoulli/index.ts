import { defineDiscreteFamily, type ParamsOf } from "@dist/core";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { PointMass } from "../../shared/point-mass";
import { estimator } from "./estimate";
import { BernoulliLaw } from "./law";

/** The descriptor of `Bernoulli`. */
export const bernoulli = /* @__PURE__ */ defineDiscreteFamily({
  name: "Bernoulli",
  params: {
    /** The chance of a 1, in [0, 1]. */
    p: { domain: "chance" },
  },
  law: (p: number) => (p > 0 && p < 1 ? new BernoulliLaw(p) : new PointMass(p, [0, 1])),
});

/** The parameters of `Bernoulli`. */
export type BernoulliParams = ParamsOf<typeof bernoulli>;

/** One trial: 1 with the chance p, and else 0. */
export class Bernoulli extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(bernoulli), estimator) {}
