import { type ContinuousLaw, defineFamily, type ParamsOf } from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { NormalLaw } from "../normal/law";
import { OneDfLaw, StudentTLaw, TwoDfLaw } from "./law";

function studentTLaw(df: number): ContinuousLaw {
  if (df === 1 || df === 2) return df === 1 ? new OneDfLaw(df) : new TwoDfLaw(df);
  return df < Infinity ? new StudentTLaw(df) : new NormalLaw(0, 1);
}

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new StudentTLaw(3);

/** The descriptor of `StudentT`. */
export const studentT = /* @__PURE__ */ defineFamily({
  name: "StudentT",
  r: "t",
  params: {
    /** The degrees of freedom: positive but not necessarily whole, or Infinity. */
    df: { domain: "positive or Infinity" },
  },
  law: studentTLaw,
  reuse: (df) => (df === 1 || df === 2 || df === Infinity ? studentTLaw(df) : kept.moveTo(df)),
});

/** The parameters of `StudentT`. */
export type StudentTParams = ParamsOf<typeof studentT>;

/** Student's t distribution. With df = 1 it is Cauchy's, and with df = Infinity the standard normal. */
export class StudentT extends /* @__PURE__ */ builtInClassOf(studentT) {}
