/** Calls in which every row has parameters of its own, as in a likelihood, a regression or a table of tests. */
import { callR, type Family as Entry } from "@dist/catalogue";
import { createRng, type Rng } from "@dist/core";
import { spreadProbabilities } from "./course";
import { entryNamed } from "./families";
import type { Operation } from "./family";

/** A family, and how its parameters are spread. */
interface Population {
  /** Its catalogue entry. */
  readonly id: string;
  /** The name under which `--distribution` picks it. */
  readonly pickedBy?: string;
  readonly operations: readonly Operation[];
  draw(rng: Rng): Record<string, number>;
}

const byLogarithm = (low: number, high: number) => (rng: Rng) => low * Math.exp(rng() * Math.log(high / low));
const shape = byLogarithm(0.5, 100);
const mean = byLogarithm(0.2, 400);
const df = byLogarithm(3, 900);

const POPULATIONS: readonly Population[] = [
  { id: "normal", operations: ["pdf", "cdf", "sample"], draw: (rng) => ({ mean: mean(rng), sd: shape(rng) }) },
  {
    id: "gamma",
    operations: ["pdf", "quantile", "sample"],
    draw: (rng, size = shape(rng)) => ({ shape: size, scale: mean(rng) / size }),
  },
  { id: "chi-squared", pickedBy: "gamma", operations: ["cdf"], draw: (rng) => ({ df: df(rng) }) },
  { id: "beta", operations: ["pdf", "cdf", "quantile"], draw: (rng) => ({ alpha: shape(rng), beta: shape(rng) }) },
  { id: "student-t", pickedBy: "t", operations: ["cdf", "quantile"], draw: (rng) => ({ df: df(rng) }) },
  { id: "poisson", operations: ["pdf", "sample"], draw: (rng) => ({ mean: mean(rng) }) },
  {
    id: "binomial",
    operations: ["pdf", "cdf", "sample"],
    draw: (rng) => ({ trials: Math.round(df(rng)), p: 0.02 + 0.96 * rng() }),
  },
  {
    id: "negative-binomial",
    pickedBy: "binomial",
    operations: ["pdf"],
    draw: (rng, successes = shape(rng)) => ({ successes, p: successes / (successes + mean(rng)) }),
  },
];

const LETTERS = { pdf: "d", cdf: "p", quantile: "q", sample: "r" } as const;

/** One function of one family, on columns. A density is a logarithm. */
export interface ColumnCall {
  /** Such as "log dgamma". */
  readonly name: string;
  readonly entry: Entry;
  readonly operation: Operation;
  /** Makes its arguments. */
  inputs(length: number): Inputs;
}

/** The arguments of a `ColumnCall`. */
export interface Inputs {
  /** Draws from each row's law, or probabilities. A sampler has none. */
  readonly points?: Float64Array;
  readonly params: Readonly<Record<string, Float64Array>>;
  run(out?: Float64Array): Float64Array;
}

function inputsOf({ draw }: Population, entry: Entry, operation: Operation, length: number): Inputs {
  const rng = createRng(4);
  const keys = Object.keys(draw(rng));
  const params = Object.fromEntries(keys.map((key) => [key, new Float64Array(length)]));
  for (let i = 0; i < length; i++) {
    const row = draw(rng);
    for (const key of keys) params[key][i] = row[key];
  }
  const sample = (out?: Float64Array): Float64Array => callR(entry, "r", length, params, { rng, out });
  if (operation === "sample") return { params, run: sample };
  const points = operation === "quantile" ? spreadProbabilities(length) : sample();
  const flags = operation === "pdf" ? { log: true } : {};
  return { points, params, run: (out) => callR(entry, LETTERS[operation], points, params, { ...flags, out }) };
}

/** The calls of these operations, for the families of these names. */
export function columnCalls(names: readonly string[], operations: readonly Operation[]): ColumnCall[] {
  return operations.flatMap((operation) =>
    POPULATIONS.filter((each) => each.operations.includes(operation) && names.includes(each.pickedBy ?? each.id)).map(
      (population) => {
        const entry = entryNamed(population.id);
        const name = `${operation === "pdf" ? "log " : ""}${LETTERS[operation]}${entry.r?.stem}`;
        return { name, entry, operation, inputs: (length) => inputsOf(population, entry, operation, length) };
      },
    ),
  );
}
