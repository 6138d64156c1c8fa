import {
  above,
  ContinuousDistribution,
  ContinuousEvaluator,
  densityFunction,
  positive,
  probabilityFunction,
  quantileFunction,
  randomFunction,
  readParameters,
} from "@dist/core";

/** A user's own law, from plain formulas: the exponential, moved to start at `shift`. */
export function shiftedLaw(rate, shift = 0, fitTolerance = undefined) {
  const logSf = (x) => -rate * (x - shift);
  const at = (logQ) => shift - logQ / rate;
  return (
    positive("rate", rate) ?? {
      low: shift,
      high: Infinity,
      fitTolerance,
      pdf: (x) => rate * Math.exp(logSf(x)),
      logpdf: (x) => Math.log(rate) + logSf(x),
      tail: (x, upper) => (upper ? Math.exp(logSf(x)) : -Math.expm1(logSf(x))),
      logTail: (x, upper) => (upper ? logSf(x) : Math.log(-Math.expm1(logSf(x)))),
      inverse: (p, upper) => at(upper ? Math.log(p) : Math.log1p(-p)),
      inverseLog: (logP, upper) => at(upper ? logP : Math.log1p(-Math.exp(logP))),
      sample: (source) => at(Math.log(source.uniform())),
      mean: () => shift + 1 / rate,
      variance: () => 1 / rate ** 2,
      skewness: () => above("rate", rate, 100) ?? 2,
      kurtosisExcess: () => 6,
      mode: () => shift,
      entropy: () => 1 - Math.log(rate),
    }
  );
}

export class Shifted extends ContinuousDistribution {
  constructor(params, policy) {
    const { rate, shift = 0 } = readParameters("Shifted", params, ["rate"], ["shift"]);
    super("Shifted", { rate, shift }, shiftedLaw(rate, shift), policy);
  }
}

const family = {
  name: "shifted",
  evaluator: ContinuousEvaluator,
  required: ["rate"],
  optional: ["shift"],
  law: shiftedLaw,
};
export const dshifted = densityFunction(family);
export const pshifted = probabilityFunction(family);
export const qshifted = quantileFunction(family);
export const rshifted = randomFunction(family);

export const epsApart = (a, b) => (a === b ? 0 : Math.abs(a / b - 1) / Number.EPSILON);
