import * as continuous from "@dist/continuous";
import type { Distribution, Policy } from "@dist/core";
import * as discrete from "@dist/discrete";
import * as upsilon from "@dist/upsilon";
import type { Family } from "../families";
import type { State } from "../state";

type Constructor = new (params: object, policy?: Policy) => Distribution;

const NUMBER = /^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|Infinity)$/i;

/** The number that a field spells. Other text is handed on as it is, for the library to refuse in its own words. */
export function readField(text: string): number {
  const spelt = text
    .trim()
    .replaceAll("−", "-")
    .replace(/inf(inity)?$|∞$/i, "Infinity");
  return NUMBER.test(spelt) ? Number(spelt) : (text as never);
}

/** The constructor's first argument. An empty field is left out, and so gets the library's default. */
export function parametersOf({ family, fields }: State): Record<string, number | number[]> {
  const given = family.parameters.filter(({ name }) => fields[name].trim() !== "");
  const readList = (text: string): number[] =>
    text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(readField);
  return Object.fromEntries(given.map(({ name, slider }) => [name, (slider ? readField : readList)(fields[name])]));
}

/** The constructor's second argument, if the user's choices need one. */
export const policyOf = ({ fields: { rounding = "outwards" } }: State): Policy | undefined =>
  rounding === "outwards" ? undefined : { discreteQuantile: rounding as Policy["discreteQuantile"] };

/** A distribution of the family, or the library's error. */
export function build(family: Family, params: object, policy?: Policy): Distribution {
  const exported: Record<string, unknown> = { continuous, discrete, upsilon }[family.package];
  return new (exported[family.name] as Constructor)(params, policy);
}

/** The message of whatever was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
