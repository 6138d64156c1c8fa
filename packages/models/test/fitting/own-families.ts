/** Families as users would write them. */
import { Exponential, Laplace, Normal, Weibull } from "@dist/continuous";
import { ContinuousDistribution, classOf, defineFamily, lawOf, positive } from "@dist/core";
import { affine, truncate } from "@dist/models";

const [REAL, POSITIVE] = [{ domain: "real" }, { domain: "positive" }];

export const familyFrom = (name, params, member) =>
  classOf(defineFamily({ name, params, law: (...values) => lawOf(member(...values)) }));

/** It has the names of our gamma, and is a Weibull. */
export const FalseGamma = familyFrom(
  "Gamma",
  { shape: POSITIVE, scale: POSITIVE },
  (shape, scale) => new Weibull({ shape, scale }),
);

/** It has the names of our uniform, and neither is an end of its support. */
export const FalseUniform = familyFrom("Uniform", { min: REAL, max: POSITIVE }, (mean, sd) => new Normal({ mean, sd }));

/** It is our exponential to the last digit at ordinary rates, and is cut off at 1000. */
export const CutExponential = familyFrom("Exponential", { rate: POSITIVE }, (rate) =>
  truncate(new Exponential({ rate }), { high: 1000 }),
);

export const Delay = familyFrom("Delay", { rate: POSITIVE, onset: REAL }, (rate, shift) =>
  affine(new Exponential({ rate }), { shift }),
);

export const ShiftedWeibull = familyFrom(
  "ShiftedWeibull",
  { shape: POSITIVE, scale: POSITIVE, onset: REAL },
  (shape, scale, shift) => affine(new Weibull({ shape, scale }), { shift }),
);

/** A Laplace law under other names, which does not declare its kink. */
export const Peaked = classOf(
  defineFamily({
    name: "Peaked",
    params: { centre: REAL, width: POSITIVE },
    law: (location, scale) => Object.create(lawOf(new Laplace({ location, scale })), { kinks: { value: undefined } }),
  }),
);

/** A class with no descriptor: the Weibull again. */
export class Lifetime extends ContinuousDistribution {
  constructor({ k, life }, policy) {
    const law = positive("k", k) ?? positive("life", life) ?? lawOf(new Weibull({ shape: k, scale: life }));
    super("Lifetime", { k, life }, law, policy);
  }
}
