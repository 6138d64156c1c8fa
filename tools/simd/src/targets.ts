/** Which formulas are compiled, and the rows that show their usual paths. */

/** Turns a uniform number into a value of a parameter. */
type Sampler = (uniform: number) => number;

/** A formula, by the name of the law's method. */
export type Formula = "pdf" | "logpdf" | "tail" | "inverse";

/** Every formula that can be compiled. */
export const FORMULAS: readonly Formula[] = ["pdf", "logpdf", "tail", "inverse"];

/** The compiled formulas of one module. */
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
  /**
   * Asks for `scalar.generated.ts` beside it, with every formula. `law` is the class in `law.ts` that this extends, and
   * `formulas` are the methods that it overrides, if not all.
   */
  readonly scalar?: { readonly law: string; readonly formulas?: readonly Formula[] };
}

const byLogarithm = (low: number, high: number) => (u: number) => low * (high / low) ** u;
const location: Sampler = (u) => 200 * u - 100;
const scale = byLogarithm(0.01, 1000);
const shape = byLogarithm(0.5, 1000);
const chance: Sampler = (u) => 0.001 + 0.998 * u;
const trials: Sampler = (u) => Math.round(byLogarithm(1, 1000)(u));

const DENSITIES: readonly Formula[] = ["pdf", "logpdf"];

const df = byLogarithm(1, 1000);

/** A module for each of a family's d, p and q functions, so that a bundle of one leaves out the others' formulas. */
function modules(
  folder: string,
  stem: string,
  kinds: readonly (keyof typeof FILES)[],
  parameters: Partial<Target>,
): Target[] {
  return kinds.map((kind) => ({
    path: `${folder}/${FILES[kind].name}`,
    stem,
    formulas: FILES[kind].formulas,
    ...parameters,
  }));
}

/** A family whose formulas are all short, and so are compiled to scalar code too. */
function short(folder: string, stem: string, scalar: Target["scalar"], parameters: Partial<Target>): Target[] {
  const [densities, ...others] = modules(`continuous/src/families/${folder}`, stem, ["d", "p", "q"], parameters);
  return [{ ...densities, scalar }, ...others];
}

const FILES = {
  d: { name: "simd", formulas: DENSITIES },
  p: { name: "tail.simd", formulas: ["tail"] },
  q: { name: "quantile.simd", formulas: ["inverse"] },
} as const;

/** Every target. A formula belongs here if its whole call on columns gains 1.3 times or more, as the benchmark shows. */
export const TARGETS: readonly Target[] = [
  // The normal law's own densities and the Cauchy law's are so short that V8 inlines them.
  ...short("normal", "norm", { law: "NormalLaw", formulas: ["tail"] }, { options: { mean: location, sd: scale } }),
  ...short(
    "cauchy",
    "cauchy",
    { law: "CauchyLaw", formulas: ["logpdf", "tail", "inverse"] },
    { options: { location, scale } },
  ),
  ...short("exponential", "exp", { law: "ExponentialLaw" }, { options: { rate: scale } }),
  ...short("gumbel", "gumbel", { law: "GumbelLaw" }, { options: { location, scale } }),
  ...short(
    "log-normal",
    "lnorm",
    { law: "LogNormalLaw" },
    { options: { meanlog: (u) => 20 * u - 10, sdlog: byLogarithm(0.05, 5) } },
  ),
  ...short("weibull", "weibull", { law: "WeibullLaw" }, { required: [byLogarithm(0.3, 20)], options: { scale } }),
  ...short("laplace", "laplace", { law: "LaplaceLaw" }, { options: { location, scale } }),
  ...short("logistic", "logis", { law: "LogisticLaw" }, { options: { location, scale } }),
  ...short("pareto", "pareto", { law: "ParetoLaw" }, { required: [byLogarithm(0.3, 20)], options: { scale } }),
  ...short("rayleigh", "rayleigh", { law: "RayleighLaw" }, { options: { scale } }),
  ...modules("continuous/src/families/gamma", "gamma", ["d", "p", "q"], {
    required: [shape],
    options: { rate: scale, scale },
    forms: [[], ["rate"], ["scale"]],
  }),
  ...modules("continuous/src/families/chi-squared", "chisq", ["p", "q"], { required: [df] }),
  ...modules("continuous/src/families/beta", "beta", ["d", "p", "q"], { required: [shape, shape] }),
  ...modules("continuous/src/families/student-t", "t", ["d", "p", "q"], { required: [df] }),
  ...modules("discrete/src/families/poisson", "pois", ["d"], { required: [scale] }),
  ...modules("discrete/src/families/binomial", "binom", ["d"], { required: [trials, chance] }),
  // With very few trials, many points are at the high end, where there is no tail to compute.
  ...modules("discrete/src/families/binomial", "binom", ["p"], {
    required: [(u) => Math.round(byLogarithm(4, 1000)(u)), chance],
  }),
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
