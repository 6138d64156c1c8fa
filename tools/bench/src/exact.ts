import { type BigFloat, highPrecision, references } from "@dist/testing";
import type { ExactLaw, FunctionName, Model } from "./family";

/** Enough bits to leave 25 digits after the cancellation in a plain formula. */
export const hp = await highPrecision(128);

/** The special functions by their definitions. They share no code with the contestants. */
export const special = references(hp);

const MAX_STEPS = 100;

function continuousQuantile(law: ExactLaw, p: number, start: number): BigFloat {
  let x = hp(start);
  for (let i = 0; i < MAX_STEPS; i++) {
    const step = law.cdf(x).sub(p).div(law.pdf(x));
    x = x.sub(step);
    // Newton's method squares the error, so a step this small leaves none that a double could show.
    if (step.abs().le(x.abs().mul(1e-12))) return x;
  }
  throw new Error(`No quantile found near ${start}`);
}

function discreteQuantile(law: ExactLaw, p: number, start: number): BigFloat {
  for (let i = 0, k = hp(start); i < MAX_STEPS; i++) {
    const cdf = law.cdf(k);
    if (cdf.lt(p)) k = k.add(1);
    else if (cdf.sub(law.pdf(k)).ge(p)) k = k.sub(1);
    else return k;
  }
  throw new Error(`No quantile found near ${start}`);
}

/** The true value of a function. Our own quantile only starts the search for the true one. */
export function exactValue(family: Model, params: readonly number[], name: FunctionName, x: number): BigFloat {
  const law = family.exact(...params);
  if (name !== "quantile") return law[name](hp(x));
  const distribution = family.build(...params);
  return ("pmf" in distribution ? discreteQuantile : continuousQuantile)(law, x, distribution.quantile(x));
}
