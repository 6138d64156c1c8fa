import type { Family } from "../../families";
import type { Column } from "../paste/column";
import { firstNamed, type Problem } from "../problems";

/** Puts the message of a refused fit under the data, where it names a value by its place, or under a parameter. */
export function refusalOf(family: Family, { places }: Column, message: string): Problem {
  const placed = message.replace(/data\[(\d+)\]/, (_, index) => places[index]);
  const names = family.parameters.map(({ name }) => name);
  const name = placed === message && / must be | seems to have /.test(message) && firstNamed(message, names);
  if (message.endsWith("given in fixed")) return { field: `fixed.${name}`, message: `${name} cannot be estimated` };
  return { field: name ? `fixed.${name}` : "data", message: placed };
}
