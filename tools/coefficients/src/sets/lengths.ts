/**
 * How many terms the series and the fraction of the incomplete gamma and beta functions take. Each length is a cheap
 * formula that was fitted from above. It is written out only after the error that it leaves has been measured over the
 * whole region in which the kernel uses it, so a length that is too short cannot be generated.
 */
import type { BigFloat, HighPrecision } from "@dist/testing";

/** Enough further terms to stand for the infinite sum. */
const converged = (terms: number): number => 3 * terms + 30;

interface Length {
  readonly name: string;
  readonly doc: string;
  readonly parameters: readonly string[];
  /** The whole number of terms, as source text. */
  readonly formula: string;
  /** The error that it may leave, in eps. */
  readonly allowed: number;
  /** Points that cover the region, its edges included. */
  readonly region: number[][];
  /** The arguments of the formula at a point, if they are not the point itself. */
  argumentsAt?(...point: number[]): number[];
  /** The value of so many terms at a point. */
  value(terms: number, ...point: BigFloat[]): BigFloat;
}

/** Points over (0, top], crowding in on 0, where a length grows as a square root. */
export const upTo = (top: number, count = 40): number[] =>
  Array.from({ length: count }, (_, i) => (top * (i + 1) * (i + 1)) / (count * count));

/** The worst error is just short of where a length steps up, so each step between two points is found and added. */
function withSteps(region: number[][], length: (...point: number[]) => number): number[][] {
  return region.flatMap((point, i) => {
    const [fixed, earlier] = [point.slice(0, -1), region[i - 1]];
    if (`${earlier?.slice(0, -1)}` !== `${fixed}` || length(...earlier) === length(...point)) return [point];
    let [short, long] = [earlier, point].sort((p, q) => length(...p) - length(...q));
    for (let step = 0; step < 40; step++) {
      const middle = [...fixed, (short[fixed.length] + long[fixed.length]) / 2];
      [short, long] = length(...middle) === length(...short) ? [middle, long] : [short, middle];
    }
    return [short, point];
  });
}

/** The source of a length's function, once it has been measured. */
export function emit(hp: HighPrecision, described: Length): string {
  const { name, doc, parameters, formula, allowed, region, argumentsAt, value } = described;
  const compiled = new Function(...parameters, `return ${formula};`);
  const length = (...point: number[]): number => compiled(...(argumentsAt?.(...point) ?? point));
  let worst = 0;
  for (const point of withSteps(region, length)) {
    const [terms, exact] = [length(...point), point.map(hp.withBits(96))];
    const error = value(terms, ...exact)
      .div(value(converged(terms), ...exact))
      .sub(1)
      .abs()
      .toNumber();
    if (!(error <= allowed * Number.EPSILON)) throw new Error(`${name}(${point}) leaves out ${error} of the value`);
    worst = Math.max(worst, error);
  }
  return `/** ${doc} What is left out is up to ${worst.toExponential(1)} of the value. */
export function ${name}(${parameters.map((parameter) => `${parameter}: number`).join(", ")}): number {
  return ${formula};
}`;
}

/** 1 + r(1) + r(1) r(2) + …, to so many ratios. */
function sumOfRatios(terms: number, ratio: (n: number) => BigFloat): BigFloat {
  let sum = ratio(terms).add(1);
  for (let n = terms - 1; n > 0; n--) sum = ratio(n).mul(sum).add(1);
  return sum;
}

/** Legendre's fraction, started as `upperFraction` starts it: from an estimate of the part that is left out. */
function legendreFraction(terms: number, a: BigFloat, x: BigFloat): BigFloat {
  const base = x.sub(a).add(1);
  const half = base.div(2).add(terms);
  const product = a.sub(terms + 1).mul(terms + 1);
  const drift = x.div(half.add(0.5).square().add(product).sqrt()).div(4).add(0.5);
  let value = half.sub(drift).add(half.add(drift).square().add(product).sqrt());
  for (let k = terms; k > 0; k--)
    value = a
      .sub(k)
      .mul(k)
      .div(value)
      .add(base.add(2 * k - 2));
  return value;
}

const SMALL_SHAPES = [1e-300, 0.01, 0.1, 0.25, 0.5, 0.75, 0.99, 1.5, 2.5, 3.5, 3.9, 4.5, 6.5, 9.5, 11.99];
const LARGE_SHAPES = [12, 15.5, 30.5, 100.5, 1e4, 1e15];

/** The lengths in `incomplete-gamma/series.ts`, over the regions of `GammaKernel.expand`. */
export function gammaLengths(hp: HighPrecision): string[] {
  const from = (a: number, least: number): number[][] =>
    [0, ...upTo(20), 40, 100, 1e3, 1e6].map((by) => [a, least * (1 + by)]);
  return [
    emit(hp, {
      name: "lowerSeriesLength",
      doc: "An even number of terms for `lowerSeries`.",
      parameters: ["a", "x"],
      formula: "(Math.min(8.6 + 10.4 * Math.sqrt(x), 10 + (72 * x) / a) + 1) & ~1",
      allowed: 0.3,
      region: [
        ...SMALL_SHAPES.flatMap((a) => upTo(a < 0.25 ? 0.75 : Math.max(a - 0.3, 3.5)).map((x) => [a, x])),
        ...LARGE_SHAPES.flatMap((a) => upTo(0.3 * a).map((x) => [a, x])),
      ],
      value: (terms, a, x) => sumOfRatios(terms, (n) => x.div(a.add(n))),
    }),
    emit(hp, {
      name: "upperFractionLength",
      doc: "The number of levels of `upperFraction`.",
      parameters: ["a", "x"],
      formula: "(8 + (48 - 6 * Math.min(a, 4) + 5 * a) / x) | 0",
      allowed: 0.1,
      region: [
        ...SMALL_SHAPES.flatMap((a) => from(a, Math.max(0.75, a - 0.3))),
        ...LARGE_SHAPES.flatMap((a) => from(a, 2.36 * a)),
      ],
      value: legendreFraction,
    }),
  ];
}

/** The lengths in `incomplete-beta/series.ts`, over the regions of `BetaKernel.expand`. */
export function betaLengths(hp: HighPrecision): string[] {
  const others = [1e-300, 0.3, 0.9, 1.5, 2.5, 4.5, 9.5, 15.5, 40.5, 1e3, 1e15];
  const pairs = (shapes: number[], top: (a: number, b: number) => number): number[][] =>
    shapes.flatMap((a) => others.flatMap((b) => upTo(top(a, b), 16).map((x) => [a, b, x])));
  return [
    emit(hp, {
      name: "lowerSeriesLength",
      doc: "An even number of terms for `lowerSeries`.",
      parameters: ["a", "b", "x"],
      formula: "(8 + 10.6 * Math.sqrt((a + b) * x) + 76 * x + 1) & ~1",
      allowed: 2,
      region: pairs([1e-300, 1, 5, 15, 1e3], (a, b) => Math.min(0.25, 4 / (a + b))),
      value: (terms, a, b, x) =>
        sumOfRatios(terms, (n) =>
          a
            .add(b)
            .add(n - 1)
            .mul(x)
            .div(a.add(n)),
        ),
    }),
    emit(hp, {
      name: "binomialSeriesLength",
      doc: "The number of terms of `binomialSeries`.",
      parameters: ["b", "x"],
      formula: "(8 + 12 * Math.sqrt(b * x) + 86 * x) | 0",
      allowed: 2,
      region: others.flatMap((b) => upTo(Math.min(0.5, 1 / b)).map((x) => [b, x])),
      // The far terms count most at the largest a that the kernel brings, 0.7.
      value: (terms, b, x) =>
        sumOfRatios(terms - 1, (n) =>
          b
            .neg()
            .add(n + 1)
            .mul(x)
            .mul(n + 0.7)
            .div((n + 1) * (n + 1.7)),
        ),
    }),
  ];
}
