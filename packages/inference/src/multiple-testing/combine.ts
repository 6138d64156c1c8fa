/**
 * One p-value from several. Each is turned into a quantile of a distribution whose sums are known: chi-squared (Fisher),
 * normal (Stouffer), or Cauchy (Liu and Xie, "Cauchy combination test", 2020). Every p-value is held as the smaller of
 * itself and its complement, with its exponent apart, so that tiny ones keep their digits.
 */
import { isArrayLike, mustBe, readArray, readChoice, warn, wrongType } from "@dist/core/internal";
import { atanPi, normalQuantileLow, tanPi } from "@dist/special-functions/internal";
import {
  expm1,
  exponentOf,
  ldexp,
  normalTailAt,
  normalTailInverseLog,
  scaled,
  Tail,
  tailFromExponent,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import { chiSquaredPValue } from "../shared/chi-squared-tail";
import { checkOptions, type MissingOption, refuse } from "../shared/options";
import { type PValue, pValueOfTail } from "../shared/p-value";
import type { TestResult } from "../shared/result";
import type { Sample } from "../shared/samples";
import { type LogOption, readPValues } from "./read-p-values";

const OWNER = "combinePValues";

const NAMES = {
  fisher: "Fisher's combination of p-values",
  stouffer: "Stouffer's combination of p-values",
  cauchy: "Cauchy combination of p-values",
} as const;

/** Below this x, tan(π x) is π x to the last bit. */
const TINY_ANGLE = 1e-9;

/** The options of `combinePValues`. */
export interface CombinePValuesOptions extends LogOption, MissingOption {
  /**
   * `"fisher"` (the default) and `"stouffer"` need independent tests. A small p-value from `"cauchy"` is nearly right
   * for correlated tests too.
   */
  readonly kind?: "fisher" | "stouffer" | "cauchy";
  /** A weight for each p-value, for `"stouffer"` and `"cauchy"`. They are at least 0, and only their ratios matter. */
  readonly weights?: ArrayLike<number>;
}

/** What `combinePValues` finds. The statistic is large when the p-values are small, and Fisher's has a `df`. */
export interface CombinePValuesResult
  extends Omit<TestResult, "estimate" | "standardError" | "confidenceInterval" | "effectSize"> {
  readonly method: "exact";
  readonly alternative: "greater";
  readonly df?: number;
}

/** A p-value, as the upper side of a `Tail` whose size is at most 1/2, and its weight. */
interface Term {
  readonly tail: Tail;
  readonly weight: number;
}

type Combination = PValue & { readonly statistic: number; readonly df?: number };

function tailOf(p: number): Tail {
  return p <= 0.5 ? new Tail(true, scaled(p)) : new Tail(false, scaled(1 - p));
}

function tailOfLog(logP: number): Tail {
  return logP <= -Math.LN2 ? tailFromExponent(true, wide(logP)) : new Tail(false, scaled(0 - expm1(logP)));
}

function sumOver(terms: readonly Term[], part: (term: Term) => Wide): Wide {
  return terms.reduce((sum, term) => sum.plus(part(term)), wide(0));
}

function fisher(terms: readonly Term[]): Combination {
  const df = 2 * terms.length;
  if (terms.some(({ tail }) => tail.isUpper && tail.size.isZero())) {
    return { statistic: Infinity, df, pValue: 0, logPValue: -Infinity };
  }
  const statistic = sumOver(terms, ({ tail }) => tail.log(true).times(-2));
  return { statistic: statistic.high, df, ...chiSquaredPValue(statistic, df) };
}

function normalScore({ isUpper, size }: Tail): Wide {
  const { high, low } = size.log();
  const z = Math.max(normalTailInverseLog(high), 0);
  const score = wide(z).plus(normalQuantileLow(z, high, low));
  return isUpper ? score : score.negated();
}

function stouffer(terms: readonly Term[]): Combination {
  const spread = sumOver(terms, ({ weight }) => wide(weight).times(weight)).sqrt();
  const z = sumOver(terms, ({ tail, weight }) => normalScore(tail).times(weight)).over(spread);
  return { statistic: z.high, ...pValueOfTail("greater", normalTailAt(z)) };
}

/** x cot(π x), for x from 0 to 1/2. */
function timesCotangent(x: number): number {
  if (x < TINY_ANGLE) return 1 / Math.PI;
  return x <= 0.25 ? x / tanPi(x) : x * tanPi(0.5 - x);
}

function cauchy(terms: readonly Term[]): Combination {
  // The quantile cot(π p) of a tiny p overflows, so the sum is taken in units of its largest weight / p.
  const sizes = terms.map(({ tail, weight }) => scaled(weight).over(tail.size));
  const unit = sizes.reduce((largest, size) => (size.over(largest).value() > 1 ? size : largest));
  const sum = terms.reduce((partial, { tail }, i) => {
    const part = sizes[i].over(unit).value() * timesCotangent(tail.size.value());
    return partial.plus(tail.isUpper ? part : -part);
  }, wide(0));
  const size = unit.times(Math.abs(sum.over(sumOver(terms, ({ weight }) => wide(weight))).high));
  const t = size.value();
  const beyond = t > 1 / TINY_ANGLE ? scaled(1 / Math.PI).over(size) : scaled(t > 1 ? atanPi(1 / t) : 0.5 - atanPi(t));
  const isUpper = sum.high >= 0;
  return { statistic: isUpper ? t : -t, ...pValueOfTail("greater", new Tail(isUpper, beyond)) };
}

/** A p-value of 0 or 1 has an infinite score, which decides the sum whatever the others are. */
function decidedByEdge(terms: readonly Term[]): Combination | undefined {
  const edges = terms.filter(({ tail }) => tail.size.isZero()).map(({ tail }) => tail.isUpper);
  if (edges.length === 0) return undefined;
  if (!edges.includes(true)) {
    if (edges.length < terms.length) {
      warn(
        `${OWNER}: a p-value of exactly 1 makes the result 1, whatever the others are; kind: "fisher" allows for it`,
      );
    }
    return { statistic: -Infinity, pValue: 1, logPValue: 0 };
  }
  if (!edges.includes(false)) return { statistic: Infinity, pValue: 0, logPValue: -Infinity };
  return refuse(OWNER, 'p-values of both 0 and 1 have no combination of this kind; use kind: "fisher"');
}

/** The weights at `indices`, scaled by a power of two so that their squares stay in range. */
function readWeights(weights: unknown, length: number, indices: readonly number[]): number[] {
  if (weights === undefined) return indices.map(() => 1);
  if (!isArrayLike(weights)) throw wrongType(OWNER, "weights", "an array of numbers", weights);
  const all = readArray(OWNER, "weights", weights);
  if (all.length !== length) refuse(OWNER, `there are ${length} p-values, but ${all.length} weights`);
  const bad = indices.find((i) => !(all[i] >= 0 && all[i] < Infinity));
  if (bad !== undefined) refuse(OWNER, mustBe(`weights[${bad}]`, "finite and at least 0", all[bad]));
  const largest = indices.reduce((most, i) => Math.max(most, all[i]), 0);
  if (largest === 0) refuse(OWNER, "every weight is 0");
  const shift = -exponentOf(largest);
  return indices.map((i) => ldexp(all[i], shift));
}

/**
 * The test that the null hypotheses behind several p-values all hold. The result is exact if the p-values are independent
 * and uniform under those hypotheses.
 */
export function combinePValues(p: Sample, options: CombinePValuesOptions = {}): CombinePValuesResult {
  checkOptions(OWNER, options, ["kind", "weights", "log", "missing"]);
  const kind = readChoice(OWNER, "kind", options.kind, ["fisher", "stouffer", "cauchy"] as const);
  if (kind === "fisher" && options.weights !== undefined) {
    throw new TypeError(`${OWNER}: Fisher's method has no weights; use kind: "stouffer" or "cauchy"`);
  }
  const { values, indices, isLog } = readPValues(OWNER, p, options, 1);
  const terms = readWeights(options.weights, p.length, indices)
    .map((weight, i) => ({ tail: isLog ? tailOfLog(values[i]) : tailOf(values[i]), weight }))
    .filter(({ weight }) => weight > 0);
  const combination =
    kind === "fisher" ? fisher(terms) : (decidedByEdge(terms) ?? (kind === "stouffer" ? stouffer : cauchy)(terms));
  return { test: NAMES[kind], method: "exact", alternative: "greater", ...combination };
}
