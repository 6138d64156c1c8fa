import { type ContinuousLaw, defineFamily, finite, type ParamsOf, type Problem } from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { ArcsineLaw, BetaLaw } from "./law";
import { betaLimit } from "./limit";

function isArcsine(a: number, b: number): boolean {
  return a === 0.5 && b === 0.5;
}

function betaLaw(shape1: number, shape2: number): ContinuousLaw | Problem {
  const Law = isArcsine(shape1, shape2) ? ArcsineLaw : BetaLaw;
  return finite("the sum of the shapes", shape1 + shape2) ?? new Law(shape1, shape2);
}

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new BetaLaw(1, 1);

/** The descriptor of `Beta`. */
export const beta = /* @__PURE__ */ defineFamily({
  name: "Beta",
  params: {
    /** The first shape, which pulls towards 1: positive. */
    alpha: { domain: "positive", r: "shape1" },
    /** The second shape, which pulls towards 0: positive. The sum of the two must be finite. */
    beta: { domain: "positive", r: "shape2" },
  },
  law: betaLaw,
  limit: betaLimit,
  reuse: (a, b) => (isArcsine(a, b) || a + b === Infinity ? betaLaw(a, b) : kept.moveTo(a, b)),
});

/** The parameters of `Beta`. */
export type BetaParams = ParamsOf<typeof beta>;

/** The beta distribution on [0, 1], with mean alpha / (alpha + beta). */
export class Beta extends /* @__PURE__ */ builtInClassOf(beta) {}
