import { Normal } from "@dist/continuous";
import { createRng } from "@dist/core";
import { initialState, type State } from "../state";
import { distributionOf } from "./build";

/** The name, size, mean and standard deviation of each group of a simulated experiment. */
const EXPERIMENT = [
  ["Control", 16, 20, 2],
  ["Low dose", 14, 21, 2],
  ["High dose", 15, 24, 2.5],
] as const;

function exampleColumn({ family, fields }: State): string {
  const draws = distributionOf(initialState(family)).sampleMany(200, createRng(fields.seed));
  return Array.from(draws, (x) => Number(x.toPrecision(6))).join("\n");
}

function exampleTable({ fields }: State): string {
  const rng = createRng(fields.seed);
  const columns = EXPERIMENT.map(([name, size, mean, sd]) => [
    name,
    ...Array.from(new Normal({ mean, sd }).sampleMany(size, rng), (x) => x.toFixed(1)),
  ]);
  return columns[0].map((_, row) => columns.map((column) => column[row] ?? "").join("\t")).join("\n");
}

/** Draws to try a view on, in the number format that is chosen. A fit gets them from the family's first member. */
export function exampleData(state: State): string {
  const text = state.fields.view === "compare" ? exampleTable(state) : exampleColumn(state);
  return state.fields.format === "comma" ? text.replaceAll(".", ",") : text;
}
