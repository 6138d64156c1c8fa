/** The lengths of Student's expansion and of the gamma function's derivatives in its shape, measured as in `lengths.ts`. */
import type { BigFloat, HighPrecision } from "@dist/testing";
import { studentWeights } from "./beta";
import { emit, upTo } from "./lengths";

// Both expansions are asymptotic. Over their regions, the terms are still shrinking at these lengths.
const MOST_WEIGHTS = 28;
const MOST_POWERS = 100;

/** The length in `StudentKernel.byExpansion`, for df from 21 and v up to log 2. */
export function studentLengths(hp: HighPrecision): string[] {
  const weights = studentWeights(hp, MOST_WEIGHTS);
  const factor = (terms: number, reciprocal: BigFloat, v: BigFloat): BigFloat => {
    let [carried, sum] = [hp(0), hp(0)];
    for (let k = Math.min(terms, MOST_WEIGHTS); k > 0; k--) {
      const coefficient = weights[k].add(carried);
      const step = reciprocal.mul(2 * k - 0.5);
      sum = sum.mul(v.square()).add(coefficient.mul(v.add(step)));
      carried = coefficient.mul(step).mul(reciprocal.mul(2 * k - 1.5));
    }
    // A lower bound stands for the normal tail, which does not depend on the length.
    const z = v.mul(2).div(reciprocal).sqrt();
    const root = hp.pi.mul(2).sqrt();
    const correction = z.mul(reciprocal).mul(sum).div(carried.add(1).mul(root).mul(2));
    return hp(1).div(z.mul(root).add(2)).add(correction);
  };
  const dfs = [21, 25, 30, 42, 60, 100, 200, 400, 810, 2000, 1e4, 1e6];
  return [
    emit(hp, {
      name: "expansionLength",
      doc: "Weights for `byExpansion`, at v + 12 / (df/2 - 1/4).",
      parameters: ["reach"],
      formula: "reach < 0.03 ? 3 : reach < 0.25 ? 5 : reach < 0.6 ? 7 : reach < 1.1 ? 10 : 14",
      allowed: 0.5,
      region: dfs.flatMap((df) => upTo(Math.LN2).map((v) => [1 / (df / 2 - 0.25), v])),
      argumentsAt: (reciprocal, v) => [v + 12 * reciprocal],
      value: factor,
    }),
  ];
}

function bySeries(terms: number, a: BigFloat, x: BigFloat): BigFloat {
  let [sum, weighted] = [a.mul(0).add(1), a.mul(0)];
  for (let n = terms; n > 0; n--) {
    const ratio = x.div(a.add(n));
    weighted = ratio.mul(weighted.add(sum.div(a.add(n))));
    sum = ratio.mul(sum).add(1);
  }
  return weighted.sub(sum.mul(x.log().sub(a.add(1).digamma())));
}

function byFraction(terms: number, a: BigFloat, x: BigFloat): BigFloat {
  const base = x.sub(a).add(1);
  let [fraction, derivative] = [base.add(2 * terms), a.mul(0).sub(1)];
  for (let k = terms; k > 0; k--) {
    const quotient = a.sub(k).mul(k).div(fraction);
    derivative = quotient.mul(derivative).neg().add(k).div(fraction).sub(1);
    fraction = base.add(2 * k - 2).add(quotient);
  }
  return x.log().sub(a.digamma()).sub(derivative.div(fraction)).div(fraction);
}

function byExpansion(terms: number, a: BigFloat, mu: BigFloat): BigFloat {
  const zero = a.mul(0);
  let [current, next, sum] = [zero, zero, zero];
  for (let n = Math.min(terms, MOST_POWERS); n > 1; n--) {
    const source = zero.add(n & 1 ? 1 : -1).div(n);
    [current, next] = [
      source.add(
        current
          .mul(n)
          .add(next.mul(n + 1))
          .div(a),
      ),
      current,
    ];
    sum = sum.mul(mu).add(current);
  }
  return sum.mul(mu).add(current.add(next.mul(2)).div(a));
}

/** The lengths in `incomplete-gamma/shape-derivative.ts`, over the regions of `gammaShapeElasticity`. */
export function shapeDerivativeLengths(hp: HighPrecision): string[] {
  const small = [1e-300, 0.01, 0.3, 0.99, 2.5, 6.5, 15.5, 40.5, 100.5, 199.5];
  const large = [200, 500.5, 1e4, 1e15];
  const from = (a: number, least: number): number[][] =>
    [0, ...upTo(10, 12), 100, 1e6].map((by) => [a, least * (1 + by)]);
  return [
    emit(hp, {
      name: "seriesLength",
      doc: "The number of terms of `bySeries`.",
      parameters: ["a", "x"],
      formula: "Math.ceil(Math.min(12 + 10.4 * Math.sqrt(x), 14 + 160 * (x / a)))",
      allowed: 0.5,
      region: [...small, ...large].flatMap((a) => upTo(a < 200 ? a + 1 : 0.7 * a, 12).map((x) => [a, x])),
      value: bySeries,
    }),
    emit(hp, {
      name: "fractionLength",
      doc: "The number of levels of `byFraction`, where `base` is x - a + 1.",
      parameters: ["a", "x", "base"],
      formula: "Math.ceil(14 + 100 / x + Math.min(4 * Math.sqrt(a), (1200 / base) * (a / base)))",
      allowed: 0.5,
      region: [...small, ...large].flatMap((a) => from(a, a < 200 ? a + 1 : 1.3 * a)),
      argumentsAt: (a, x) => [a, x, x - a + 1],
      value: byFraction,
    }),
    emit(hp, {
      name: "expansionLength",
      doc: "The highest power of `byExpansion`, where `reciprocal` is 1 / a.",
      parameters: ["reciprocal", "mu"],
      formula: "Math.ceil(10 + 80 * Math.abs(mu) + 400 * Math.sqrt(reciprocal))",
      allowed: 0.5,
      region: large.flatMap((a) => [-1, 1].flatMap((sign) => upTo(0.3, 12).map((size) => [a, sign * size]))),
      argumentsAt: (a, mu) => [1 / a, mu],
      value: byExpansion,
    }),
  ];
}
