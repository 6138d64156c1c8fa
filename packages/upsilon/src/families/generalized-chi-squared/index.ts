import { classOf, defineFamily, type ParamsOf, type Problem } from "@dist/core";
import { recycle } from "../../shared/vectors";
import { MAX_QUADRATIC_TERMS, QUADRATIC_DF, QUADRATIC_NCP } from "./domains";
import { QuadraticLaw } from "./law";

function quadraticLaw(weights: number[], df: number[], ncp: number[], sd: number): QuadraticLaw | Problem {
  const terms = weights.length === 0 ? [] : recycle({ weights, df, ncp }, MAX_QUADRATIC_TERMS);
  if (typeof terms === "string") return terms;
  if (sd === 0 && weights.every((weight) => weight === 0)) return "the sum is a constant: sd or a weight must not be 0";
  return new QuadraticLaw(
    terms.map(({ weights: weight, df, ncp }) => ({ weight, df, ncp })),
    sd,
  );
}

const generalizedChiSquared = /* @__PURE__ */ defineFamily({
  name: "GeneralizedChiSquared",
  params: {
    /** The weight of each term, of either sign or 0. There may be up to 10,000. */
    weights: { domain: "real", vector: true },
    /** The degrees of freedom of each term: above 0 and at most 1e15, and 1 by default. */
    df: { domain: QUADRATIC_DF, vector: true, default: 1 },
    /** The non-centrality of each term: from 0, the default, to 1e15. */
    ncp: { domain: QUADRATIC_NCP, vector: true, default: 0 },
    /** The standard deviation of the normal term, 0 by default. */
    sd: { domain: "nonnegative", default: 0 },
  },
  law: quadraticLaw,
});

/** The parameters of `GeneralizedChiSquared`. The arrays are recycled against each other. */
export type GeneralizedChiSquaredParams = ParamsOf<typeof generalizedChiSquared>;

/** The law of a quadratic form in normal variables: Σ weightsᵢ χ²(dfᵢ, ncpᵢ) + sd Z, with all terms independent. */
export class GeneralizedChiSquared extends /* @__PURE__ */ classOf(generalizedChiSquared) {}
