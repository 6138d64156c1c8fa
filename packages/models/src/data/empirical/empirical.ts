import { checkNames, mustBe, type Policy, type Problem, resolvePolicy } from "@dist/core/internal";
import { problemWithData, readData, Tally } from "../tally";
import { DataDistribution } from "./distribution";
import { EmpiricalLaw } from "./law";

const NAME = "Empirical";

/** The parameters of `Empirical`. */
export interface EmpiricalParams {
  /** The data: at least one finite number, in any order, with any ties. */
  readonly values: ArrayLike<number>;
  /** A weight for each value: finite, not negative, of any positive sum, and equal by default. */
  readonly weights?: ArrayLike<number>;
}

/** The same, as a distribution holds them. */
type Held = { readonly values: readonly number[]; readonly weights?: readonly number[] };

function problemWithWeights({ values, weights }: Held): Problem | undefined {
  if (weights === undefined) return undefined;
  if (weights.length !== values.length) {
    return mustBe("the number of weights", `that of the values, ${values.length}`, weights.length);
  }
  const bad = weights.findIndex((weight) => !(weight >= 0 && weight < Infinity));
  if (bad >= 0) return mustBe(`weights[${bad}]`, "finite and at least 0", weights[bad]);
  return weights.some((weight) => weight > 0) ? undefined : "some weight must be above 0";
}

/**
 * The distribution of a value picked from data. Its `cdf` is the empirical one, its `pdf` is the mass, and its draws
 * resample the data. The values need not be whole, so any x may be asked about, and quantiles round `"up"` by default.
 */
export class Empirical extends DataDistribution<Held> {
  /** The data, as they were given. */
  declare readonly values: readonly number[];
  /** The weights, if any were given. */
  declare readonly weights?: readonly number[];

  constructor(params: EmpiricalParams, policy?: Policy) {
    checkNames(NAME, "the parameters", params, ["values", "weights"]);
    const values = readData(NAME, "values", params.values);
    const held: Held =
      params.weights === undefined ? { values } : { values, weights: readData(NAME, "weights", params.weights) };
    const resolved = resolvePolicy(NAME, "extend", policy);
    super(
      NAME,
      held,
      problemWithData("values", values) ??
        problemWithWeights(held) ??
        new EmpiricalLaw(new Tally(values, held.weights)),
      { ...resolved, discreteQuantile: policy?.discreteQuantile ?? "up" },
    );
  }
}
