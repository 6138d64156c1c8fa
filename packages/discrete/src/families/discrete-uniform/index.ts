import type { DiscreteLaw, ParamsOf, Problem } from "@dist/core";
import { atLeast, defineDiscreteFamily, mustBe } from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { PointMass } from "../../shared/point-mass";
import { DiscreteUniformLaw, UNIFORMS } from "./law";

function lawBetween(min: number, max: number): DiscreteLaw | Problem {
  if (max - min >= UNIFORMS) return mustBe("max - min", "at most 2^53 - 1", max - min);
  return atLeast("max", max, min) ?? (min === max ? new PointMass(min) : new DiscreteUniformLaw(min + 0, max + 0));
}

/** The descriptor of `DiscreteUniform`. */
export const discreteUniform = /* @__PURE__ */ defineDiscreteFamily({
  name: "DiscreteUniform",
  params: {
    /** The least value: a whole number of either sign. */
    min: { domain: "integer" },
    /** The greatest value, which is included: a whole number from `min` to `min` + 2^53 - 1. */
    max: { domain: "integer" },
  },
  law: lawBetween,
});

/** The parameters of `DiscreteUniform`. */
export type DiscreteUniformParams = ParamsOf<typeof discreteUniform>;

/** The same chance for each whole number from `min` to `max`, both included. */
export class DiscreteUniform extends /* @__PURE__ */ builtInClassOf(discreteUniform) {}
