import {
  atLeast,
  ContinuousEvaluator,
  type ContinuousLaw,
  type DensityFunction,
  densityFunction,
  type Numbers,
  type Policy,
  type Problem,
  positive,
  probabilityFunction,
  quantileFunction,
  type RandomFunction,
  type RandomSource,
  type RFamily,
  randomFunction,
  readParameters,
  type TailFunction,
} from "@dist/core";
import { log, logMinusDigamma } from "@dist/special-functions/kernels";
import { ScaledGammaDistribution } from "./scaled-gamma-distribution";
import { ScaledGammaLaw, stirlingEntropy } from "./scaled-gamma-law";
import { type Operation, Scaling } from "./scaling";
import { quickDensity, quickTail } from "./shortcuts";

/** The formulas of the gamma distribution: cdf P(shape, x / scale). */
export class GammaLaw extends ScaledGammaLaw implements ContinuousLaw {
  sample(source: RandomSource): number {
    return this.sampler.draw(source, this.timesScale(1));
  }

  mean(): number {
    return this.timesScale(this.shape);
  }

  variance(): number {
    return this.timesScale(this.mean());
  }

  standardDeviation(): number {
    return this.timesScale(Math.sqrt(this.shape));
  }

  skewness(): number {
    return 2 / Math.sqrt(this.shape);
  }

  kurtosisExcess(): number {
    return 6 / this.shape;
  }

  mode(): number | Problem {
    return atLeast("shape", this.shape, 1) ?? this.timesScale(this.shape - 1);
  }

  entropy(): number {
    const { operation, value } = this.scaling;
    const logScale = operation === "x/c" ? log(value) : -log(value);
    return logScale + stirlingEntropy(this.shape) + (this.shape - 1) * logMinusDigamma(this.shape);
  }

  protected densityAtZero(): number {
    return this.shape < 1 ? Infinity : this.shape > 1 ? 0 : this.hazardAtInfinity();
  }

  protected hazardAtInfinity(): number {
    return this.scaling.operation === "x/c" ? 1 / this.scaling.value : this.scaling.value;
  }

  private timesScale(x: number): number {
    return this.scaling.operation === "x/c" ? x * this.scaling.value : x / this.scaling.value;
  }
}

function operationFor(rate?: number): Operation {
  return rate === undefined ? "x/c" : "x*c";
}

function constantOf(rate?: number, scale?: number): number {
  if (rate !== undefined && scale !== undefined) throw new TypeError("Gamma: give scale or rate, not both");
  return rate ?? scale ?? 1;
}

function gammaLaw(shape: number, rate?: number, scale?: number): GammaLaw | Problem {
  const constant = constantOf(rate, scale);
  const problem = positive("shape", shape) ?? positive(rate === undefined ? "scale" : "rate", constant);
  return problem ?? new GammaLaw(shape, new Scaling(operationFor(rate), constant));
}

/** The parameters of `Gamma`: a shape, and a scale (1 by default) or a rate. All are positive and finite. */
export interface GammaParams {
  readonly shape: number;
  readonly scale?: number;
  readonly rate?: number;
}

/** The name beside `shape` in the `params` of a gamma that was given these names. */
export type SecondName<Given> = "rate" extends Given ? Exclude<Given, "shape"> : "scale";

/**
 * The gamma distribution on [0, ∞), with mean shape × scale. An integer shape gives the Erlang distribution.
 * `Given` is inferred: the names given to the constructor, from which types can tell a rate from a scale.
 */
export class Gamma<Given extends keyof GammaParams = keyof GammaParams> extends ScaledGammaDistribution<GammaParams> {
  declare readonly shape: number;
  /** Only a type. Its `-?` makes the compiler compare two gammas by this member, and not by `Given` itself. */
  declare protected readonly absent?: { [Name in Exclude<"scale" | "rate", SecondName<Given>>]-?: true };

  constructor(params: GammaParams & { readonly [Name in Given]?: number }, policy?: Policy) {
    const { shape, scale, rate } = readParameters<GammaParams>("Gamma", params, ["shape"], ["scale", "rate"]);
    super(
      "Gamma",
      rate === undefined ? { shape, scale: scale ?? 1 } : { shape, rate },
      gammaLaw(shape, rate, scale),
      policy,
    );
  }

  /** The scale, or 1 / rate. `params` holds only the one that was given. */
  get scale(): number {
    return this.params.scale ?? 1 / this.rate;
  }

  /** The rate, or 1 / scale. */
  get rate(): number {
    return this.params.rate ?? 1 / this.scale;
  }
}

const family: RFamily<ContinuousLaw> = {
  name: "gamma",
  evaluator: ContinuousEvaluator,
  required: ["shape"],
  optional: ["rate", "scale"],
  law: gammaLaw,
  shortcuts: {
    density: (x, _, log, shape, rate, scale) =>
      quickDensity(x, log, shape, operationFor(rate), constantOf(rate, scale)),
    tail: (x, upper, log, shape, rate, scale) =>
      quickTail(x, upper, log, shape, operationFor(rate), constantOf(rate, scale)),
  },
};

/** The gamma density, for a positive shape and rate or scale. */
export const dgamma: DensityFunction<[shape: Numbers], "rate" | "scale"> = /* @__PURE__ */ densityFunction(family);
/** The gamma tail probability, for a positive shape and rate or scale. */
export const pgamma: TailFunction<[shape: Numbers], "rate" | "scale"> = /* @__PURE__ */ probabilityFunction(family);
/** The gamma quantile, for a positive shape and rate or scale. */
export const qgamma: TailFunction<[shape: Numbers], "rate" | "scale"> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the gamma distribution, for a positive shape and rate or scale. */
export const rgamma: RandomFunction<[shape: Numbers], "rate" | "scale"> = /* @__PURE__ */ randomFunction(family);
