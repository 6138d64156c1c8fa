import {
  type DensityFunction,
  DiscreteDistribution,
  DiscreteEvaluator,
  type DiscreteLaw,
  densityFunction,
  mustBe,
  type Numbers,
  type Policy,
  type Problem,
  probabilityFunction,
  quantileFunction,
  type RandomFunction,
  type RFamily,
  randomFunction,
  readParameters,
  type TailFunction,
} from "@dist/core";
import { count, isCount, nearCount } from "../domains";
import { lawOfDraws } from "./law";
import { tableMass, tableTail } from "./table";

function part(name: string, value: number, wholeName: string, whole: number): Problem | undefined {
  return count(name, value) ?? (value <= whole ? undefined : mustBe(name, `at most ${wholeName} (${whole})`, value));
}

/** The parameters of `Hypergeometric`: whole numbers up to 2^53 - 1, with none above `total`. */
export interface HypergeometricParams {
  /** How many of the items are defective, or marked: r. */
  readonly defective: number;
  /** How many are drawn: n. */
  readonly sampleCount: number;
  /** How many there are: N. */
  readonly total: number;
}

/** The number of defective items in a sample drawn without replacement, from max(0, n + r - N) to min(n, r). */
export class Hypergeometric extends DiscreteDistribution<HypergeometricParams> {
  declare readonly defective: number;
  declare readonly sampleCount: number;
  declare readonly total: number;

  constructor(params: HypergeometricParams, policy?: Policy) {
    const names = ["defective", "sampleCount", "total"] as const;
    const { defective, sampleCount, total } = readParameters("Hypergeometric", params, names);
    const law =
      count("total", total) ??
      part("defective", defective, "total", total) ??
      part("sampleCount", sampleCount, "total", total) ??
      lawOfDraws(defective, sampleCount, total);
    super("Hypergeometric", { defective, sampleCount, total }, law, policy);
  }
}

function urnLaw(m: number, n: number, k: number): DiscreteLaw | Problem {
  return (
    count("m", m) ?? count("n", n) ?? count("m + n", m + n) ?? part("k", k, "m + n", m + n) ?? lawOfDraws(m, k, m + n)
  );
}

/** Whether x is a count in the support, short of its high end, and the urn's are valid. */
function isOrdinary(x: number, m: number, n: number, k: number): boolean {
  return isCount(x) && isCount(m) && isCount(n) && isCount(k) && isCount(m + n) && x < m && x < k && k - x <= n;
}

const family: RFamily<DiscreteLaw> = {
  name: "hyper",
  evaluator: DiscreteEvaluator,
  required: ["m", "n", "k"],
  law: (m: number, n: number, k: number) => urnLaw(nearCount(m), nearCount(n), nearCount(k)),
  shortcuts: {
    density: (x, _, log, m, n, k) =>
      isOrdinary(x, m, n, k) ? tableMass(x, Math.min(m, k) - x, Math.max(m, k) - x, n - k + x, log) : NaN,
    tail: (x, upper, log, m, n, k) =>
      isOrdinary(x, m, n, k) ? tableTail(x, Math.min(m, k) - x, Math.max(m, k) - x, n - k + x, upper, log) : NaN,
  },
};

type Urn = [m: Numbers, n: Numbers, k: Numbers];

/** The hypergeometric mass, for k balls drawn from m white and n black. */
export const dhyper: DensityFunction<Urn> = /* @__PURE__ */ densityFunction(family);
/** The hypergeometric tail probability, for k balls drawn from m white and n black. */
export const phyper: TailFunction<Urn> = /* @__PURE__ */ probabilityFunction(family);
/** The hypergeometric quantile, rounded up, for k balls drawn from m white and n black. */
export const qhyper: TailFunction<Urn> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the hypergeometric distribution, for k balls drawn from m white and n black. */
export const rhyper: RandomFunction<Urn> = /* @__PURE__ */ randomFunction(family);
