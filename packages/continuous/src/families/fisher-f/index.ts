import { type ContinuousLaw, defineFamily, finite, type ParamsOf, type Problem } from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { halve, Scaling } from "../../shared/scaled-gamma/scaling";
import { DenominatorLaw, FisherFLaw, NumeratorLaw } from "./law";
import { fisherFLimit } from "./limit";

function fisherFLaw(df1: number, df2: number): ContinuousLaw | Problem {
  const problem = finite("df1 or df2", Math.min(df1, df2));
  if (problem) return problem;
  const a = halve(df1);
  const b = halve(df2);
  if (df2 === Infinity) return new NumeratorLaw(a, new Scaling("x*c", a));
  return df1 === Infinity ? new DenominatorLaw(b, new Scaling("c/x", b)) : new FisherFLaw(a, b);
}

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new FisherFLaw(1, 1);

/** The descriptor of `FisherF`. */
export const fisherF = /* @__PURE__ */ defineFamily({
  name: "FisherF",
  r: "f",
  params: {
    /** The degrees of freedom above the line: positive. One of the two may be Infinity. */
    df1: { domain: "positive or Infinity" },
    /** The degrees of freedom below the line: positive. One of the two may be Infinity. */
    df2: { domain: "positive or Infinity" },
  },
  law: fisherFLaw,
  limit: fisherFLimit,
  reuse: (df1, df2) => (df1 + df2 < Infinity ? kept.moveTo(halve(df1), halve(df2)) : fisherFLaw(df1, df2)),
});

/** The parameters of `FisherF`. */
export type FisherFParams = ParamsOf<typeof fisherF>;

/** The F distribution on [0, ∞): the ratio of two chi-squared variables, each over its degrees of freedom. */
export class FisherF extends /* @__PURE__ */ builtInClassOf(fisherF) {}
