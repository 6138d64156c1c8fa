/** Which formulas are compiled, and the rows that show their usual paths. */

/** Turns a uniform number into a value of a parameter. */
type Sampler = (uniform: number) => number;

/** A formula, by the name of the law's method. */
export type Formula = "pdf" | "logpdf" | "tail" | "inverse";

/** The compiled formulas of one descriptor. */
export interface Target {
  /** The generated file, under `packages/` and without its ending. */
  readonly path: string;
  /** The name of R's functions after their first letter. */
  readonly stem: string;
  readonly formulas: readonly Formula[];
  /** The parameters that follow the point. */
  readonly required?: readonly Sampler[];
  /** The others, in the descriptor's order. */
  readonly options?: Readonly<Record<string, Sampler>>;
  /** Where options have no defaults, each set of them that a call may give. */
  readonly forms?: readonly (readonly string[])[];
}

const byLogarithm = (low: number, high: number) => (u: number) => low * (high / low) ** u;
const location: Sampler = (u) => 200 * u - 100;
const scale = byLogarithm(0.01, 1000);
const shape = byLogarithm(0.5, 1000);
const chance: Sampler = (u) => 0.001 + 0.998 * u;
const trials: Sampler = (u) => Math.round(byLogarithm(1, 1000)(u));

const ALL: readonly Formula[] = ["pdf", "logpdf", "tail", "inverse"];
const DENSITIES: readonly Formula[] = ["pdf", "logpdf"];

/** Every target. A formula belongs here if its whole call on columns gains 1.3 times or more, as the benchmark shows. */
export const TARGETS: readonly Target[] = [
  { path: "continuous/src/families/normal/simd", stem: "norm", formulas: ALL, options: { mean: location, sd: scale } },
  { path: "continuous/src/families/cauchy/simd", stem: "cauchy", formulas: ALL, options: { location, scale } },
  { path: "continuous/src/families/exponential/simd", stem: "exp", formulas: ALL, options: { rate: scale } },
  { path: "continuous/src/families/gumbel/simd", stem: "gumbel", formulas: ALL, options: { location, scale } },
  {
    path: "continuous/src/families/log-normal/simd",
    stem: "lnorm",
    formulas: ALL,
    options: { meanlog: (u) => 20 * u - 10, sdlog: byLogarithm(0.05, 5) },
  },
  {
    path: "continuous/src/families/weibull/simd",
    stem: "weibull",
    formulas: ALL,
    required: [byLogarithm(0.3, 20)],
    options: { scale },
  },
  { path: "continuous/src/families/laplace/simd", stem: "laplace", formulas: ALL, options: { location, scale } },
  { path: "continuous/src/families/logistic/simd", stem: "logis", formulas: ALL, options: { location, scale } },
  {
    path: "continuous/src/families/gamma/simd",
    stem: "gamma",
    formulas: DENSITIES,
    required: [shape],
    options: { rate: scale, scale },
    forms: [[], ["rate"], ["scale"]],
  },
  { path: "continuous/src/families/beta/simd", stem: "beta", formulas: DENSITIES, required: [shape, shape] },
  { path: "continuous/src/families/student-t/simd", stem: "t", formulas: DENSITIES, required: [byLogarithm(1, 1000)] },
  { path: "discrete/src/families/poisson/simd", stem: "pois", formulas: DENSITIES, required: [scale] },
  { path: "discrete/src/families/binomial/simd", stem: "binom", formulas: DENSITIES, required: [trials, chance] },
  {
    path: "discrete/src/families/negative-binomial/simd",
    stem: "nbinom",
    formulas: ["logpdf"],
    required: [shape, (u) => 0.3 + 0.699 * u],
  },
  {
    path: "discrete/src/families/negative-binomial/by-mean.simd",
    stem: "nbinom",
    formulas: ["logpdf"],
    required: [shape],
    options: { prob: chance, mu: scale },
    forms: [["mu"]],
  },
];
