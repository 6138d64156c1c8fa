/** The expansions as tools for any distribution whose cumulants are known. */
import {
  ContinuousDistribution,
  type Distribution,
  finite,
  type Problem,
  positive,
  type RandomSource,
} from "@dist/core";
import { CumulantLaw, type Formulas } from "./shared/expansions/cumulant-law";
import { orderProblem } from "./shared/expansions/method";
import { EdgeworthSeries, GramCharlierSeries, scaleProblem } from "./shared/expansions/series";
import { readVector } from "./shared/vectors";

const DENSITY_METHODS = ["pdf", "logpdf", "cdf", "sf", "logcdf", "logsf"] as const;
const QUANTILE_METHODS = ["quantile", "isf", "quantileLog", "isfLog"] as const;

/** An approximate density and its tails. The methods take numbers or arrays, as those of a distribution do. */
export type DensityExpansion = Pick<Distribution, (typeof DENSITY_METHODS)[number]>;

/** Approximate quantiles. The methods take numbers or arrays, as those of a distribution do. */
export type QuantileExpansion = Pick<Distribution, (typeof QUANTILE_METHODS)[number]>;

type Series = new (cumulants: ArrayLike<number>) => Formulas;

class SeriesLaw extends CumulantLaw {
  constructor(
    private readonly given: readonly number[],
    private readonly series: Series,
  ) {
    super();
  }

  cumulants(order: number): number[] {
    return Array.from({ length: order }, (_, i) => this.given[i] ?? 0);
  }

  sample(source: RandomSource): number {
    return this.inverse(source.uniform() / 2, source.uniform() < 0.5);
  }

  protected prepare(): Formulas {
    return new this.series(this.given);
  }
}

function cumulantsProblem(cumulants: readonly number[]): Problem | undefined {
  return (
    orderProblem("the number of cumulants", cumulants.length, 2) ??
    cumulants.map((value, i) => (i === 1 ? positive : finite)(`cumulants[${i}]`, value)).find(Boolean) ??
    scaleProblem(cumulants)
  );
}

function expand<Name extends keyof (DensityExpansion & QuantileExpansion)>(
  owner: string,
  values: ArrayLike<number>,
  series: Series,
  names: readonly Name[],
): Pick<Distribution, Name> {
  const cumulants = readVector(owner, "cumulants", values);
  const whole = new ContinuousDistribution(owner, {}, cumulantsProblem(cumulants) ?? new SeriesLaw(cumulants, series));
  const methods = Object.fromEntries(names.map((name) => [name, whole[name].bind(whole)]));
  return Object.freeze(methods) as Pick<Distribution, Name>;
}

/** Edgeworth's series for 2 to 20 cumulants, from the mean on, clamped to be a density and a probability. */
export function edgeworth(cumulants: ArrayLike<number>): DensityExpansion {
  return expand("edgeworth", cumulants, EdgeworthSeries, DENSITY_METHODS);
}

/** The Gram-Charlier A series for 2 to 20 cumulants, from the mean on, clamped to be a density and a probability. */
export function gramCharlier(cumulants: ArrayLike<number>): DensityExpansion {
  return expand("gramCharlier", cumulants, GramCharlierSeries, DENSITY_METHODS);
}

/** Cornish and Fisher's quantiles for 2 to 20 cumulants, from the mean on. Far out, they need not be monotone. */
export function cornishFisher(cumulants: ArrayLike<number>): QuantileExpansion {
  return expand("cornishFisher", cumulants, EdgeworthSeries, QUANTILE_METHODS);
}
