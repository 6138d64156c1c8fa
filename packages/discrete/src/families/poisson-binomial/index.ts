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
import { PoissonBinomialLaw } from "./law";

const MAX_TRIALS = 100_000;

function lawOfChances(p: readonly number[]): DiscreteLaw | Problem {
  if (p.length > MAX_TRIALS) return mustBe("the number of trials", `at most ${MAX_TRIALS}`, p.length);
  const certain = p.filter((chance) => chance === 1).length;
  const uncertain = p.filter((chance) => chance > 0 && chance < 1);
  const range = [0, p.length] as const;
  return uncertain.length > 0 ? new PoissonBinomialLaw(uncertain, certain, range) : new PointMass(certain, range);
}

/** The descriptor of `PoissonBinomial`. */
export const poissonBinomial = /* @__PURE__ */ defineDiscreteFamily({
  name: "PoissonBinomial",
  r: "poisbinom",
  params: {
    /** The chance of success in each trial, from 0 to 1. There may be up to 100,000 trials. */
    p: { domain: "chance", vector: true, r: "prob" },
  },
  law: lawOfChances,
});

/** The parameters of `PoissonBinomial`. */
export type PoissonBinomialParams = ParamsOf<typeof poissonBinomial>;

/** The number of successes in independent trials that each have a chance of their own, from 0 to `p.length`. */
export class PoissonBinomial extends /* @__PURE__ */ builtInClassOf(poissonBinomial) {}

/** The Poisson-binomial mass, for an array of up to 100,000 chances. */
export const dpoisbinom: DensityOf<typeof poissonBinomial> = /* @__PURE__ */ densityOf(poissonBinomial);
/** The Poisson-binomial tail probability, for an array of up to 100,000 chances. */
export const ppoisbinom: TailOf<typeof poissonBinomial> = /* @__PURE__ */ probabilityOf(poissonBinomial);
/** The Poisson-binomial quantile, rounded up, for an array of up to 100,000 chances. */
export const qpoisbinom: TailOf<typeof poissonBinomial> = /* @__PURE__ */ quantileOf(poissonBinomial);
/** Draws from the Poisson-binomial distribution, for an array of up to 100,000 chances. */
export const rpoisbinom: RandomOf<typeof poissonBinomial> = /* @__PURE__ */ randomOf(poissonBinomial);
