/** The sample of calls, which every engine runs from one bundle. Its own arithmetic is exact, like the library's. */
import * as continuous from "@dist/continuous";
import { createRng, type Distribution, restoreRng, setWarningHandler } from "@dist/core";
import * as discrete from "@dist/discrete";
import * as inference from "@dist/inference";
import * as models from "@dist/models";
import * as multivariate from "@dist/multivariate";
import * as special from "@dist/special-functions";
import { exp, expm1, log, log1mExp, log1p } from "@dist/special-functions/kernels";
import * as upsilon from "@dist/upsilon";
import type { Cases } from "./cases";
import { fitResults } from "./fits";
import { inferenceCalls } from "./inference";
import { multivariateAnswers } from "./multivariate";
import { questionCalls } from "./questions";
import { type Digests, digest, Recorder } from "./recorder";

type Export = ((...args: unknown[]) => unknown) & (new (params: object, policy: object) => Distribution);

const EXPORTS = {
  ...special,
  ...continuous,
  ...discrete,
  ...upsilon,
  ...models,
  ...inference,
  ...multivariate,
} as unknown as Record<string, Export>;
const unused = new Set(Object.keys(EXPORTS));
const recorder = new Recorder();
const rng = createRng("same bits");

/** Long enough for the polynomial fits and the look-up tables that arrays get. */
const LONG = 10_000;
const LENIENT = { domainError: "nan", outsideSupport: "extend" } as const;
const OF_X = ["pdf", "logpdf", "cdf", "sf", "logcdf", "logsf", "hazard", "chf"] as const;
const SUMMARIES = [
  "mean",
  "variance",
  "standardDeviation",
  "skewness",
  "kurtosis",
  "kurtosisExcess",
  "median",
  "mode",
  "entropy",
  "range",
  "support",
] as const;

const times = <Item>(count: number, make: () => Item): Item[] => Array.from({ length: count }, make);
const logUniform = (low: number, high: number): number => exp(log(low) + rng() * (log(high) - log(low)));
const probabilities = (): number[] => [
  ...times(30, rng),
  ...times(10, () => logUniform(1e-12, 0.1)),
  ...times(10, () => logUniform(1e-300, 1e-12)),
];
const anyNumber = (): number =>
  [
    rng(),
    logUniform(0.01, 200),
    Math.floor(60 * rng()),
    -30 * rng(),
    logUniform(1e-12, 1e12),
    logUniform(1e-300, 1e300),
  ][Math.floor(6 * rng())];

/** An export by name, which from then on counts as covered. */
function use(name: string): Export {
  if (!(name in EXPORTS)) throw new Error(`${name} is not exported`);
  unused.delete(name);
  return EXPORTS[name];
}

function samplePlainFunction(name: string, f: (...args: number[]) => unknown): void {
  recorder.record(
    name,
    times(5000, () => f(...times(f.length, anyNumber))),
  );
}

/** The names of the gradient functions for a distribution's kind. */
function gradientsOf(d: Distribution): string[] {
  return Object.keys("pmf" in d ? discrete : continuous).filter((key) => key.endsWith("Gradient"));
}

/** Whether the gradient functions take a distribution. They refuse the others with a `TypeError`. */
function hasGradients(d: Distribution): boolean {
  try {
    for (const gradient of gradientsOf(d)) EXPORTS[gradient](d, gradient.startsWith("quantile") ? 0.5 : d.median());
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

function sampleDistribution(label: string, d: Distribution): void {
  const record = <Result>(call: string, result: Result): Result => recorder.record(`${label}.${call}`, result);
  const ps = probabilities();
  const xs = [
    ...record(
      "quantile",
      ps.map((p) => d.quantile(p)),
    ),
    ...record(
      "isf",
      ps.map((p) => d.isf(p)),
    ),
  ];
  for (const method of ["quantileLog", "isfLog"] as const)
    record(
      method,
      ps.map((p) => d[method](3 * log(p))),
    );
  for (const method of OF_X)
    record(
      method,
      xs.map((x) => d[method](x)),
    );
  record(
    "probability",
    xs.slice(1).map((x, i) => d.probability(Math.min(x, xs[i]), Math.max(x, xs[i]))),
  );
  record(
    "summaries",
    SUMMARIES.map((method) => d[method]()),
  );
  record(
    "sample",
    times(200, () => d.sample(rng)),
  );

  const draws = record("sampleMany", d.sampleMany(LONG, rng));
  for (const method of ["pdf", "logpdf", "cdf", "logsf"] as const)
    record(`${method} of a long array`, d[method](draws));
  record("quantile of a long array", d.quantile(times(LONG, rng)));

  if (!hasGradients(d)) return;
  for (const gradient of gradientsOf(d)) {
    record(
      gradient,
      (gradient.startsWith("quantile") ? ps : xs).map((x) => use(gradient)(d, x)),
    );
  }
}

function sampleRFamily(family: string, positional: unknown[], options: object): void {
  const call = (letter: string, first: unknown, flags: object): unknown =>
    recorder.record(
      `${letter}${family}(${JSON.stringify([...positional, options])}, ${Object.keys(flags)})`,
      use(letter + family)(first, ...positional, { ...options, ...flags }),
    );
  const xs = call("r", 300, { rng });
  for (const flags of [{}, { log: true }]) call("d", xs, flags);
  for (const flags of [{}, { lowerTail: false, logP: true }]) call("q", call("p", xs, flags), flags);
}

function sampleExpansionsAndInference(): void {
  const call = (name: string, calls: unknown[][]): unknown =>
    recorder.record(
      name,
      calls.map((args) => use(name)(...args)),
    );
  const cumulants = [0.5, 2, 0.4, 0.3, 0.1, 0.05];
  const points = times(300, () => 10 * rng() - 4);
  for (const name of ["edgeworth", "gramCharlier"]) {
    const series = use(name)(cumulants) as Distribution;
    recorder.record(name, [series.pdf(points), series.cdf(points), series.logsf(points)]);
  }
  recorder.record("cornishFisher", (use("cornishFisher")(cumulants) as Distribution).quantile(times(300, rng)));
  recorder.record("cumulants", new upsilon.Upsilon({ df: [3, 4000], t: [1, -2] }).cumulants(8));

  const returns = (): number[] => times(120, () => rng() - 0.45);
  call(
    "sharpeInterval",
    times(5, () => [returns()]),
  );
  call(
    "sharpeTest",
    times(5, () => [[returns(), returns()], { contrast: [1, -1] }]),
  );
  call(
    "fisherExact",
    times(30, () => [times(2, () => times(2, () => Math.floor(logUniform(1, 3000))))]),
  );
  for (const name of Object.keys(continuous).filter((key) => key.startsWith("fit"))) {
    call(
      name,
      times(10, () => [times(200, () => logUniform(1, 9))]),
    );
  }
}

function sampleTests(): void {
  for (const [name, calls] of Object.entries(inferenceCalls()))
    recorder.record(
      name,
      calls.map((args) => use(name)(...args)),
    );
  const returns = [1, 2].map((seed) => times(120, createRng(seed)));
  const paired = recorder.record("paired sharpeTest", upsilon.sharpeTest(returns, { paired: true }));
  recorder.record(
    "formatTest",
    Array.from(use("formatTest")(paired) as string, (letter) => letter.charCodeAt(0)),
  );
}

function sampleModels(): void {
  const { Gamma, Normal, Weibull } = continuous;
  const parts = [new Normal({}, LENIENT), new Gamma({ shape: 30 }, LENIENT)];
  const combined = {
    truncate: [new discrete.Poisson({ mean: 3 }, LENIENT), { low: 1 }],
    mixture: [parts, [1, 2]],
    affine: [use("truncate")(parts[0], { low: 20 }), { shift: 0.1, scale: -3 }],
  };
  for (const [name, args] of Object.entries(combined)) sampleDistribution(name, use(name)(...args) as Distribution);
  const lifetimes = times(200, () => logUniform(1, 9));
  recorder.record("fit", use("fit")(Weibull, lifetimes, { rightCensored: [9, 9, 10] }));
  for (const [name, result] of Object.entries(fitResults(use, lifetimes))) recorder.record(name, result);
  recorder.record("findParameter", use("findParameter")(Gamma, "shape", {}, { x: 3, cdf: 0.2 }));
  recorder.record(
    "fromQuantiles",
    use("fromQuantiles")(Weibull, [
      [0.05, 2],
      [0.95, 11],
    ]),
  );
}

function sampleGradientsByRow(): void {
  const column = (low: number, high: number): number[] => times(600, () => logUniform(low, high));
  const counts = column(1, 40).map(Math.floor);
  const continuousRows = {
    Normal: { mean: column(1, 9), sd: column(0.1, 9) },
    StudentT: { df: column(0.5, 900) },
    Gamma: { shape: column(0.1, 900), scale: column(0.1, 9) },
    Beta: { alpha: column(0.1, 900), beta: column(0.1, 900) },
  };
  const discreteRows = {
    Poisson: { mean: column(0.1, 900) },
    Binomial: { trials: 40, p: column(0.01, 0.99) },
    NegativeBinomial: { successes: column(0.1, 900), p: column(0.01, 0.99) },
  };
  for (const [name, params] of Object.entries(continuousRows))
    recorder.record(`${name} by row`, use("logpdfGradientByRow")(use(name), column(0.001, 0.999), params));
  for (const [name, params] of Object.entries(discreteRows))
    recorder.record(`${name} by row`, use("logpmfGradientByRow")(use(name), counts, params));
}

function sampleQuestionsAndRecords(): void {
  for (const [name, calls] of Object.entries(questionCalls()))
    recorder.record(
      name,
      calls.map((args) => use(name)(...args)),
    );
  const smooth = use("kernelDensity")(times(400, () => logUniform(1, 9)));
  const saved = JSON.stringify(use("toRecord")(smooth));
  sampleDistribution("kernelDensity", use("fromRecord")(saved) as Distribution);
}

/** What an engine answers: the library's digests, and as a control those of its own `Math` on fixed inputs. */
export interface Answer {
  readonly library: Digests;
  readonly control: Digests;
}

/** Runs the whole sample. It fails if a numeric package exports something that it does not call. */
export function runSample({ classes, rCalls }: Cases): Answer {
  setWarningHandler(() => {});
  const streams = [createRng(1), createRng(0.5), restoreRng(JSON.stringify(rng)), ...createRng(2n).split(4)];
  recorder.record(
    "createRng",
    streams.map((stream) => times(1000, stream)),
  );
  for (const [name, kernel] of Object.entries({ exp, expm1, log, log1p, log1mExp })) samplePlainFunction(name, kernel);
  for (const name of Object.keys(special).sort()) samplePlainFunction(name, use(name));
  for (const [name, params] of classes) {
    sampleDistribution(`${name}(${JSON.stringify(params)})`, new (use(name))(params, LENIENT));
  }
  for (const call of rCalls) sampleRFamily(...call);
  sampleExpansionsAndInference();
  sampleModels();
  sampleGradientsByRow();
  sampleTests();
  sampleQuestionsAndRecords();
  for (const [name, answer] of multivariateAnswers(use)) recorder.record(name, answer);
  if (unused.size > 0)
    throw new Error(`Add these to the catalogue, or to the sample in tools/same-bits: ${[...unused].join(", ")}`);

  const inputs = times(5000, () => 50 * rng());
  const control = [Math.exp, Math.log, Math.sin].map((f) => [`Math.${f.name}`, digest(inputs.map(f))]);
  return { library: recorder.digests, control: Object.fromEntries(control) };
}
