import {
  type DensityOptions,
  type DiscreteLaw,
  defineDiscreteFamily,
  densityOf,
  type Family,
  type FamilyFunction,
  type FamilySampler,
  type Interval,
  type Numbers,
  type OutOption,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  type RandomOptions,
  randomOf,
  type TailOptions,
} from "@dist/core";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { MIN_NORMAL, wide } from "@dist/special-functions/kernels";
import { countableMean, SUCCESS_CHANCE } from "../../shared/domains";
import { NEAR_NORMAL_VARIANCE } from "../../shared/masses/huge-counts";
import { lawOfFirstSuccess } from "../geometric/law";
import { lawOfMean } from "../poisson/law";
import { simd as simdByMean } from "./by-mean.simd.generated";
import { estimator } from "./estimate";
import { HugeNegativeBinomialLaw, LopsidedNegativeBinomialLaw } from "./huge-law";
import { NegativeBinomialLaw } from "./law";
import { simd } from "./simd.generated";

/** Gives the ordinary law of a size, and of the wide chances of a success and a failure. */
type Source = (r: number, p: number, pLow: number, q: number, qLow: number) => NegativeBinomialLaw;

const kept = /* @__PURE__ */ new NegativeBinomialLaw(2, 0.5, 0, 0.5, 0);
const made: Source = (r, p, pLow, q, qLow) => new NegativeBinomialLaw(r, p, pLow, q, qLow);
const moved: Source = (r, p, pLow, q, qLow) => kept.moveTo(r, p, pLow, q, qLow);

/** For r from 0 to Infinity and p in (0, 1]. */
function lawOfSuccesses(r: number, p: number, source: Source): DiscreteLaw {
  if (r === 0 || p === 1) return lawOfMean(0);
  if (r === Infinity) return lawOfMean(Infinity);
  if (r === 1) return lawOfFirstSuccess(p);
  const q = 1 - p;
  return source(r, p, 0, q, 1 - q - p);
}

/** For a size and a mean from 0 to Infinity. */
function lawOfSizeAndMean(size: number, mu: number, source: Source): DiscreteLaw {
  if (size === 0 || mu === 0) return lawOfMean(0);
  if (Math.max(size, mu) === Infinity) return lawOfMean(mu);
  if (Math.min(size, mu) > 2 * NEAR_NORMAL_VARIANCE) return new HugeNegativeBinomialLaw(size, mu);
  const sum = wide(size).plus(mu);
  const p = wide(size).over(sum);
  const q = wide(mu).over(sum);
  if (Math.min(p.high, q.high) < MIN_NORMAL) return new LopsidedNegativeBinomialLaw(size, mu);
  return source(size, p.high, p.low, q.high, q.low);
}

/** The descriptor of `NegativeBinomial`. */
export const negativeBinomial = /* @__PURE__ */ defineDiscreteFamily({
  name: "NegativeBinomial",
  r: "nbinom",
  params: {
    /** How many successes to wait for: any positive number, whole or not. */
    successes: { domain: "positive", r: "size" },
    /** The chance of a success, in (0, 1]. The mean, successes × (1 - p) / p, is at most 9e15. */
    p: { domain: SUCCESS_CHANCE, r: "prob" },
  },
  law: (size: number, prob: number) =>
    (size === 1 ? undefined : countableMean("the mean", (size * (1 - prob)) / prob)) ??
    lawOfSuccesses(size, prob, made),
  limit: (size, prob) => (prob > 0 ? lawOfSuccesses(size, prob, made) : undefined),
  reuse: (size, prob) => lawOfSuccesses(size, prob, moved),
});

/** The parameters of `NegativeBinomial`. */
export type NegativeBinomialParams = ParamsOf<typeof negativeBinomial>;

/** The number of failures before a given number of successes, from 0 up. */
export class NegativeBinomial extends /* @__PURE__ */ withEstimator(
  /* @__PURE__ */ builtInClassOf(negativeBinomial),
  estimator,
) {}

function lawOfEither(size: number, prob: number | undefined, mu: number | undefined, source: Source): DiscreteLaw {
  if (mu === undefined && prob !== undefined) return lawOfSuccesses(size, prob, source);
  if (prob === undefined && mu !== undefined) return lawOfSizeAndMean(size, mu, source);
  throw new TypeError("nbinom: give prob after size, or mu or prob in the options, but not both");
}

const FROM_ZERO: Interval = { low: 0, high: Infinity, text: "at least 0" };

/** R's form that names `prob` or `mu`. */
const byName = /* @__PURE__ */ defineDiscreteFamily({
  name: "NegativeBinomial",
  r: "nbinom",
  params: {
    size: { domain: FROM_ZERO },
    prob: { domain: SUCCESS_CHANCE, optional: true },
    mu: { domain: FROM_ZERO, optional: true },
  },
  law: (size: number, prob?: number, mu?: number) => lawOfEither(size, prob, mu, made),
  reuse: (size, prob, mu) => lawOfEither(size, prob, mu, moved),
});

type Untyped = (...args: unknown[]) => unknown;

/** The third argument tells the form: it is `prob`, or else the options, with `prob` or `mu` among them. */
function eitherForm<Typed>(make: (family: Family) => unknown): Typed {
  const positional = make(simd.addTo(negativeBinomial)) as Untyped;
  const named = make(simdByMean.addTo(byName)) as Untyped;
  const either: Untyped = (x, size, third, fourth, fifth) => {
    const isOptions =
      typeof third === "object" && third !== null && ("mu" in third || "prob" in third || !("length" in third));
    return isOptions ? named(x, size, third, fourth) : positional(x, size, third, fourth, fifth);
  };
  return either as Typed;
}

type ProbOrMu<Value> =
  { readonly mu: Value; readonly prob?: undefined } | { readonly prob: Value; readonly mu?: undefined };

/** A d, p or q function in both forms. */
type Evaluating<Flags> = FamilyFunction<typeof negativeBinomial, Flags> & {
  (x: number, size: number, options: ProbOrMu<number> & Flags): number;
  (x: Numbers, size: Numbers, options: ProbOrMu<Numbers> & Flags & OutOption): Float64Array;
};

/** The r function in both forms. */
type Drawing = FamilySampler<typeof negativeBinomial> &
  ((n: Numbers, size: Numbers, options: ProbOrMu<Numbers> & RandomOptions) => Float64Array);

/** The negative binomial mass, for size >= 0 and either prob in (0, 1] or the mean, as `{ mu }`. */
export const dnbinom: Evaluating<DensityOptions> = /* @__PURE__ */ eitherForm(densityOf);
/** The negative binomial tail probability, for size >= 0 and either prob in (0, 1] or the mean, as `{ mu }`. */
export const pnbinom: Evaluating<TailOptions> = /* @__PURE__ */ eitherForm(probabilityOf);
/** The negative binomial quantile, rounded up, for size >= 0 and either prob in (0, 1] or the mean, as `{ mu }`. */
export const qnbinom: Evaluating<TailOptions> = /* @__PURE__ */ eitherForm(quantileOf);
/** Draws from the negative binomial distribution, for size >= 0 and either prob in (0, 1] or the mean, as `{ mu }`. */
export const rnbinom: Drawing = /* @__PURE__ */ eitherForm(randomOf);
