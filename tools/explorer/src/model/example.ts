import { createRng } from "@dist/core";
import { initialState, type State } from "../state";
import { distributionOf } from "./build";

/** A column of draws from the family's first member, in the number format that is chosen. */
export function exampleData({ family, fields }: State): string {
  const draws = distributionOf(initialState(family)).sampleMany(200, createRng(fields.seed));
  const column = Array.from(draws, (x) => Number(x.toPrecision(5))).join("\n");
  return fields.format === "comma" ? column.replaceAll(".", ",") : column;
}
