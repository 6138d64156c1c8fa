/** A user's program that type-checked against the first release, and so must for ever. It is compiled, and never run. */
import * as continuous from "@dist/continuous";
import { cdfGradient, Gamma, Normal, pexp, pgamma, pnorm, pt, Weibull } from "@dist/continuous";
import type { DensityFunction, Mapped, Numbers, Policy, RandomFunction, TailFunction, TailOptions } from "@dist/core";
import { Binomial, Poisson, ppois } from "@dist/discrete";

export const density: DensityFunction<[shape: Numbers], "rate" | "scale"> = continuous.dgamma;
export const tail: TailFunction<[df: Numbers]> = pt;
export const sampler: RandomFunction<[], "mean" | "sd"> = continuous.rnorm;
export const plain: ((x: number, a: number, options?: TailOptions) => number)[] = [pt, pgamma, ppois];

export const either = (isNormal: boolean): number => (isNormal ? pnorm : pexp)(1, { lowerTail: false });
export const each: number[] = [pt, pgamma, ppois].map((p) => p(1, 2));

export interface Labelled extends continuous.WeibullParams {
  readonly label: string;
}

export class Lifetime extends Weibull {
  static readonly family = "lifetimes";

  constructor(params: Labelled, policy?: Policy) {
    super({ shape: params.shape, scale: params.scale }, policy);
  }

  override cdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    return super.cdf(x, out);
  }

  override mean(): number {
    return this.params.scale * this.shape;
  }
}

export const classes: (typeof continuous.StudentT)[] = [continuous.ChiSquared];
export const inferred = { Normal, pgamma, counts: [new Poisson({ mean: 1 }), new Binomial({ trials: 2, p: 0.5 })] };
export const inRate: number = cdfGradient(new Gamma({ shape: 1, rate: 2 }), 1).rate;
export const inAny = <D extends continuous.Differentiable>(d: D): continuous.Gradient<D> => cdfGradient(d, 1);
export const later: Promise<number> = Promise.resolve(1).then((x: number) => [pnorm, pexp].map((p) => p(x))[0]);
export const callbacks: ((x: number) => number)[] = [pnorm, pexp, continuous.qnorm];
export const labels: Partial<Record<keyof Normal, string>> = { cdf: "lower tail" };
export const chosen = (p: typeof pgamma | typeof ppois): number => p(1, 2);
