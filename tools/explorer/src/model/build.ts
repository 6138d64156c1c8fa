import * as continuous from "@dist/continuous";
import type { Distribution, Policy } from "@dist/core";
import * as discrete from "@dist/discrete";
import { truncate } from "@dist/models";
import * as upsilon from "@dist/upsilon";
import type { Family, Parameter } from "../families";
import type { State } from "../state";
import { readField, readList } from "./fields";

type Constructor = new (params: object, policy?: Policy) => Distribution;

/** Parameters by name. */
export type Params = Record<string, number | number[]>;

/** The parameters in the fields whose names have this prefix. An empty field is left out. */
export function parametersOf({ family, fields }: State, prefix = ""): Params {
  const given = family.parameters.filter(({ name }) => fields[prefix + name].trim() !== "");
  const read = ({ name, slider }: Parameter): number | number[] =>
    slider ? readField(fields[prefix + name]) : readList(name, fields[prefix + name]);
  return Object.fromEntries(given.map((parameter) => [parameter.name, read(parameter)]));
}

/** The ends at which the distribution is truncated, if it is. */
export function boundsOf({ fields }: State): { low?: number; high?: number } | undefined {
  const given = ["low", "high"].filter((end) => fields[end].trim() !== "");
  return given.length > 0 ? Object.fromEntries(given.map((end) => [end, readField(fields[end])])) : undefined;
}

/** The constructor's second argument, if the user's choices need one. */
export const policyOf = ({ fields: { rounding = "outwards" } }: State): Policy | undefined =>
  rounding === "outwards" ? undefined : { discreteQuantile: rounding as Policy["discreteQuantile"] };

/** The policy under which a distribution answers at every point of a graph. */
export const FOR_GRAPHS: Policy = { outsideSupport: "extend", discreteQuantile: "up" };

/** The class of a family. */
export const classFor = (family: Family): Constructor =>
  Reflect.get({ continuous, discrete, upsilon }[family.package], family.name);

/** A distribution of the family, or the library's error. */
export const build = (family: Family, params: object, policy?: Policy): Distribution =>
  new (classFor(family))(params, policy);

/** The distribution of a state, with any truncation, or the library's error. */
export function distributionOf(state: State, policy?: Policy): Distribution {
  const whole = build(state.family, parametersOf(state), policy);
  const bounds = boundsOf(state);
  return bounds ? truncate(whole, bounds) : whole;
}
